package orrery.ui.gallery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import org.jspecify.annotations.Nullable;
import orrery.experiment.goal.Goal;
import orrery.experiment.goal.Problem;
import orrery.experiment.rank.EntrantRuns;
import orrery.experiment.rank.Ranking;
import orrery.io.report.gallery.RankingText;

/** The cards in order of rank, in as many columns as fit. */
final class CardGrid extends FlowPane {
  private static final double GAP = 10;
  private static final double MIN_CARD_WIDTH = 225;

  /** On a wide screen the pictures grow instead. */
  private static final int USUAL_COLUMNS = 4;

  private static final double MAX_CARD_WIDTH = 380;

  /** Pictures come in widths this far apart, so that resizing the window seldom redraws them. */
  private static final int WIDTH_STEP = 30;

  private final GalleryCommands commands;
  private final Consumer<Throwable> onFailure;
  private final Map<String, GalleryCard> byName = new HashMap<>();
  private final ObservableList<GalleryCard> selected = FXCollections.observableArrayList();
  private List<GalleryCard> inOrder = List.of();
  private Optional<Problem> problem = Optional.empty();
  private @Nullable CardPictures pictures;

  CardGrid(GalleryCommands commands, Consumer<Throwable> onFailure) {
    super(GAP, GAP);
    this.commands = commands;
    this.onFailure = onFailure;
    setMinWidth(0);
    widthProperty().addListener((observed, was, now) -> fitCards());
  }

  /** At most two, in the order of their selection. */
  ObservableList<GalleryCard> selected() {
    return selected;
  }

  void show(Optional<Ranking> ranking) {
    Optional<Problem> now = ranking.map(it -> it.evidence().problem());
    if (!now.equals(problem)) {
      problem = now;
      byName.clear();
      selected.clear();
      Optional.ofNullable(pictures).ifPresent(CardPictures::cancel);
      pictures =
          now.map(it -> new CardPictures(it.graphs().get(0).graph(), commands, onFailure))
              .orElse(null);
    }
    inOrder = ranking.map(this::cardsOf).orElse(List.of());
    selected.retainAll(inOrder);
    if (!getChildren().equals(inOrder)) {
      getChildren().retainAll(inOrder);
      inOrder.stream().filter(card -> card.getParent() == null).forEach(getChildren()::add);
      // Moving a card to the front keeps it in the scene, and with it the focus and a click that
      // has begun.
      inOrder.forEach(Node::toFront);
    }
    fitCards();
  }

  private List<GalleryCard> cardsOf(Ranking ranking) {
    List<Goal> goals = RankingText.namedGoals(ranking);
    List<GalleryCard> cards = new ArrayList<>();
    for (Ranking.Place place : ranking.places()) {
      if (place.runs().typical().isPresent()) {
        GalleryCard card = byName.computeIfAbsent(place.name(), name -> newCard(place.runs()));
        card.show(ranking, place, goals);
        cards.add(card);
      }
    }
    return cards;
  }

  private GalleryCard newCard(EntrantRuns runs) {
    GalleryCard card = new GalleryCard(runs, commands);
    card.selected.addListener(
        (observed, was, now) -> {
          selected.remove(card);
          if (now) {
            selected.add(card);
          }
          if (selected.size() > 2) {
            selected.get(0).selected.set(false);
          }
        });
    return card;
  }

  private void fitCards() {
    double room = getWidth() + GAP;
    int columns =
        (int)
            Math.max(
                Math.ceil(room / (MAX_CARD_WIDTH + GAP)),
                Math.min(USUAL_COLUMNS, Math.floor(room / (MIN_CARD_WIDTH + GAP))));
    // The spare pixel keeps rounding from wrapping a row.
    double width = Math.floor(room / columns - GAP) - 1;
    if (width > 0 && pictures != null && getScene() != null) {
      inOrder.forEach(card -> card.fitTo(width));
      double pixels = width * getScene().getWindow().getOutputScaleX();
      pictures.update(inOrder, WIDTH_STEP * (int) Math.ceil(pixels / WIDTH_STEP));
    }
  }
}
