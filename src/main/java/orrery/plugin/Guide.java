package orrery.plugin;

import orrery.graph.Box;
import orrery.graph.Point;

/** A shape that a plug-in asks to have drawn around a layout. More kinds may come. */
public sealed interface Guide {
  /** The outline of a box; with one side of length 0, a piece of a plane. */
  record Frame(Box box) implements Guide {}

  /** A sphere. Edges whose ends lie on it are drawn as arcs. */
  record Sphere(Point centre, double radius) implements Guide {}

  /** An arrow, such as a field's direction at one place. */
  record Arrow(Point from, Point to) implements Guide {}
}
