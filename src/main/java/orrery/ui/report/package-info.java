/** Shows tables and plots, with the menus that copy and save them. Internal. */
@NullMarked
package orrery.ui.report;

import org.jspecify.annotations.NullMarked;
