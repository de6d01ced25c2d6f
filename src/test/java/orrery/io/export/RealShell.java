package orrery.io.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Has this system's shell split a command line, and a second JVM report the words that it got. */
public final class RealShell {
  private RealShell() {}

  public static void main(String[] words) {
    for (String word : words) {
      System.out.println("word=" + URLEncoder.encode(word, UTF_8));
    }
  }

  /** The words that a Java program gets when this follows its name at the prompt. */
  public static List<String> wordsOf(String arguments) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String program =
        Shell.current()
            .join(List.of(java, "-cp", "target/test-classes", RealShell.class.getName()));
    return typed(program + " " + arguments);
  }

  /** Types a line at the prompt, and returns the words that {@link #main} reported. */
  static List<String> typed(String line) throws IOException {
    // Wine's cmd.exe loses all but the first line of a pipe.
    Path keys = Files.createTempFile("keys", ".txt");
    keys.toFile().deleteOnExit();
    Files.write(keys, List.of(line, "exit"));
    Process shell =
        new ProcessBuilder(Shell.current() == Shell.CMD ? "cmd" : "sh")
            .redirectInput(keys.toFile())
            .redirectErrorStream(true)
            .start();
    return shell
        .inputReader()
        .lines()
        .filter(printed -> printed.contains("word="))
        .map(printed -> URLDecoder.decode(printed.replaceFirst(".*word=", ""), UTF_8))
        .toList();
  }
}
