/** The built-in metrics. Internal. */
@NullMarked
package orrery.metric;

import org.jspecify.annotations.NullMarked;
