/** The command line: one picocli command a class. Internal. */
@NullMarked
package orrery.cli;

import org.jspecify.annotations.NullMarked;
