package orrery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonPrimitive;
import org.junit.jupiter.api.Test;

class ControlCharactersTest {
  private static final int[] CODES = {0x1b, 0x07, 0x7f, 0x9b, 0x202e, 0x2066};
  private static final String NAME = "a" + new String(CODES, 0, CODES.length) + "b";
  private static final String SHOWN = "a\\u001b\\u0007\\u007f\\u009b\\u202e\\u2066b";
  private static final String GRAPH =
      "{\"nodes\": [{\"id\": \"%s\", \"%s\": 1}], \"links\": []}".formatted(SHOWN, SHOWN);

  @Test
  void textForPeopleSpellsThemOut() {
    assertThat(Call.withInput(GRAPH, "info", "-").succeeded().out())
        .contains(SHOWN)
        .doesNotContain(NAME);
    assertThat(Call.withInput(GRAPH, "layout", "-", "--colour-by", "x").failure(2)).contains(SHOWN);
  }

  @Test
  void dataStaysExact() {
    Call json = Call.withInput(GRAPH, "info", "-", "--json");

    assertThat(json.out()).contains(SHOWN);
    assertThat(json.json().toString()).contains(new JsonPrimitive(NAME).toString());
    assertThat(Call.withInput(GRAPH, "layout", "-", "-q", "-o", "-").succeeded().out())
        .contains(NAME);
  }
}
