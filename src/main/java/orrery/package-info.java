/**
 * The entry points: {@link orrery.Orrery} for programs, which is public API, and the command line's
 * main class.
 */
@NullMarked
package orrery;

import org.jspecify.annotations.NullMarked;
