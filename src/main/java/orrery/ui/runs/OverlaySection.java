package orrery.ui.runs;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import orrery.io.report.table.ReportTable;
import orrery.ui.action.CompareActions;
import orrery.ui.common.Controls;
import orrery.ui.common.Formats;
import orrery.ui.common.InputConventions;
import orrery.ui.model.Workbench;
import orrery.ui.model.view.Overlay;
import orrery.ui.report.ReportMenu;
import orrery.ui.scene.OverlayDifference;
import orrery.ui.scene.PlacedRun;
import orrery.ui.scene.RotationAxis;

/** Aligns the shown runs, and says how far apart they are and where. */
final class OverlaySection extends VBox {
  private final Workbench bench;
  private final FlowPane worst = new FlowPane(10, 2);

  OverlaySection(Workbench bench, CompareActions actions) {
    this.bench = bench;
    getStyleClass().addAll("section", "ruled");
    Overlay overlay = bench.overlay();
    HBox alignment =
        Controls.segments(
            "Bring the centres of mass together, or also find the rotation that fits best",
            overlay.bestFit(),
            List.of(false, true),
            best -> best ? "Best fit" : "Centre");
    alignment.getStyleClass().add("compact");
    HBox freedoms = Controls.row(actions.mirror.checkBox(), actions.scale.checkBox());
    freedoms.setSpacing(14);
    Label distance = Controls.label("");
    distance.setId("distance");
    distance.setTooltip(
        Controls.tooltip(
            "The root-mean-square distance between a node's positions in the two runs"));
    Controls.follow(
        bench.sceneUpdater().shown(),
        shown -> {
          distance.setText(shown.difference().map(OverlaySection::describe).orElse(""));
          list(shown.difference().map(OverlayDifference::worst).orElse(List.of()));
        });
    ReportMenu copy =
        ReportMenu.ofSmallTable(
            "the distances",
            bench.status(),
            () ->
                bench
                    .sceneUpdater()
                    .shown()
                    .get()
                    .difference()
                    .map(OverlayDifference::toReport)
                    .orElse(new ReportTable(List.of(), List.of())));
    copy.on(distance);
    VBox differences =
        new VBox(
            6,
            actions.displacementLines.checkBox(),
            actions.displacementColours.checkBox(),
            actions.betterRun.checkBox(),
            Controls.row(Controls.note("Farthest apart"), Controls.spacer(), copy.button()),
            copy.on(worst));
    Controls.shownWhen(this, overlay.active());
    getChildren()
        .addAll(
            Controls.row(
                Controls.heading("Overlay"),
                Controls.spacer(),
                alignment,
                actions.sideBySide.toolButton()),
            Controls.shownWhen(freedoms, overlay.bestFit()),
            scaling(overlay),
            distance,
            Controls.collapsible("Differences", "Where the two runs differ", differences),
            Controls.collapsible(
                "Turn by hand",
                "Turn the selected run against the others",
                rotationButtons(actions)));
  }

  /**
   * Says which runs are not shown at their own size, or should not be, and offers the other way.
   */
  private Node scaling(Overlay overlay) {
    Label note = Controls.note("");
    note.setId("scaling");
    Hyperlink other =
        Controls.link(
            "",
            "Whether runs of very different sizes are brought to one",
            () -> overlay.trueSizes().set(!overlay.trueSizes().get()));
    other
        .textProperty()
        .bind(overlay.trueSizes().map(own -> own ? "Scale to match" : "Show true sizes"));
    Controls.follow(
        bench.sceneUpdater().shown(), shown -> note.setText(describeScaling(shown.placements())));
    VBox lines = new VBox(2, note, Controls.shownWhen(other, overlay.scale().not()));
    return Controls.shownWhen(lines, note.textProperty().isNotEmpty());
  }

  private static String describeScaling(List<PlacedRun> placements) {
    List<String> scaled = placements.stream().flatMap(run -> run.scaling().stream()).toList();
    boolean differ = placements.stream().anyMatch(PlacedRun::sizeDiffers);
    if (scaled.isEmpty()) {
      return differ ? "The runs' sizes differ much." : "";
    }
    return (differ ? "Sizes differ much, so " : "To fit, ") + String.join(", and ", scaled) + ".";
  }

  private static Node rotationButtons(CompareActions actions) {
    HBox buttons = Controls.row();
    buttons.setSpacing(3);
    for (RotationAxis axis : RotationAxis.values()) {
      buttons.getChildren().add(actions.rotate(axis).button());
    }
    buttons.getChildren().addAll(Controls.spacer(), actions.resetRotations.toolButton());
    return new VBox(
        6,
        buttons,
        Controls.note(InputConventions.current().hint("Or drag in the view with Ctrl held.")));
  }

  private static String describe(OverlayDifference difference) {
    if (difference.rmsd() == 0) {
      return "Here " + difference.between() + " coincide, so one hides the other.";
    }
    return Double.isNaN(difference.rmsd())
        ? "These runs have no node in common."
        : "RMS distance of " + difference.between() + ": " + Formats.number(difference.rmsd(), 3);
  }

  private void list(List<OverlayDifference.Gap> gaps) {
    worst.getChildren().clear();
    for (OverlayDifference.Gap gap : gaps) {
      String text = gap.label() + " " + Formats.number(gap.distance(), 2);
      worst
          .getChildren()
          .add(Controls.link(text, "Select this node", () -> bench.selection().select(gap.id())));
    }
  }
}
