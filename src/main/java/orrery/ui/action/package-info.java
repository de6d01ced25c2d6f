/** What the menus, buttons and keys do, with the questions that they ask. Internal. */
@NullMarked
package orrery.ui.action;

import org.jspecify.annotations.NullMarked;
