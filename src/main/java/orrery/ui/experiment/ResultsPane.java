package orrery.ui.experiment;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import orrery.experiment.Experiment;
import orrery.experiment.NamedGraph;
import orrery.experiment.Results;
import orrery.experiment.RunKey;
import orrery.experiment.Variant;
import orrery.experiment.metric.Measure;
import orrery.graph.InputException;
import orrery.io.Traces;
import orrery.render.style.Palette;
import orrery.ui.common.Controls;
import orrery.ui.common.Formats;
import orrery.ui.common.LatestTask;
import orrery.ui.common.Status;
import orrery.ui.common.Theme;
import orrery.ui.model.experiment.ExperimentSession;
import orrery.ui.report.ReportMenu;

/** The results under tabs, for a chosen graph, measure and pair of variants. */
final class ResultsPane extends VBox {
  private enum Page {
    VERDICT,
    SPREAD,
    SWEEPS,
    SHAPES,
    RUNS
  }

  private final ObservableValue<Theme> theme = Theme.follower();
  private final ExperimentSession session;
  private final Status status;
  private final ObservableValue<Boolean> showing;
  private final BiConsumer<Experiment, RunKey> openRun;
  private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.VERDICT);
  private final ComboBox<String> graph = choice("Graph", "The graph whose results are shown");
  private final ComboBox<String> measure = choice("Measure", "The number that is plotted");
  private final ComboBox<String> rival = choice("Rival", "The variant that is judged");
  private final ComboBox<String> baseline =
      choice("Baseline", "The variant that it is held against");
  private final VBox content = new VBox(10);
  private final ScrollPane scroller = Controls.scrolling(content);
  private final RunsTable runs = new RunsTable(this::open);
  private final LatestTask<List<Supplier<Node>>> pages =
      new LatestTask<>(
          suppliers -> content.getChildren().setAll(suppliers.stream().map(Supplier::get).toList()),
          failure ->
              content
                  .getChildren()
                  .setAll(ResultPages.problem(Formats.problem(failure), Traces.of(failure))));
  private @Nullable Experiment shown;

  ResultsPane(
      ExperimentSession session,
      Status status,
      ObservableValue<Boolean> showing,
      BiConsumer<Experiment, RunKey> openRun) {
    this.showing = showing;
    this.session = session;
    this.status = status;
    this.openRun = openRun;
    content.getStyleClass().add("findings");

    VBox.setVgrow(runs, Priority.ALWAYS);
    BooleanBinding matched =
        Bindings.createBooleanBinding(
            () -> session.plainRows().get().isEmpty(), session.plainRows());
    ObservableValue<Boolean> any = session.results().map(Optional::isPresent);
    getChildren()
        .addAll(
            Controls.shownWhen(bar(), any),
            Controls.shownWhen(new PlainRowsView(session.plainRows(), status), matched.not()),
            Controls.shownWhen(scroller, page.isNotEqualTo(Page.RUNS).and(matched)),
            Controls.shownWhen(runs, page.isEqualTo(Page.RUNS)));

    Controls.follow(
        session.results(), now -> now.ifPresentOrElse(this::showResults, this::showWelcome));
    showing.addListener((value, was, now) -> restartPage());
    Stream.of(graph, measure, rival, baseline)
        .forEach(box -> box.valueProperty().addListener((value, was, now) -> restartPage()));
    page.addListener(
        (value, was, now) -> {
          content.getChildren().setAll(Controls.note("Working…"));
          restartPage();
        });
    Stream.of(session.running(), theme)
        .forEach(value -> value.addListener((observed, was, now) -> refresh()));
    widthProperty()
        .addListener(
            (value, was, now) -> {
              if (isPlot(page.get())) {
                refresh();
              }
            });
  }

  private void showWelcome() {
    shown = null;
    pages.cancel();
    page.set(Page.VERDICT);
    content.getChildren().setAll(welcome());
  }

  private static boolean isPlot(Page page) {
    return page == Page.SPREAD || page == Page.SWEEPS;
  }

  private static ComboBox<String> choice(String name, String help) {
    return Controls.comboBox(name, help, FXCollections.observableArrayList(), text -> text);
  }

  private static Node welcome() {
    Label text =
        Controls.label(
            "Which is better?\n\nAdd methods with +, then press Run. Every method gets the"
                + " same seeds.\n\nTo try a force of your own, open the"
                + " branch button beside a force-based method and replace one of its forces.");
    text.getStyleClass().add("welcome");
    return text;
  }

  private Node bar() {
    HBox tabs =
        Controls.segments(
            "What to show of the results",
            page,
            List.of(Page.values()),
            it -> Formats.sentence(it.name()));
    tabs.setMinWidth(USE_PREF_SIZE);
    ReportMenu copy = ReportMenu.ofTable("the runs", status, runs::table);
    copy.on(runs);
    VBox bar =
        new VBox(
            6,
            Controls.row(tabs, graph, Controls.shownWhen(measure, page.map(ResultsPane::isPlot))),
            Controls.shownWhen(
                Controls.row(rival, Controls.label("against"), baseline),
                page.isEqualTo(Page.VERDICT)),
            Controls.shownWhen(
                Controls.row(
                    Controls.note(
                        "Double-click a run to replay it in the workbench, or to overlay it there."),
                    Controls.spacer(),
                    copy.button()),
                page.isEqualTo(Page.RUNS)));
    bar.getStyleClass().add("results-bar");
    return bar;
  }

  private void showResults(Results results) {
    Experiment experiment = results.experiment();
    if (!experiment.equals(shown)) {
      shown = null;
      List<String> variants = experiment.variants().stream().map(Variant::name).toList();
      int firstRival = experiment.rivals().stream().findFirst().orElse(0);
      setOptions(graph, experiment.graphs().stream().map(NamedGraph::name).toList(), 0);
      setOptions(measure, experiment.measures().stream().map(Measure::name).toList(), 0);
      setOptions(rival, variants, firstRival);
      setOptions(baseline, variants, experiment.baselineOf(firstRival));
      shown = experiment;
      pages.cancel();
    }
    refresh();
  }

  private static void setOptions(ComboBox<String> box, List<String> options, int first) {
    if (!box.getItems().equals(options)) {
      box.getItems().setAll(options);
      box.getSelectionModel().clearSelection();
      box.getSelectionModel().select(first);
    }
  }

  private void restartPage() {
    pages.cancel();
    refresh();
  }

  private void refresh() {
    Experiment experiment = shown;
    if (experiment == null || !showing.getValue()) {
      return;
    }
    ResultPages resultPages =
        new ResultPages(
            session.results().get().orElseThrow(),
            indexIn(graph),
            experiment.measures().get(indexIn(measure)),
            indexIn(baseline),
            indexIn(rival),
            Math.max(300, getWidth() - 74),
            status);
    boolean idle = !session.running().get();
    int background = Theme.isDark() ? Palette.DARK_BACKGROUND : Palette.LIGHT_BACKGROUND;
    switch (page.get()) {
      case VERDICT -> pages.request(resultPages::verdict);
      case SPREAD -> pages.request(resultPages::spread);
      case SWEEPS -> pages.request(resultPages::sweeps);
      case SHAPES -> pages.request(() -> resultPages.shapes(idle, background, this::open));
      case RUNS -> runs.show(resultPages.results(), resultPages.graph());
    }
  }

  private static int indexIn(ComboBox<String> box) {
    return Math.max(0, box.getItems().indexOf(box.getValue()));
  }

  private void open(RunKey key) {
    Experiment experiment = Objects.requireNonNull(shown);
    try {
      openRun.accept(experiment, key);
      session.status.set(
          "Opened seed "
              + key.seed()
              + " of "
              + experiment.variant(key).name()
              + " in the workbench");
    } catch (InputException missingPlugin) {
      session.status.set("Not opened: " + Formats.problem(missingPlugin));
    }
  }
}
