package orrery.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleTextTest {
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  @ParameterizedTest
  @CsvSource({
    "IBM437, k (d − L) / h², k (d - L) / h²",
    "US-ASCII, c₁ √n θ^β h² … Erdős, c1 sqrt(n) theta^beta h^2 ... Erdos",
    "windows-1252, Rényi ≈ 図, Rényi ~ <U+56F3>",
    "UTF-8, √n − 図, √n − 図"
  })
  void resultsAndNotesGetStandIns(Charset charset, String text, String shown) {
    terminal(charset).print(text);
    terminal(charset).note(text);
    terminal(charset).silenced().print(text);
    assertThat(printed.toString(charset).lines()).containsExactly(shown, shown, shown);
  }

  @Test
  void jsonKeepsItsValues() {
    JsonElement value = Terminal.jsonArray(List.of("“ő” − √n 😀"));
    terminal(StandardCharsets.US_ASCII).printJson(value.deepCopy());
    assertThat(JsonParser.parseString(printed.toString(StandardCharsets.US_ASCII)))
        .isEqualTo(value);
  }

  @Test
  void allThatTheBuiltInPluginsSayHasAStandIn() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/orrery/builtin"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String code = Files.readString(file).replaceAll("(?s)/\\*.*?\\*/|//[^\n]*", "");
        assertThat(ConsoleText.readable(code, StandardCharsets.US_ASCII)).doesNotContain("<U+");
      }
    }
  }

  private Terminal terminal(Charset charset) {
    return new Terminal(InputStream.nullInputStream(), printed, charset, printed, charset, false);
  }
}
