package orrery.io.export;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import orrery.io.graph.input.ReadNote;
import orrery.io.picture.Picture;
import orrery.io.picture.Sheet;
import orrery.render.annotation.PanelGrid;
import orrery.render.camera.Camera;
import orrery.render.scene.GraphScene;

/** Lays an export out at one size: its still picture, and the frames of its animation. */
final class ExportSheets {
  private final Export export;
  private final Framing framing;
  private final int width;
  private final int height;
  private final double scale;
  private final double pixelSize;
  private final List<GraphScene> scenes;
  private final @Nullable PanelGrid grid;
  private final Camera direction;
  private final BitSet refitted = new BitSet();

  /** {@code scale} resizes the whole, its text included, for a preview. */
  ExportSheets(Export export, PictureSettings size, double scale) {
    this.export = export;
    this.scale = scale;
    framing = export.framing();
    width = Math.max(1, (int) Math.round(scale * size.width()));
    height = Math.max(1, (int) Math.round(scale * size.height()));
    pixelSize = scale * framing.pixelSize(size.width(), size.height());
    scenes =
        export.panels().map(it -> styled(it.scenes())).orElseGet(() -> List.of(export.scene()));
    // Built now, so that the copies with fewer legends share them.
    scenes.forEach(GraphScene::primitives);
    grid = scenes.size() > 1 ? new PanelGrid(scenes, width, height, pixelSize) : null;
    List<Picture> pictures = unaimed(scenes);
    direction = framing.direction(pictures);
    for (int panel = 0; panel < pictures.size(); panel++) {
      refitted.set(panel, framing.refits(panel, pictures.get(panel), direction));
    }
  }

  /** At the export's own size, or else at the usual one, which is made to suit any panels. */
  static ExportSheets of(Export export, PictureSettings usual) {
    int count = export.panelCount();
    int side = usual.height() * 3 / 4;
    PictureSettings size =
        count == 1
            ? usual
            : usual.withSize(side * PanelGrid.columns(count), side * PanelGrid.rows(count));
    return new ExportSheets(export, export.settings().orSizeOf(size), 1);
  }

  Sheet still() {
    return sheet(scenes, export.settings().backdrop().transparent(), this::aimed);
  }

  /** A frame of the replay, with the orientation and the panels of the still picture. */
  Sheet replayed(int iteration) {
    List<GraphScene> shown =
        export
            .panels()
            .map(it -> styled(it.scenesAt().apply(iteration)))
            .orElseGet(() -> List.of(export.sceneAt(iteration)));
    return sheet(shown, false, this::aimed);
  }

  /** A frame of one turn about the still scenes. */
  Sheet orbited(double radians) {
    return sheet(
        scenes,
        false,
        (panel, picture) -> {
          Picture still = aimed(panel, picture);
          Camera turned = still.camera().orbited(radians, 0);
          return still.with(
              refitted.get(panel)
                  ? turned.fitted(framing.fit().of(still.scene()), still.freeArea())
                  : turned);
        });
  }

  /** What the still picture leaves out, other than by the user's own pan or zoom. */
  List<ReadNote> notes() {
    Set<ReadNote> notes = new LinkedHashSet<>();
    List<Sheet.Panel> panels = still().panels();
    for (int at = 0; at < panels.size(); at++) {
      Picture picture = panels.get(at).picture();
      String where = panels.size() == 1 ? "" : " in " + picture.scene().layers().get(0).name();
      if (refitted.get(at)) {
        picture
            .farNodes()
            .ifPresent(
                finding -> notes.add(ReadNote.of(finding + where, "--fit all shows every node")));
      }
      if (!picture.hasRoomForLegends()) {
        notes.add(ReadNote.of("At this size there is no room for all of the legend."));
      }
    }
    return List.copyOf(notes);
  }

  private List<GraphScene> styled(List<GraphScene> panels) {
    return panels.stream().map(export.settings()::applyTo).toList();
  }

  private Picture aimed(int panel, Picture picture) {
    return refitted.get(panel)
        ? framing.fitted(picture, direction)
        : framing.views().get(panel).repeatedIn(picture);
  }

  private Sheet sheet(
      List<GraphScene> shown, boolean transparent, BiFunction<Integer, Picture, Picture> aim) {
    List<Sheet.Panel> panels = new ArrayList<>();
    for (Picture picture : unaimed(shown)) {
      PanelGrid.Cell cell = cell(panels.size());
      panels.add(new Sheet.Panel(aim.apply(panels.size(), picture), cell.left(), cell.top()));
    }
    return new Sheet(
        width, height, panels, grid == null ? List.of() : grid.marks(shown), transparent);
  }

  private List<Picture> unaimed(List<GraphScene> shown) {
    List<Picture> pictures = new ArrayList<>();
    for (GraphScene scene : grid == null ? shown : grid.withOwnLegends(shown)) {
      PanelGrid.Cell cell = cell(pictures.size());
      // Captions and the legend take room from the panels, whose labels shrink with them.
      double ownPixelSize =
          grid == null || framing.views().isEmpty()
              ? pixelSize
              : Math.min(
                  pixelSize,
                  Math.max(
                      scale,
                      framing
                          .views()
                          .get(pictures.size())
                          .enlargementTo(cell.width(), cell.height())));
      pictures.add(new Picture(scene, Camera.HOME, cell.width(), cell.height(), ownPixelSize, 1));
    }
    return pictures;
  }

  private PanelGrid.Cell cell(int panel) {
    return grid == null ? new PanelGrid.Cell(0, 0, width, height) : grid.cell(panel);
  }
}
