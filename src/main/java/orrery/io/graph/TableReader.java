package orrery.io.graph;

/** Reads edge lists and tables of nodes. */
final class TableReader {
  private TableReader() {}

  static void read(Draft draft) {
    Source source = draft.source();
    boolean commas = source.name().endsWith(".csv");
    Rows rows = new Rows(source, commas ? ',' : Rows.SPACE);
    boolean nodes = false;
    for (boolean first = true; rows.next(); first = false) {
      draft.at(rows.line());
      String name = CsvText.unguarded(rows.get(0));
      if (first && (name.equals("id") || name.equalsIgnoreCase("source"))) {
        nodes = name.equals("id");
      } else if (nodes) {
        draft.position(draft.declareNode(name), rows.get(1), rows.get(2), rows.get(3));
      } else if (!rows.isMarked()) {
        int node = draft.node(name);
        if (rows.count() > 1) {
          int edge = draft.edge(node, draft.node(CsvText.unguarded(rows.get(1))), false);
          draft.edgeValues().putUntyped(edge, "weight", rows.get(2));
        }
      }
    }
  }
}
