package orrery.io.page;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import orrery.io.InputFiles;

/** Joins the page's JavaScript modules into one, as a page in a single file cannot import any. */
final class PageScript {
  private static final Pattern IMPORT =
      Pattern.compile("^import \\{[^}]*} from \"\\./([a-z-]+\\.js)\";\\n", Pattern.MULTILINE);

  private PageScript() {}

  /** Each module follows those that it imports. No two may declare the same top-level name. */
  static String text() {
    StringBuilder script = new StringBuilder();
    append("main.js", new HashSet<>(), script);
    return script.toString();
  }

  private static void append(String module, Set<String> seen, StringBuilder script) {
    if (seen.add(module)) {
      // A browser hashes the script with Unix line ends, whatever the checkout has.
      String source = InputFiles.bundledText(PageScript.class, module).replace("\r\n", "\n");
      IMPORT.matcher(source).results().forEach(it -> append(it.group(1), seen, script));
      script.append(IMPORT.matcher(source).replaceAll(""));
    }
  }
}
