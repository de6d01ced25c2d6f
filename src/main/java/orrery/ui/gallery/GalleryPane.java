package orrery.ui.gallery;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import orrery.experiment.goal.Problem;
import orrery.experiment.rank.EntrantRuns;
import orrery.experiment.rank.Ranking;
import orrery.io.report.gallery.RankingText;
import orrery.plugin.Catalog;
import orrery.plugin.EdgeAttribute;
import orrery.ui.common.Controls;
import orrery.ui.common.Dialogs;
import orrery.ui.common.Formats;
import orrery.ui.common.Status;
import orrery.ui.common.Theme;
import orrery.ui.model.gallery.GalleryModel;
import orrery.ui.model.gallery.Objective;
import orrery.ui.report.ReportMenu;
import orrery.ui.report.ReportTableView;

/**
 * The result of a race: the goal above, then one sentence, and the pictures, the plot or the table.
 */
public final class GalleryPane extends VBox {
  /** From this width on, the plot has room beside the pictures. */
  private static final double WIDE = 1540;

  private static final double SIDE_PLOT_WIDTH = 540;
  private static final double SIDE_PLOT_HEIGHT = 600;

  private enum Page {
    PICTURES("Pictures"),
    TRADE_OFFS("Trade-offs"),
    TABLE("Table");

    final String title;

    Page(String title) {
      this.title = title;
    }
  }

  private final ObservableValue<Theme> theme = Theme.follower();
  private final GalleryModel model;
  private final GalleryCommands commands;
  private final Status status;
  private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.PICTURES);
  private final StringProperty headline = new SimpleStringProperty("");
  private final StringProperty summary = new SimpleStringProperty("");
  private final StringProperty leftOutNames = new SimpleStringProperty("");
  private final CardGrid cards;
  private final TradeOffPane tradeOffs;
  private final VBox leftOut = new VBox(4);
  private final VBox table = new VBox(10);
  private final ScrollPane pictures;
  private List<EntrantRuns> listedAsLeftOut = List.of();

  public GalleryPane(
      GalleryModel model,
      GalleryCommands commands,
      ObservableValue<Catalog> catalog,
      Status status) {
    this.model = model;
    this.commands = commands;
    this.status = status;
    getStyleClass().add("gallery");
    GalleryControls.style(this);
    setMinSize(0, 0);
    cards = new CardGrid(commands, status::showProblem);
    tradeOffs = new TradeOffPane(catalog, status);
    VBox sheet = new VBox(14, cards, leftOut);
    sheet.getStyleClass().add("gallery-page");
    table.getStyleClass().add("gallery-page");
    pictures = Controls.scrolling(sheet);
    getChildren().addAll(topBar(), verdict(), pages(), bottomBar());
    Stream.of(
            model.ranking(),
            model.shown(),
            model.task().running(),
            page,
            tradeOffs.visibleProperty(),
            theme)
        .forEach(input -> input.addListener((observed, was, now) -> refresh()));
    model
        .task()
        .running()
        .addListener(
            (observed, was, running) -> {
              if (running) {
                pictures.setVvalue(0);
              }
            });
  }

  private Node topBar() {
    Button back =
        Controls.button(
            Feather.ARROW_LEFT,
            "View",
            "Go back to the view; the gallery stays (G)",
            () -> model.shown().set(false));
    back.setAccessibleText("Back to the view");
    Button stop =
        Controls.button("Stop", "End the race, and keep what is known", model.task()::stop);
    stop.setAccessibleText("Stop the race");
    HBox again =
        Controls.row(
            GalleryControls.budget(model.objective()),
            Controls.button(
                "Race again",
                "Start a new race for this goal, with the present settings",
                commands::raceAgain));
    HBox bar =
        Controls.row(
            back,
            GalleryControls.goal(model.objective()),
            Controls.spacer(),
            GalleryControls.progress(model.task(), stop),
            Controls.shownWhen(again, model.task().running().not()));
    bar.setSpacing(10);
    bar.getStyleClass().add("results-bar");
    return bar;
  }

  private Node verdict() {
    Label sentence = GalleryControls.sentence(headline, "headline");
    sentence.setId("headline");
    Button accept =
        Controls.button("Start that race", "Race again, for this goal", commands::acceptOffer);
    accept.getStyleClass().add("small-button");
    accept
        .textProperty()
        .bind(
            model
                .offer()
                .map(
                    offer ->
                        offer
                            .map(it -> "Race for " + Objective.budgetText(it.seconds()))
                            .orElse("")));
    HBox offer =
        Controls.row(
            GalleryControls.sentence(
                model.offer().map(it -> it.map(GalleryModel.Offer::reason).orElse("")), "caution"),
            accept);
    VBox box =
        new VBox(
            3,
            sentence,
            Controls.shownWhen(offer, model.offer().map(Optional::isPresent)),
            GalleryControls.sentence(summary, "note"),
            GalleryControls.sentence(model.task().note(), "caution"));
    box.getStyleClass().add("gallery-verdict");
    box.setMinHeight(USE_PREF_SIZE);
    return box;
  }

  private Node pages() {
    BooleanBinding onPictures = page.isEqualTo(Page.PICTURES);
    ScrollPane figures = Controls.scrolling(table);
    HBox pages =
        new HBox(
            Controls.shownWhen(pictures, onPictures),
            Controls.shownWhen(
                tradeOffs,
                page.isEqualTo(Page.TRADE_OFFS)
                    .or(onPictures.and(widthProperty().greaterThan(WIDE)))),
            Controls.shownWhen(figures, page.isEqualTo(Page.TABLE)));
    for (Region each : List.of(pictures, tradeOffs, figures)) {
      HBox.setHgrow(each, Priority.ALWAYS);
      each.setPrefSize(0, 0);
    }
    tradeOffs.setMinWidth(SIDE_PLOT_WIDTH);
    tradeOffs
        .maxWidthProperty()
        .bind(Bindings.when(onPictures).then(SIDE_PLOT_WIDTH).otherwise(Double.MAX_VALUE));
    tradeOffs
        .maxHeightProperty()
        .bind(Bindings.when(onPictures).then(SIDE_PLOT_HEIGHT).otherwise(Double.MAX_VALUE));
    pages.setMinHeight(0);
    setVgrow(pages, Priority.ALWAYS);
    return pages;
  }

  private Node bottomBar() {
    Hyperlink reasons =
        Controls.link(
            "Left out",
            "Show why these were left out",
            () -> {
              page.set(Page.PICTURES);
              pictures.setVvalue(1);
            });
    reasons.textProperty().bind(leftOutNames);
    reasons.setMaxWidth(Double.MAX_VALUE);
    Button overlay =
        Controls.button(
            "Overlay the two selected",
            "Tick two cards, to see their runs together in the view",
            () -> commands.open(cards.selected().stream().map(GalleryCard::runs).toList()));
    overlay.disableProperty().bind(Bindings.size(cards.selected()).isNotEqualTo(2));
    Button report =
        Controls.button("Save report", "Save the gallery as one HTML file", commands::saveReport);
    report
        .disableProperty()
        .bind(
            model.ranking().map(ranking -> ranking.filter(it -> !it.places().isEmpty()).isEmpty()));
    HBox bar =
        Controls.row(
            Controls.segments(
                "Show the pictures, a plot of two measures, or all figures",
                page,
                List.of(Page.values()),
                it -> it.title),
            Controls.shownWhen(reasons, leftOutNames.isNotEmpty()),
            Controls.spacer(),
            overlay,
            report);
    bar.setSpacing(10);
    bar.getStyleClass().add("gallery-foot");
    return bar;
  }

  /** A hidden gallery draws nothing, but lets go of a race that is no longer the open graph's. */
  private void refresh() {
    Optional<Ranking> ranking = model.ranking().get();
    if (!model.shown().get() && ranking.isPresent()) {
      return;
    }
    boolean racing = model.task().running().get();
    headline.set(
        ranking
            .filter(it -> !racing || it.places().size() > 1)
            .map(it -> (racing ? "So far: " : "") + RankingText.headline(it))
            .orElse("Trying every method on this graph…"));
    summary.set(ranking.map(it -> summaryOf(it, racing)).orElse(""));
    cards.show(ranking);
    listLeftOut(ranking.map(Ranking::skipped).orElse(List.of()));
    tradeOffs.show(ranking.filter(it -> tradeOffs.isVisible()));
    table.getChildren().clear();
    ranking
        .filter(it -> page.get() == Page.TABLE)
        .ifPresent(
            it ->
                table
                    .getChildren()
                    .addAll(
                        ReportMenu.ofSmallTable("the ranking", status, () -> RankingText.table(it))
                            .beside(new ReportTableView(RankingText.table(it))),
                        Controls.note(RankingText.KEY)));
  }

  private String summaryOf(Ranking ranking, boolean racing) {
    Problem problem = ranking.evidence().problem();
    int waiting =
        ranking.evidence().entrants().size() - ranking.places().size() - ranking.skipped().size();
    return Formats.count(ranking.evidence().runCount(), "run")
        + " in "
        + problem.dimensions()
        + "D"
        + (problem.lengths().equals(EdgeAttribute.NONE)
            ? ""
            : ", judged by the edge lengths in '" + problem.lengths().name() + "'")
        + (waiting == 0
            ? ""
            : "; " + Formats.count(waiting, "method") + (racing ? " to come" : " not tried"))
        + ". "
        + (model.wasDisturbed()
            ? "Other work shared the processor, so some times may be too long. "
            : "")
        + (ranking.places().isEmpty()
            ? ""
            : "Scores run from 0 to 100. " + rankKey(ranking) + "Click a picture to open its run.");
  }

  /** Explains only the marks that the cards show. */
  private static String rankKey(Ranking ranking) {
    List<Ranking.Place> places = ranking.places();
    boolean tied = places.stream().map(Ranking.Place::rank).distinct().count() < places.size();
    return (tied ? "Ties share a rank, the quickest first. " : "")
        + (places.stream().anyMatch(Ranking.Place::provisional)
            ? "A ? means too few runs to be sure. "
            : "");
  }

  private void listLeftOut(List<EntrantRuns> skipped) {
    if (skipped.equals(listedAsLeftOut)) {
      return;
    }
    listedAsLeftOut = skipped;
    leftOutNames.set(
        skipped.isEmpty()
            ? ""
            : "Left out: " + String.join(", ", skipped.stream().map(EntrantRuns::name).toList()));
    leftOut
        .getChildren()
        .setAll(skipped.isEmpty() ? List.of() : List.of(Controls.heading("Left out")));
    Map<EntrantRuns.Skip, List<String>> byReason = new LinkedHashMap<>();
    skipped.forEach(
        runs ->
            byReason
                .computeIfAbsent(runs.skipped().orElseThrow(), skip -> new ArrayList<>())
                .add(runs.name()));
    byReason.forEach(
        (skip, names) -> {
          HBox row =
              Controls.row(
                  Controls.label(
                      String.join(", ", names)
                          + (names.size() > 1 ? " (each)" : "")
                          + " – "
                          + skip.reason()
                          + "."));
          if (!skip.trace().isEmpty()) {
            row.getChildren().add(Dialogs.detailsLink(skip::trace));
          }
          leftOut.getChildren().add(row);
        });
  }
}
