package orrery.ui.model.workspace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import orrery.experiment.alignment.SimilarityTransform;
import orrery.graph.InputException;
import orrery.io.report.chart.ChartVariable;
import orrery.io.saved.run.EnumText;
import orrery.io.saved.workspace.Attachment;
import orrery.io.saved.workspace.Workspace;
import orrery.plugin.EdgeAttribute;
import orrery.render.camera.Camera;
import orrery.render.style.EdgeProperty;
import orrery.render.style.NodeProperty;
import orrery.ui.common.WorkspacePart;
import orrery.ui.model.Workbench;
import orrery.ui.model.run.Playhead;
import orrery.ui.model.run.RecipePruning;
import orrery.ui.model.run.RunEntry;
import orrery.ui.model.table.GraphTableModel;
import orrery.ui.model.table.TableQuery;
import orrery.ui.model.table.TableSubject;
import orrery.ui.model.view.Appearance;
import orrery.ui.model.view.ChartModel;
import orrery.ui.model.view.Overlay;
import orrery.ui.model.view.TrialSettings;
import orrery.ui.scene.AppearanceSettings;

/** Captures the workbench's state as a {@link Workspace}, and restores it from one. */
final class WorkspaceMapper {
  private final Workbench workbench;
  private final SavedProperties view = new SavedProperties();

  /** Attachments that this release cannot read, which must survive the next save. */
  private final Map<String, Attachment> unread = new HashMap<>();

  WorkspaceMapper(Workbench workbench) {
    this.workbench = workbench;
    view.add(
        "lengths",
        workbench.metrics().lengths(),
        EdgeAttribute::name,
        workbench.metrics()::offered);
    Overlay overlay = workbench.overlay();
    view.add("overlay.best-fit", overlay.bestFit());
    view.add("overlay.mirror", overlay.mirror());
    view.add("overlay.scale", overlay.scale());
    view.add("overlay.true-sizes", overlay.trueSizes());
    view.add("overlay.lines", overlay.displacementLines());
    view.add("overlay.colours", overlay.displacementColours());
    view.add("overlay.side-by-side", overlay.sideBySide());
    Appearance appearance = workbench.appearance();
    for (AppearanceSettings.Extra extra : AppearanceSettings.Extra.values()) {
      view.add("look." + EnumText.of(extra), appearance.shows(extra));
    }
    view.add("look.node-size", appearance.nodeSize(), 0, Appearance.MAX_SIZE_FACTOR);
    view.add("look.edge-width", appearance.edgeWidth(), 0, Appearance.MAX_SIZE_FACTOR);
    view.add("look.colour-by", appearance.colourBy(), NodeProperty::key, NodeProperty::new);
    view.add("look.size-by", appearance.sizeBy(), NodeProperty::key, NodeProperty::new);
    view.add("look.width-by", appearance.widthBy(), EdgeProperty::key, EdgeProperty::new);
    view.add("look.strength-by", appearance.strengthBy(), EdgeProperty::key, EdgeProperty::new);
    view.add("look.edge-colour", appearance.edgeColour());
    view.add("look.background", appearance.background());
    view.add(
        "camera",
        workbench.cameraState().camera(),
        WorkspaceMapper::textOf,
        WorkspaceMapper::cameraOf);
    // Setting the camera turns auto-fit off, so auto-fit is restored after it.
    view.add("camera.follows", workbench.cameraState().autoFit());
    view.add("replay.pairing", workbench.playhead().pairing(), Playhead.Pairing.class);
    view.add(
        "replay.position",
        () -> "" + workbench.playhead().position().get(),
        text -> workbench.playhead().seek(Integer.parseInt(text)));
    view.add("selected-run", this::selectedRun, this::selectRun);
    ChartModel chart = workbench.chart();
    view.add(
        "chart",
        chart.variable(),
        ChartVariable::key,
        key ->
            chart.variables().stream()
                .filter(variable -> variable.key().equals(key))
                .findFirst()
                .orElseThrow());
    view.add("chart.log", chart.logarithmic());
    view.add("trial", chart.trial(), TrialSettings::toJson, TrialSettings::fromJson);
    view.add("trial.shown", workbench.panes().trial());
    view.add("shepard.shown", workbench.panes().shepard());
    addTable(workbench.table());
  }

  private void addTable(GraphTableModel table) {
    view.add("table.subject", table.subject(), TableSubject.class);
    view.add("table.search", table.search(), text -> text, text -> text);
    view.add("table.around-selection", table.aroundSelection());
    for (TableSubject subject : TableSubject.values()) {
      view.add(
          "table.sort." + EnumText.of(subject),
          table.sort(subject),
          TableQuery.Sort::text,
          TableQuery.Sort::parse);
    }
    view.add("table", table.shown());
  }

  Workspace capture() {
    List<Workspace.ListedRun> runs = new ArrayList<>();
    for (RunEntry entry : workbench.runs().entries()) {
      if (entry.finished().get()) {
        runs.add(
            new Workspace.ListedRun(
                entry.number(),
                entry.name().get(),
                entry.colour().get(),
                entry.shown().get(),
                entry.rotation().get(),
                entry.origin(),
                entry.run()));
      }
    }
    return new Workspace(
        workbench.graph().get(), workbench.recipe().get(), runs, view.toText(), attachments());
  }

  Map<String, Attachment> attachments() {
    Map<String, Attachment> all = new HashMap<>(unread);
    workbench
        .parts()
        .forEach(
            part -> part.content().getValue().ifPresent(content -> all.put(part.key(), content)));
    return all;
  }

  /**
   * Replaces the runs and settings. Missing plug-ins are dropped from the next run's recipe, but
   * not from the saved runs.
   */
  void restore(Workspace workspace) {
    workbench.closeRuns();
    workbench.open(workspace.graph());
    workbench
        .recipe()
        .restore(RecipePruning.toCatalog(workspace.recipe(), workbench.catalog().get()));
    Map<RunEntry, SimilarityTransform> rotations = new LinkedHashMap<>();
    for (Workspace.ListedRun listed : workspace.runs()) {
      RunEntry entry =
          workbench.runs().add(listed.number(), listed.name(), listed.run(), listed.origin());
      entry.colour().set(listed.colour());
      workbench.runs().setShown(entry, listed.shown());
      rotations.put(entry, listed.rotation());
    }
    workbench.metrics().lengths().set(EdgeAttribute.NONE);
    workbench.chart().trial().set(TrialSettings.DEFAULT);
    view.restore(workspace.view());
    // Switching best fit resets all rotations, so they are restored after it.
    rotations.forEach((entry, turn) -> entry.rotation().set(turn));
    restoreParts(workspace.attachments());
  }

  private void restoreParts(Map<String, Attachment> attachments) {
    unread.clear();
    unread.putAll(attachments);
    for (WorkspacePart part : workbench.parts()) {
      try {
        part.restore(Optional.ofNullable(attachments.get(part.key())));
        unread.remove(part.key());
      } catch (InputException e) {
        part.restore(Optional.empty());
        workbench
            .status()
            .showProblem("Not restored: " + part.description() + ", as " + e.getMessage());
      }
    }
  }

  private String selectedRun() {
    RunEntry current = workbench.runs().current().get();
    return current == null ? "" : Integer.toString(current.number());
  }

  private void selectRun(String number) {
    workbench.runs().shown().stream()
        .filter(entry -> number.equals(Integer.toString(entry.number())))
        .forEach(workbench.runs()::select);
  }

  private static String textOf(Camera camera) {
    return Arrays.stream(camera.toNumbers())
        .mapToObj(Double::toString)
        .collect(Collectors.joining(" "));
  }

  private static Camera cameraOf(String text) {
    return Camera.fromNumbers(
            Arrays.stream(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
        .orElseThrow();
  }
}
