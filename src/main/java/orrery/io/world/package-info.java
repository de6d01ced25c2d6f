/** Scenes as 3D worlds: VRML97, glTF and OBJ. Internal. */
@NullMarked
package orrery.io.world;

import org.jspecify.annotations.NullMarked;
