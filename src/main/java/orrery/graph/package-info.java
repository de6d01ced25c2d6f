/** Graphs, their positions and their distances. Public API. */
@NullMarked
package orrery.graph;

import org.jspecify.annotations.NullMarked;
