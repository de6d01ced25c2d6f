package orrery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class UsualCallTest {
  private static final List<String> PIECES =
      List.of(
          "-q|--quiet|--json|cube|layout|@file|-|--|--help|--labels|-o|-o a.csv|--output b.png|-o -|-o=c"
              .concat(
                  "|-a gem|--algorithm stress:passes=3|--recipe r.json|--seed 7|--seed +08|--seed -1")
              .concat(
                  "|--seed x|--dim 2|--dim 2.5|--threads 3|-t none|--terminator a:b=1,c=2|--set k=v")
              .split("\\|"));

  @Test
  void whatItTakesItReadsAsPicocliDoes() {
    Random random = new Random(1);
    int taken = 0;
    for (int call = 0; call < 600; call++) {
      List<String> words = new ArrayList<>(List.of("layout"));
      for (int left = random.nextInt(5); left > 0; left--) {
        words.addAll(List.of(PIECES.get(random.nextInt(PIECES.size())).split(" ")));
      }
      words.add(random.nextBoolean() ? 1 : words.size(), "graph.edges");
      String[] arguments = words.toArray(String[]::new);
      Optional<LayoutCommand> usual = UsualCall.parse(arguments);
      if (usual.isPresent()) {
        taken++;
        CommandLine.ParseResult parsed =
            Commands.parser(arguments, (file, folders) -> {}).parseArgs(arguments);
        assertThat(usual.get())
            .as("%s", words)
            .usingRecursiveComparison()
            .ignoringFields("reading")
            .isEqualTo(parsed.subcommand().commandSpec().userObject());
      }
    }
    assertThat(taken).isBetween(200, 500);
  }
}
