package orrery.cli.command;

import java.util.List;
import orrery.cli.option.PictureOptions;
import orrery.experiment.alignment.AlignmentOptions;
import orrery.experiment.alignment.NodeMatch;
import orrery.experiment.alignment.SimilarityTransform;
import orrery.graph.Graph;
import orrery.graph.Layout;
import orrery.io.export.Export;
import orrery.io.export.Panels;
import orrery.io.page.PageFrame;
import orrery.io.page.Playback;
import orrery.render.scene.Layer;
import orrery.render.style.Palette;
import orrery.render.style.Style;

/**
 * What {@code compare} writes: B laid over A or beside it, at each of their iterations.
 *
 * @param names the layouts' captions
 */
record ComparisonExport(
    ComparedLayout a,
    ComparedLayout b,
    List<String> names,
    AlignmentOptions options,
    boolean sideBySide,
    PictureOptions pictures) {

  Export export(NodeMatch match) {
    int length = Math.max(a.iteration(), b.iteration());
    PageFrame last = frameAt(length, match);
    Playback playback =
        new Playback(
            List.of(a.toPageRun(), b.toPageRun()),
            length,
            length,
            position -> position == length ? last : frameAt(position, match),
            options);
    return pictures.applyTo(
        Export.of(b.graph(), last.overlay().layers().get(1).layout())
            .withScene(last::overlay)
            .withPanels(sideBySide ? Panels.of(last.panels(), 1) : null)
            .withPlayback(playback));
  }

  private PageFrame frameAt(int position, NodeMatch match) {
    Layout fixed = a.layoutAt(position);
    Layout moving = b.layoutAt(position);
    SimilarityTransform move = options.align(fixed, moving, match).transform();
    List<Layer> layers =
        List.of(layer(0, a.graph(), fixed), layer(1, b.graph(), move.apply(moving)));
    return new PageFrame(
        pictures.overlay(layers.get(0), layers.get(1), match),
        sideBySide ? pictures.sideBySide(layers) : List.of(),
        List.of(
            new PageFrame.Placement(a.iterationAt(position), SimilarityTransform.IDENTITY),
            new PageFrame.Placement(b.iterationAt(position), move)),
        0);
  }

  private Layer layer(int index, Graph graph, Layout layout) {
    return Layer.of(graph, layout, Style.of(Palette.categorical(index))).withName(names.get(index));
  }
}
