/** Recipes and runs as files and as text. Internal. */
@NullMarked
package orrery.io.run;

import org.jspecify.annotations.NullMarked;
