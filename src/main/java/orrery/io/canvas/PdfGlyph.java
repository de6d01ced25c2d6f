package orrery.io.canvas;

/**
 * A glyph of one of a PDF file's fonts. Lengths are in thousandths of the font's size; y runs up.
 *
 * @param font the name of the font's resource, as an operand
 * @param code in hexadecimal
 * @param outline as path operators
 */
record PdfGlyph(String font, String code, double advance, String outline) {
  static final int UNITS = 1000;
}
