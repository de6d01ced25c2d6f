/** Tables of results, and their text as CSV, Markdown and LaTeX. Internal. */
@NullMarked
package orrery.io.report.table;

import org.jspecify.annotations.NullMarked;
