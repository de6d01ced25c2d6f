/** An order as a triangulated closed surface. Internal. */
@NullMarked
package orrery.surface;

import org.jspecify.annotations.NullMarked;
