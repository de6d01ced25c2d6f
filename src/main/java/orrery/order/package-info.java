/** Ordered sets: covers, cycles and upward drawings. Internal. */
@NullMarked
package orrery.order;

import org.jspecify.annotations.NullMarked;
