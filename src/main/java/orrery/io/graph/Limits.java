package orrery.io.graph;

import orrery.graph.InputException;

/** What a file may hold. A small Java heap lowers the limits, so that it never runs out. */
final class Limits {
  static final int NODES = 20_000_000;
  static final int EDGES = 100_000_000;
  static final int BYTES = 1 << 30;
  static final int NESTING = 200;
  static final int ATTRIBUTES = 5_000;

  static final String MORE_MEMORY = "start Java with more, as in java -Xmx8g -jar orrery.jar";

  /** What a node and an edge take at the peak, while the graph is being built. */
  static final int NODE_BYTES = 140;

  static final int EDGE_BYTES = 56;

  private Limits() {}

  /** The heap that one file and its graph may take. */
  static long memory() {
    return Runtime.getRuntime().maxMemory() / 10 * 8;
  }

  static void checkBytes(String file, long bytes) {
    if (bytes > BYTES) {
      throw InputException.at(
          file, 0, "it holds more than the limit of 1 GiB of text; read a part of the graph");
    }
    if (bytes > memory() * 2 / 5) {
      throw InputException.at(file, 0, tooLargeForMemory());
    }
  }

  static String tooLargeForMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "it is too large for the memory limit of " + megabytes + " MB; " + MORE_MEMORY;
  }

  static String tooDeep() {
    return "it is nested deeper than the limit of " + NESTING + " levels; flatten it";
  }
}
