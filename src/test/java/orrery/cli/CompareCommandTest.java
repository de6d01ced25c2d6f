package orrery.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  @TempDir Path folder;

  private Path csv(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), "id,x,y,z\n" + rows.replace(' ', '\n'));
  }

  private static double rmsd(Object... words) {
    Object[] all = Stream.concat(Stream.of("compare", "--json"), Stream.of(words)).toArray();
    return Call.of(all).json().get("rmsd").getAsDouble();
  }

  @Test
  void matchesByIdAndFitsAsAsked() throws IOException {
    Path a = csv("a.csv", "p,1,0,0 q,-1,0,0 extra,9,9,9");
    Path b = csv("b.csv", "q,5,-3,0 p,5,3,0");

    assertThat(rmsd(a, b, "--align", "none")).isCloseTo(Math.sqrt(35), within(1e-12));
    assertThat(rmsd(a, b, "--align", "centre")).isCloseTo(Math.sqrt(10), within(1e-12));
    assertThat(rmsd(a, b)).isCloseTo(2, within(1e-12));
    assertThat(rmsd(a, b, "--scale")).isCloseTo(0, within(1e-12));
    assertThat(Call.of("compare", a, b).succeeded().out()).contains("1 only in A", "200% of A's");
  }

  /** The expected value is from SciPy's {@code Rotation.align_vectors} on the centred points. */
  @Test
  void aMirrorIsAllowedByDefault() throws IOException {
    Path a = csv("a.csv", "o,0,0,0 x,1,0,0 y,0,2,0 z,0,0,3");
    Path b = csv("b.csv", "o,0,0,0 x,-1,0,0 y,0,2,0 z,0,0,3");
    assertThat(rmsd(a, b)).isLessThan(1e-12);
    assertThat(rmsd(a, b, "--no-mirror")).isCloseTo(0.6713023905014821, within(1e-9));
  }

  @Test
  void comparesSavedRunsAndWritesTheOverlay() throws IOException {
    Path run = folder.resolve("run.orrery");
    Path other = folder.resolve("other.csv");
    Call.of("layout", "cube", "-a", "natural", "-o", run).succeeded();
    Call.of("layout", "cube", "-a", "eades", "--seed", 4, "-o", other).succeeded();
    Path moved = folder.resolve("moved.csv");
    Path picture = folder.resolve("overlay.svg");
    Path world = folder.resolve("overlay.wrl");

    double best =
        rmsd(run, other, "-o", moved, "-o", picture, "-o", world, "--colour-by", "distance");

    assertThat(rmsd(run, moved, "--align", "none")).isCloseTo(best, within(1e-9));
    assertThat(rmsd(run, run, "--iteration-b", 0)).isGreaterThan(0.1);
    assertThat(Files.readString(moved)).startsWith("id,x,y,z,distance");
    assertThat(Files.readString(picture)).contains("distance");
    assertThat(Files.readString(world)).startsWith("#VRML");
  }

  @Test
  void refusesWhatItCannotCompare() throws IOException {
    Path a = csv("a.csv", "p,1,0,0");
    Path edges = Files.writeString(folder.resolve("graph.edges"), "p q\n");
    assertThat(Call.of("compare", a, csv("b.csv", "q,0,0,0")).failure(1)).contains("no node id");
    assertThat(Call.of("compare", a, edges).failure(1)).contains("'p' has no position");
    assertThat(Call.of("compare", a, a, "--iteration-a", 1).failure(2)).contains("saved run");
    assertThat(Call.of("compare", a, a, "-o", a).failure(2)).contains("overwrite");
    assertThat(rmsd(a, a)).isZero();
  }
}
