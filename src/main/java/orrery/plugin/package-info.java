/**
 * What a plug-in implements and declares, and the catalog that finds plug-ins. Public API: its
 * interfaces grow only by default methods.
 */
@NullMarked
package orrery.plugin;

import org.jspecify.annotations.NullMarked;
