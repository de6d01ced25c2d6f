package orrery.experiment;

import orrery.graph.Graph;

/** A graph under the name that finds it again on the command line: a path, or an example's name. */
public record NamedGraph(String name, Graph graph) {}
