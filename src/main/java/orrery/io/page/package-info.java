/**
 * The web page that plays runs back in 3D. Its scripts and styles are among the resources.
 * Internal.
 */
@NullMarked
package orrery.io.page;

import org.jspecify.annotations.NullMarked;
