package orrery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnusedOptionsTest {
  private static final List<String> OPTIONS =
      List.of(
          "--view xz",
          "--turn 30",
          "--labels",
          "--colour-by kind",
          "--size-by mass",
          "--edge-width-by weight",
          "--edge-strength-by weight",
          "--size 400x300",
          "--background #fdf6e3",
          "--frames 2",
          "--fps 5",
          "--look wire",
          "--flip-y");

  @TempDir Path folder;

  /** The table is held against what the writers do: an option changes the file or gets a note. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "csv",
        "gexf",
        "recipe.json",
        "png",
        "svg",
        "gif",
        "html",
        "wrl",
        "glb",
        "obj",
        "shepard.svg",
        "shepard.csv"
      })
  void anOptionChangesTheFileOrGetsANote(String format) throws IOException {
    Files.writeString(
        folder.resolve("g.dot"),
        "graph { a [kind=p, mass=1]; b [kind=q, mass=5]; c [kind=q, mass=2]; d [kind=p, mass=3];"
            + " a -- b [weight=1]; b -- c [weight=4]; c -- d [weight=9] }");
    call("layout @g.dot -a natural --max-iterations 3 -q -o @run.orrery").succeeded();
    List<String> wrong = new ArrayList<>();

    String plain = "export @run.orrery --size 300x300 -o @out." + format;
    List<String> usual = call(plain).succeeded().err().lines().toList();
    byte[] before = Files.readAllBytes(folder.resolve("out." + format));

    for (String option : OPTIONS) {
      String err = call(plain + " " + option).succeeded().err();
      boolean changed = !Arrays.equals(before, Files.readAllBytes(folder.resolve("out." + format)));
      boolean noted =
          err.lines().anyMatch(line -> line.contains(option.split(" ", -1)[0] + " has no effect"));
      if (changed ? noted : !noted && usual.containsAll(err.lines().toList())) {
        wrong.add(option + (changed ? " changed" : " did not change"));
      }
    }

    assertThat(wrong).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "layout cube --labels, --labels has",
    "layout cube --turn 3 --tilt 4 -o -, --turn and --tilt have",
    "layout cube --separator tab, --separator has",
    "info @g.graphml --header no, --header has",
    "info @g.graphml --link-ends id, --link-ends has",
    "generate grid 3 --seed 2, --seed has",
    "surface k33 --round-body, --round-body has",
    "compare @g.graphml @g.graphml --side-by-side, --side-by-side has",
    "compare @g.graphml @g.graphml --no-mirror --align none, --no-mirror has",
    "score cube @g.graphml --same-within 2, --same-within has",
    "experiment cube -a natural --runs 2 --title Mine, --title has",
    "experiment cube -a natural --runs 2 --fresh, --fresh has",
    "list examples --markdown, --markdown has",
  })
  void notesAnOptionWithoutEffectAndStillSucceeds(String line, String note) {
    call("layout cube -q -o @g.graphml").succeeded();

    assertThat(call(line).succeeded().err()).containsOnlyOnce("note: " + note + " no effect");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "layout cube --labels --fps 5 --frames 2 -o @a.csv -o @a.gif",
        "layout cube --labels -q",
        "generate random-tree 5 --seed 2",
        "info @g.txt --separator space",
      })
  void saysNothingOfOptionsThatAreUsed(String line) throws IOException {
    Files.writeString(folder.resolve("g.txt"), "a b\nb c\n");

    assertThat(call(line).succeeded().err()).doesNotContain("no effect");
  }

  private Call call(String line) {
    return new Calls(folder).of(line);
  }
}
