/**
 * Reads and writes graph files, one class a format, behind {@link orrery.io.graph.GraphFiles}.
 * Internal.
 */
@NullMarked
package orrery.io.graph;

import org.jspecify.annotations.NullMarked;
