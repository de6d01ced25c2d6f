/** The graphs that come with Orrery. Internal. */
@NullMarked
package orrery.io.example;

import org.jspecify.annotations.NullMarked;
