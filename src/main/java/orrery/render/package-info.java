/** What to draw and from where: scenes, cameras and their flattening into shapes. Internal. */
@NullMarked
package orrery.render;

import org.jspecify.annotations.NullMarked;
