package orrery.ui.experiment;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import orrery.experiment.Experiment;
import orrery.experiment.Results;
import orrery.experiment.RunKey;
import orrery.experiment.ShapeGroup;
import orrery.experiment.metric.Measure;
import orrery.experiment.verdict.Comparison;
import orrery.experiment.verdict.Comparisons;
import orrery.io.report.ResultTables;
import orrery.io.report.ShapeCard;
import orrery.io.report.VerdictText;
import orrery.io.report.plot.BoxPlot;
import orrery.io.report.plot.ExperimentPlot;
import orrery.io.report.plot.Figure;
import orrery.io.report.plot.SweepPlots;
import orrery.io.report.rows.ResultsReader;
import orrery.io.report.table.ReportTable;
import orrery.ui.common.Controls;
import orrery.ui.common.Dialogs;
import orrery.ui.common.Status;
import orrery.ui.report.FigureView;
import orrery.ui.report.ReportMenu;
import orrery.ui.report.ReportTableView;

/**
 * Builds the result pages for the chosen graph, measure and pair of variants. A page can be
 * computed on any thread; it is a list of suppliers, which create its nodes on the JavaFX thread.
 */
record ResultPages(
    Results results,
    int graph,
    Measure measure,
    int baseline,
    int rival,
    double width,
    Status status) {
  private static final int MAX_FAILURES = 5;
  private static final int PICTURE_WIDTH = 256;
  private static final int PICTURE_HEIGHT = 192;

  List<Supplier<Node>> verdict() {
    List<Supplier<Node>> page = new ArrayList<>();
    Experiment experiment = results.experiment();
    Comparisons comparisons = new Comparisons(results);
    String failures =
        ResultTables.failures(results.of(graph)).stream()
            .limit(MAX_FAILURES)
            .collect(Collectors.joining("\n"));
    String traces =
        results.of(graph).stream()
            .map(run -> run.details().trace())
            .filter(trace -> !trace.isEmpty())
            .distinct()
            .limit(MAX_FAILURES)
            .collect(Collectors.joining("\n"));
    if (!failures.isEmpty()) {
      page.add(() -> problem(failures, traces));
    }
    ResultsReader.otherReleases(results.all()).ifPresent(line -> page.add(text(line, "note")));
    if (baseline == rival) {
      page.add(
          text(
              "A verdict takes two different variants: add a method, terminators or a sweep.",
              "verdict"));
    } else {
      Comparison comparison = comparisons.of(graph, baseline, rival);
      page.add(text(VerdictText.headline(comparison), "verdict"));
      String caveats =
          Stream.concat(
                  VerdictText.caveats(comparison).stream(), VerdictText.starts(results).stream())
              .collect(Collectors.joining("\n"));
      if (!caveats.isEmpty()) {
        page.add(text(caveats, "note"));
      }
      page.add(
          table(
              "the verdict",
              ResultTables.difference(comparison),
              ResultTables.namedDifference(comparison)));
      page.add(text(VerdictText.key(comparisons), "note"));
    }
    if (experiment.graphs().size() > 1 && !experiment.rivals().isEmpty()) {
      page.add(() -> Controls.heading("Over all graphs"));
      page.add(table("the standings", ResultTables.standings(comparisons)));
      page.add(text(VerdictText.STANDINGS_KEY, "note"));
    }
    if (experiment.graphs().size() * experiment.rivals().size() > 1) {
      page.add(() -> Controls.heading("All verdicts"));
      page.add(table("all verdicts", ResultTables.verdicts(comparisons)));
    }
    page.add(() -> Controls.heading("Means"));
    page.add(table("the means", ResultTables.overview(results)));
    return page;
  }

  List<Supplier<Node>> spread() {
    List<Supplier<Node>> page = new ArrayList<>();
    if (results.experiment().variants().size() <= ReportTableView.MAX_ROWS) {
      page.add(figure(new BoxPlot(results, graph, measure)));
      page.add(text(BoxPlot.KEY, "note"));
    }
    ReportTable summary = ResultTables.summary(results, graph, measure);
    page.add(table("the summary", summary, summary.retitled("Mean", measure.name() + ": mean")));
    return page;
  }

  List<Supplier<Node>> sweeps() {
    List<Supplier<Node>> page = new ArrayList<>();
    SweepPlots.of(results, graph, measure).forEach(plot -> page.add(figure(plot)));
    page.add(
        text(
            page.isEmpty() ? "Nothing is swept; add a sweep and run again." : SweepPlots.KEY,
            "note"));
    return page;
  }

  /**
   * The page of distinct shapes. Each picture needs a rerun, so pictures are left out while the
   * experiment is using the cores.
   */
  List<Supplier<Node>> shapes(boolean withPictures, int background, Consumer<RunKey> open) {
    List<ShapeGroup> groups = ShapeGroup.find(results, graph);
    List<Supplier<Node>> cards = new ArrayList<>();
    List<ShapeGroup> pictured = withPictures ? groups : List.of();
    List<ShapeCard> repeated = ShapeCard.of(results.experiment(), pictured);
    for (ShapeCard card : repeated) {
      byte[] png = card.png(2 * PICTURE_WIDTH, 2 * PICTURE_HEIGHT, background);
      Image picture = new Image(new ByteArrayInputStream(png));
      cards.add(() -> cardView(card, picture, open));
    }
    return List.of(
        text(ShapeCard.headline(groups), "verdict"),
        table("the shapes", ResultTables.shapes(results.experiment(), groups)),
        () -> new FlowPane(12, 12, cards.stream().map(Supplier::get).toArray(Node[]::new)),
        text(
            ShapeCard.missing(pictured, repeated).map(line -> line + "\n").orElse("")
                + ShapeCard.KEY,
            "note"));
  }

  /** A problem, with a link to its stack trace if it has one. */
  static Node problem(String words, String trace) {
    Node label = text(words, "problem").get();
    return trace.isEmpty() ? label : Controls.row(label, Dialogs.detailsLink(() -> trace));
  }

  private static Node cardView(ShapeCard card, Image picture, Consumer<RunKey> open) {
    ImageView view = new ImageView(picture);
    view.setFitWidth(PICTURE_WIDTH);
    view.setFitHeight(PICTURE_HEIGHT);
    Button button =
        Controls.button(
            "", "Open this run in the workbench", () -> open.accept(card.group().best().key()));
    button.setGraphic(view);
    button.setAccessibleText("Open " + card.title());
    button.getStyleClass().add("shape");
    VBox box =
        new VBox(2, button, text(card.title(), card.group().twisted() ? "bad" : "plain").get());
    card.details().forEach(line -> box.getChildren().add(Controls.note(line)));
    box.setPrefWidth(PICTURE_WIDTH + 4);
    return box;
  }

  private static Supplier<Node> text(String words, String styleClass) {
    return () -> {
      Label label = Controls.label(words);
      label.getStyleClass().add(styleClass);
      label.setMaxWidth(Double.MAX_VALUE);
      return label;
    };
  }

  private Supplier<Node> table(String what, ReportTable table) {
    return table(what, table, table);
  }

  private Supplier<Node> table(String what, ReportTable shown, ReportTable copied) {
    return () ->
        ReportMenu.ofSmallTable(what, status, () -> copied).beside(new ReportTableView(shown));
  }

  private Supplier<Node> figure(ExperimentPlot plot) {
    Figure figure = plot.figure(width);
    return () ->
        ReportMenu.ofPlot("the " + plot.name(), status, plot).beside(new FigureView(figure));
  }
}
