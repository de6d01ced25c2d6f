package orrery.io.report.table;

import static org.assertj.core.api.Assertions.assertThat;
import static orrery.io.report.table.ReportTable.number;
import static orrery.io.report.table.ReportTable.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableFormatTest {
  private static final ReportTable METRICS =
      new ReportTable(
          ReportTable.headings(1, List.of("Metric", "a, \"b\"", "=c")),
          List.of(
              List.of(text("stress"), number(1.0 / 3, true).bestIf(true), number(-2, false)),
              List.of(text("x|y"), number(Double.NaN, false), number(1e-7, false))));

  @Test
  void csvHasEveryDigitAndItsMarksInColumnsOfTheirOwn() {
    assertThat(TableFormat.CSV.text(METRICS))
        .isEqualTo(
"""
Metric,"a, ""b""\",'=c,Best,Estimated
stress,0.3333333333333333,-2,"a, ""b""\","a, ""b""\"
"x|y",,1.0E-7,,
""");
  }

  @Test
  void csvNamesTheUnitThatTheCellsShow() {
    ReportTable times =
        new ReportTable(
                ReportTable.headings(0, List.of("Time")), List.of(List.of(number(0.038, "38 ms"))))
            .withUnit("Time", "s");
    assertThat(TableFormat.CSV.text(times)).isEqualTo("Time (s)\n0.038\n");
    assertThat(TableFormat.MARKDOWN.text(times)).isEqualTo("|  Time |\n|------:|\n| 38 ms |\n");
  }

  @Test
  void markdownAlignsNumbersRightAndHasTheBestInBold() {
    assertThat(TableFormat.MARKDOWN.text(METRICS))
        .isEqualTo(
"""
| Metric |      a, "b" |   =c |
|--------|------------:|-----:|
| stress | **≈0.3333** |   -2 |
| x\\|y   |           – | 1e-7 |
""");
  }

  @Test
  void latexIsATabularWithCommandsForOurSymbols() {
    assertThat(TableFormat.LATEX.text(METRICS))
        .isEqualTo(
"""
\\begin{tabular}{lrr}
\\hline
Metric & a, \\texttt{\\char34}b\\texttt{\\char34} & =c \\\\
\\hline
stress & \\textbf{$\\approx$0.3333} & $-$2 \\\\
x\\textbar{}y & \\textendash{} & 1e-7 \\\\
\\hline
\\end{tabular}
""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "a\\|b a\\\\\\|b",
        "*a*_b_`c` \\*a\\*\\_b\\_\\`c\\`",
        "<b>&amp; \\<b\\>\\&amp;",
        "[a](b) \\[a\\](b)",
        "~~$x$~~ \\~\\~\\$x\\$\\~\\~",
        "http://www.a.b http\\://www\\.a.b"
      })
  void markupStaysTextInMarkdown(String text, String escaped) {
    assertThat(MarkdownTable.escape(text)).isEqualTo(escaped);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "a#$%&_{} a\\#\\$\\%\\&\\_\\{\\}",
        "~^\\ \\textasciitilde{}\\textasciicircum{}\\textbackslash{}",
        "<> \\textless{}\\textgreater{}",
        "[1]* {[}1{]}{*}",
        "a---b a-{}-{}-b",
        "±×→≤α $\\pm$$\\times$$\\rightarrow$$\\leq$$\\alpha$",
        "Erdős Erd\\H{o}s",
        "a中b a\\ifdefined\\Umathchar{}中\\else{[}U+4E2D{]}\\fi{}b"
      })
  void commandsStayTextInLatex(String text, String escaped) {
    assertThat(LatexText.escape(text)).isEqualTo(escaped);
  }

  @Test
  void aLineBreakEndsNoRowNorComment(@TempDir Path folder) throws IOException {
    ReportTable table = new ReportTable(ReportTable.headings(1, List.of("a\r\nb")), List.of());
    List<TableFormat.Section> sections = List.of(new TableFormat.Section("x\n\\bye", table, ""));
    TableFormat.LATEX.write(sections, folder.resolve("t.tex"));
    TableFormat.MARKDOWN.write(sections, folder.resolve("t.md"));
    assertThat(Files.readAllLines(folder.resolve("t.tex")))
        .startsWith("% x \\bye")
        .contains("a b \\\\");
    assertThat(Files.readAllLines(folder.resolve("t.md")))
        .startsWith("## x<br>\\\\bye", "", "| a<br>b |");
  }
}
