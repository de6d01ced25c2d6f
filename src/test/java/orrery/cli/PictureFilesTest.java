package orrery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import orrery.Main;

/** Panels, backgrounds, sizes and cancelling on the command line. */
class PictureFilesTest {
  @TempDir Path folder;

  @Test
  void layoutsOfOneNameGetPanelsThatTellThemApart() throws IOException {
    Path ours = run("ours/deep", 1);
    Path theirs = run("theirs/deep", 2);
    Path svg = folder.resolve("both.svg");
    Call call =
        Call.of(
                "compare",
                ours,
                theirs,
                "--side-by-side",
                "--colour-by",
                "distance",
                "-o",
                svg,
                "-o",
                folder.resolve("both.wrl"))
            .succeeded();

    assertThat(Files.readString(svg))
        .containsSubsequence(
            "<clipPath", "<clipPath", ">ours/…/run.orrery<", ">theirs/…/run.orrery<")
        .containsOnlyOnce(">distance<");
    assertThat(call.err()).contains("holds only theirs/…/run.orrery");
    assertThat(
            Files.readString(folder.resolve("both.wrl"))
                .lines()
                .filter(line -> line.startsWith("GraphNode {")))
        .hasSize(8);

    Call.of("compare", ours, ours, "--iteration-a", 0, "--side-by-side", "-o", svg).succeeded();
    assertThat(Files.readString(svg))
        .contains(">run.orrery, iteration 0<", ">run.orrery, last iteration<");
    Call.of("compare", ours, ours, "--side-by-side", "-o", svg).succeeded();
    assertThat(Files.readString(svg)).contains(">A: run.orrery<", ">B: run.orrery<");
  }

  @Test
  void theBackgroundIsAnyColourOrNone() throws IOException {
    Path png = folder.resolve("a.png");
    Path gif = folder.resolve("a.gif");
    Path svg = folder.resolve("a.svg");
    Call.of("layout", "cube", "--size", "90x60", "--background", "#FDF6E3", "-o", png).succeeded();
    assertThat(ImageIO.read(png.toFile()).getRGB(0, 0)).isEqualTo(0xFFFDF6E3);

    Call call =
        Call.of(
                "layout",
                "cube",
                "--size",
                "90x60",
                "--frames",
                2,
                "--background",
                "transparent",
                "-o",
                png,
                "-o",
                gif,
                "-o",
                svg)
            .succeeded();
    assertThat(ImageIO.read(png.toFile()).getRGB(0, 0)).isZero();
    assertThat(Files.readString(svg)).doesNotContain("<rect");
    assertThat(ImageIO.read(gif.toFile()).getRGB(0, 0)).isEqualTo(0xFFFFFFFF);
    assertThat(call.err()).hasLineCount(1).contains("a.gif: GIF has no partial transparency");
    assertThat(Call.of("layout", "cube", "--background", "mauve").failure(2)).contains("#fdf6e3");
  }

  @Test
  void theLegendCanBeLeftOut() throws IOException {
    Path svg = folder.resolve("a.svg");
    Call.of("layout", "web-trail", "--colour-by", "site", "-o", svg).succeeded();
    assertThat(Files.readString(svg)).contains("<text");
    Call.of("layout", "web-trail", "--colour-by", "site", "--no-legend", "-o", svg).succeeded();
    assertThat(Files.readString(svg)).doesNotContain("<text");
  }

  @ParameterizedTest
  @ValueSource(strings = {"layout", "export", "surface"})
  void aSizeIsRefusedBeforeTheGraphIsEvenRead(String command) {
    assertThat(
            Call.of(
                    command,
                    "no-such-graph",
                    "--size",
                    "40000x30000",
                    "-o",
                    folder.resolve("a.svg"))
                .failure(2))
        .endsWith("32768x24576 would do");
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "gif"})
  void theSizeThatWouldDoIsWrittenInASmallHeap(String extension) throws Exception {
    Path file = folder.resolve("a." + extension);
    Process refused = start("-Xmx40m", "layout", "cube", "-q", "--size", "32000x8000", "-o", file);
    Matcher size = Pattern.compile("((\\d+)x\\d+) would do").matcher(output(refused));
    assertThat(size.find()).isTrue();

    Process written =
        start(
            "-Xmx40m", "layout", "cube", "-q", "--frames", 2, "--size", size.group(1), "-o", file);
    assertThat(output(written)).isEmpty();
    assertThat(ImageIO.read(file.toFile()).getWidth()).isEqualTo(Integer.parseInt(size.group(2)));
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aSignalKeepsTheRunAndTheOlderPicture() throws Exception {
    Path picture = Files.writeString(folder.resolve("a.png"), "older");
    Path run = folder.resolve("a.orrery");
    Process process =
        start("-Xmx2g", "layout", "cube", "--size", "32000x32000", "-o", picture, "-o", run);
    while (process.isAlive() && !(Files.exists(run) && folder.toFile().list().length == 3)) {
      Thread.sleep(20);
    }
    process.toHandle().destroy();

    assertThat(output(process)).contains("cancelled while writing " + picture);
    assertThat(picture).hasContent("older");
    assertThat(folder.toFile().list()).containsOnly("a.png", "a.orrery");
  }

  private Path run(String subfolder, int seed) throws IOException {
    Path file = Files.createDirectories(folder.resolve(subfolder)).resolve("run.orrery");
    Call.of("layout", "cube", "-a", "eades", "--seed", seed, "-q", "-o", file).succeeded();
    return file;
  }

  private static Process start(String heap, Object... arguments) throws IOException {
    List<String> words =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                heap,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    Stream.of(arguments).map(String::valueOf).forEach(words::add);
    return new ProcessBuilder(words).redirectErrorStream(true).start();
  }

  private static String output(Process process) throws IOException, InterruptedException {
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    return text;
  }
}
