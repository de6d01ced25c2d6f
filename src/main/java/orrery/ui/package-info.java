/** The workbench window: its frame, menus and start. Internal. */
@NullMarked
package orrery.ui;

import org.jspecify.annotations.NullMarked;
