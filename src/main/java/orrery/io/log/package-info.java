/** The coordinate log of an orthogonal drawing. Internal. */
@NullMarked
package orrery.io.log;

import org.jspecify.annotations.NullMarked;
