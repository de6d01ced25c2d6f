/** Recipes, the one run loop, and the record of a run. Public API. */
@NullMarked
package orrery.run;

import org.jspecify.annotations.NullMarked;
