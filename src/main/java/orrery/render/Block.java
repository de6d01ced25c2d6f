package orrery.render;

import orrery.graph.Box;

/** A solid box: a node of a routed drawing. */
public record Block(Box box, int colour) {}
