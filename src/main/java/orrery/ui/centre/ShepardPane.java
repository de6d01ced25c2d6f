package orrery.ui.centre;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import orrery.experiment.error.StressErrors;
import orrery.graph.Graph;
import orrery.graph.Layout;
import orrery.io.report.plot.Figure;
import orrery.io.report.plot.ShepardPlot;
import orrery.plugin.EdgeAttribute;
import orrery.ui.common.Controls;
import orrery.ui.common.Formats;
import orrery.ui.common.LatestTask;
import orrery.ui.model.Workbench;
import orrery.ui.report.FigureView;
import orrery.ui.report.ReportMenu;

/** The Shepard diagram of the runs in the view, each at its shown iteration. */
final class ShepardPane extends VBox {
  private static final double PLOT_WIDTH = 280;
  private static final double MAX_PLOT_HEIGHT = 420;

  private record Request(List<Shown> runs, EdgeAttribute lengths, double height) {}

  private record Shown(String title, int colour, Graph graph, Layout layout) {}

  private record Judged(Graph graph, EdgeAttribute lengths) {}

  private final Workbench bench;
  private final Pane holder = new Pane();
  private final LatestTask<Figure> task = new LatestTask<>(this::show, this::failed);

  /** The searches of the graphs in the last figure, which the next one most likely needs too. */
  private final AtomicReference<Map<Judged, StressErrors>> searches =
      new AtomicReference<>(Map.of());

  private @Nullable Request requested;

  ShepardPane(Workbench bench) {
    super(4);
    this.bench = bench;
    BooleanProperty open = bench.panes().shepard();
    setId("shepard");
    getStyleClass().addAll("panel", "side");
    setPadding(new Insets(4, 4, 6, 10));
    setMinSize(USE_PREF_SIZE, 0);
    holder.setPrefSize(PLOT_WIDTH, 0);
    holder.setMinHeight(0);
    VBox.setVgrow(holder, Priority.ALWAYS);
    Tooltip.install(
        holder,
        Controls.tooltip(
            "Each pair of connected nodes, by the length of its shortest path and by its distance in the layout. Pairs under the diagonal are drawn too close, as in a fold."));
    ReportMenu save =
        ReportMenu.ofPlot(
            "the Shepard diagram",
            bench.status(),
            () -> {
              Request shown = request();
              return () -> plot(shown);
            });
    save.on(holder);
    getChildren()
        .addAll(
            Controls.row(
                Controls.heading("Shepard diagram"),
                Controls.spacer(),
                save.button(),
                Controls.iconButton(
                    Feather.X, "Close the Shepard diagram", "Close it (D)", () -> open.set(false))),
            holder);
    Controls.shownWhen(this, open);
    for (ObservableValue<?> input :
        List.of(
            open,
            bench.sceneUpdater().shown(),
            bench.metrics().lengths(),
            holder.heightProperty())) {
      input.addListener((observed, was, now) -> update());
    }
  }

  private void update() {
    if (!bench.panes().shepard().get()) {
      task.cancel();
      requested = null;
      searches.set(Map.of());
      holder.getChildren().clear();
      return;
    }
    Request request = request();
    if (request.height > 0 && !request.equals(requested)) {
      requested = request;
      task.request(() -> plot(request).figure(PLOT_WIDTH, request.height));
    }
  }

  private Request request() {
    List<Shown> runs =
        bench.sceneUpdater().shown().get().placements().stream()
            .map(
                it ->
                    new Shown(
                        it.view().title(), it.view().colour(), it.view().graph(), it.recorded()))
            .toList();
    return new Request(
        runs, bench.metrics().lengths().get(), Math.min(MAX_PLOT_HEIGHT, holder.getHeight()));
  }

  private ShepardPlot plot(Request request) {
    Map<Judged, StressErrors> earlier = Objects.requireNonNull(searches.get());
    Map<Judged, StressErrors> used = new HashMap<>();
    List<ShepardPlot.Series> series = new ArrayList<>();
    for (Shown run : request.runs) {
      StressErrors errors =
          used.computeIfAbsent(
              new Judged(run.graph, request.lengths),
              key ->
                  Objects.requireNonNullElseGet(
                      earlier.get(key),
                      () -> StressErrors.of(key.graph, key.lengths.in(key.graph).orElse(null))));
      series.add(ShepardPlot.Series.of(run.title, run.colour, errors.measure(run.layout)));
    }
    searches.set(used);
    return new ShepardPlot(series, request.lengths);
  }

  private void show(Figure figure) {
    holder.getChildren().setAll(new FigureView(figure));
  }

  private void failed(Throwable failure) {
    Label problem = Controls.note("It cannot be drawn: " + Formats.problem(failure));
    problem.setMaxWidth(PLOT_WIDTH);
    holder.getChildren().setAll(problem);
  }
}
