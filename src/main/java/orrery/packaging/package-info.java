/** Internal: the build's last step, which makes the jar start faster. It is in no jar itself. */
@NullMarked
package orrery.packaging;

import org.jspecify.annotations.NullMarked;
