package orrery.io.report.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Text for LaTeX that pdflatex sets as it reads, in any font encoding and without packages. */
final class LatexText {
  /**
   * Characters and what stands for each. Braces keep [ and * from being taken for arguments of the
   * line break before them. The default font has no straight double quote.
   */
  private static final Map<String, String> TEXT =
      pairs(
"""
# \\#  $ \\$  % \\%  & \\&  _ \\_  { \\{  } \\}  [ {[}  ] {]}  * {*}
~ \\textasciitilde{}  ^ \\textasciicircum{}  \\ \\textbackslash{}  | \\textbar{}
< \\textless{}  > \\textgreater{}  " \\texttt{\\char34}  ` \\`{}
– \\textendash{}  — \\textemdash{}  … \\dots{}  ‘ {`}  ’ {'}  “ {``}  ” {''}
ß \\ss{}  æ \\ae{}  Æ \\AE{}  œ \\oe{}  Œ \\OE{}  ø \\o{}  Ø \\O{}  ł \\l{}  Ł \\L{}  ı \\i{}
""");

  private static final Map<String, String> MATHEMATICS =
      pairs(
"""
− -  ° ^\\circ  ² ^2  ³ ^3  ο o
± \\pm  ≈ \\approx  × \\times  ÷ \\div  → \\rightarrow  ← \\leftarrow
↔ \\leftrightarrow  ≤ \\leq  ≥ \\geq  ≠ \\neq  ∞ \\infty  · \\cdot
√ \\surd  µ \\mu  α \\alpha  β \\beta  γ \\gamma  δ \\delta
ε \\varepsilon  ζ \\zeta  η \\eta  θ \\theta  ι \\iota  κ \\kappa
λ \\lambda  μ \\mu  ν \\nu  ξ \\xi  π \\pi  ρ \\rho
ς \\varsigma  σ \\sigma  τ \\tau  υ \\upsilon  φ \\varphi  χ \\chi
ψ \\psi  ω \\omega  Γ \\Gamma  Δ \\Delta  Θ \\Theta  Λ \\Lambda
Ξ \\Xi  Π \\Pi  Σ \\Sigma  Φ \\Phi  Ψ \\Psi  Ω \\Omega
▸ \\triangleright
""");

  /** Combining accents, and the letter of each one's command at the same place. */
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0323\u0327";

  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvdc";

  private LatexText() {}

  /** Line breaks become spaces. */
  static String escape(String text) {
    String line =
        Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("\\R|[\\p{Cc}\\p{Z}]", " ");
    StringBuilder out = new StringBuilder();
    StringBuilder unknown = new StringBuilder();
    int previous = 0;
    for (int letter : line.codePoints().toArray()) {
      String known = command(letter);
      if (known == null) {
        unknown.appendCodePoint(letter);
      } else {
        // TeX would join these pairs into a dash or a double quote.
        boolean ligature = letter == previous && "-',".indexOf(letter) >= 0;
        out.append(guarded(unknown)).append(ligature ? "{}" : "").append(known);
        unknown.setLength(0);
      }
      previous = letter;
    }
    return out.append(guarded(unknown)).toString();
  }

  private static @Nullable String command(int letter) {
    String text = Character.toString(letter);
    if (MATHEMATICS.containsKey(text)) {
      return "$" + MATHEMATICS.get(text) + "$";
    }
    if (letter < 128 || TEXT.containsKey(text)) {
      return TEXT.getOrDefault(text, text);
    }
    String parts = Normalizer.normalize(text, Normalizer.Form.NFD);
    int accent = parts.length() == 2 ? ACCENTS.indexOf(parts.charAt(1)) : -1;
    return accent >= 0 && parts.charAt(0) < 128
        ? "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + parts.charAt(0) + "}"
        : null;
  }

  /**
   * Letters that would stop pdflatex, such as Chinese ones. XeTeX and LuaTeX, which have {@code
   * Umathchar}, get them as they are, and pdflatex prints their code points.
   */
  private static String guarded(CharSequence letters) {
    if (letters.isEmpty()) {
      return "";
    }
    String codes =
        letters
            .codePoints()
            .mapToObj(it -> String.format(Locale.ROOT, "U+%04X", it))
            .collect(Collectors.joining(" ", "{[}", "{]}"));
    return "\\ifdefined\\Umathchar{}" + letters + "\\else" + codes + "\\fi{}";
  }

  private static Map<String, String> pairs(String words) {
    String[] all = words.strip().split("\\s+", -1);
    return IntStream.range(0, all.length / 2)
        .boxed()
        .collect(Collectors.toMap(at -> all[2 * at], at -> all[2 * at + 1]));
  }
}
