/** What all file formats share. Internal. */
@NullMarked
package orrery.io;

import org.jspecify.annotations.NullMarked;
