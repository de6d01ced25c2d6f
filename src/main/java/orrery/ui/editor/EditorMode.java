package orrery.ui.editor;

/** What the editor's drawing means. */
public enum EditorMode {
  /** Where the nodes are does not matter. */
  GRAPH,
  /** Of two joined nodes, the higher is the greater. */
  ORDER
}
