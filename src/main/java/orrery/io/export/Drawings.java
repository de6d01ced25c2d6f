package orrery.io.export;

import java.io.IOException;
import java.io.OutputStream;
import orrery.io.world.GlbWriter;
import orrery.io.world.VrmlLook;
import orrery.io.world.VrmlWriter;
import orrery.render.GraphScene;

/** Gives the writers of pictures, films and worlds the scenes and cameras of an export. */
final class Drawings {
  private Drawings() {}

  static void vrml(Export export, OutputStream out) throws IOException {
    GraphScene scene = export.scene();
    VrmlWriter.write(
        scene, export.camera(scene, 1, 1), VrmlLook.named(export.settings().look()), out);
  }

  static void gltf(Export export, OutputStream out) throws IOException {
    GraphScene scene = export.scene();
    GlbWriter.write(scene, export.camera(scene, 1, 1), out);
  }
}
