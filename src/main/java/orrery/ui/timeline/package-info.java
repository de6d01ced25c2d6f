/** The slider, the transport buttons and the chart. Internal. */
@NullMarked
package orrery.ui.timeline;

import org.jspecify.annotations.NullMarked;
