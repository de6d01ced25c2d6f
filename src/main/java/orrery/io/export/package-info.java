/**
 * The one way in and out for files of every kind, shared by the window and the command line.
 * Internal.
 */
@NullMarked
package orrery.io.export;

import org.jspecify.annotations.NullMarked;
