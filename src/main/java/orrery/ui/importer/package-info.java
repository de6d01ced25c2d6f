/** The dialog that previews a table and settles how to read it. Internal. */
@NullMarked
package orrery.ui.importer;

import org.jspecify.annotations.NullMarked;
