/** Families of graphs made from a few sizes. Internal. */
@NullMarked
package orrery.generate;

import org.jspecify.annotations.NullMarked;
