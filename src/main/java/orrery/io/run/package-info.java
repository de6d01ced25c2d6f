/** Recipes and runs as files. Internal. */
@NullMarked
package orrery.io.run;

import org.jspecify.annotations.NullMarked;
