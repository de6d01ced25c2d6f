package orrery.ui.gallery;

import java.io.ByteArrayInputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.image.Image;
import orrery.graph.Graph;
import orrery.graph.Layout;
import orrery.io.report.gallery.GalleryPictures;
import orrery.render.camera.Camera;
import orrery.render.style.Palette;
import orrery.ui.common.LatestTask;
import orrery.ui.common.Theme;

/**
 * Draws the pictures of one race's cards in the background, one at a time, and only those that are
 * out of date.
 */
final class CardPictures {
  /** All that a picture depends on. Layouts are compared by identity. */
  private record Wanted(Layout layout, int width, int background) {}

  private record Drawn(GalleryCard card, Image image, Layout layout, Camera camera) {}

  private final GalleryPictures painter;
  private final Map<GalleryCard, Wanted> begun = new HashMap<>();
  private final LatestTask<Drawn> task;
  private List<GalleryCard> cards = List.of();
  private int width;

  CardPictures(Graph graph, GalleryCommands commands, Consumer<Throwable> onFailure) {
    painter = new GalleryPictures(graph);
    task =
        new LatestTask<>(
            drawn -> {
              drawn.card.setImage(drawn.image);
              commands.pictured(drawn.layout, drawn.camera);
              drawNext();
            },
            failure -> {
              onFailure.accept(failure);
              drawNext();
            });
  }

  /** Brings these cards up to date, at a width in pixels. */
  void update(List<GalleryCard> inOrder, int pixels) {
    cards = inOrder;
    width = pixels;
    drawNext();
  }

  void cancel() {
    task.cancel();
  }

  /** A card without a picture comes before one whose picture is merely old. */
  private void drawNext() {
    if (task.isIdle()) {
      cards.stream()
          .filter(card -> !wantedFor(card).equals(begun.get(card)))
          .min(Comparator.comparing(begun::containsKey))
          .ifPresent(this::draw);
    }
  }

  private void draw(GalleryCard card) {
    Wanted wanted = wantedFor(card);
    begun.put(card, wanted);
    task.request(
        () -> {
          byte[] png =
              painter.png(
                  wanted.layout,
                  wanted.width,
                  (int) (wanted.width / GalleryCard.PICTURE_ASPECT),
                  wanted.background);
          return new Drawn(
              card,
              new Image(new ByteArrayInputStream(png)),
              wanted.layout,
              painter.cameraFor(wanted.layout));
        });
  }

  private Wanted wantedFor(GalleryCard card) {
    return new Wanted(
        card.runs().typical().orElseThrow().layouts().get(0),
        width,
        Theme.isDark() ? Palette.DARK_BACKGROUND : Palette.LIGHT_BACKGROUND);
  }
}
