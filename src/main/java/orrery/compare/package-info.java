/** Lays one layout over another and measures how they differ. Internal. */
@NullMarked
package orrery.compare;

import org.jspecify.annotations.NullMarked;
