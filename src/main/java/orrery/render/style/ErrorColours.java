package orrery.render.style;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import orrery.experiment.alignment.NodeMatch;
import orrery.experiment.error.LayoutErrors;
import orrery.experiment.error.StressErrors;
import orrery.graph.Attribute;
import orrery.graph.Graph;
import orrery.graph.Layout;

/**
 * Colours that show where a graph's layouts are wrong: nodes by their share of the stress, and
 * edges by their stretch.
 *
 * <p>A share is shown as √(n × share), the root-mean-square relative error of the node's distances
 * to the others.
 */
public final class ErrorColours {

  private static final double MAX_STRETCH = 2;

  /**
   * Differences in error: below the first there is a tie, and from the second the colour is full.
   */
  private static final double TIE = 0.001;

  private static final double CLEAR_LEAD = 0.04;

  private static final double TRAILING_SIZE = 0.6;

  private static final int STEPS = 128;
  private static final int[] ERROR_STEPS = steps(ErrorColours::errorColour);
  private static final int[] STRETCH_STEPS = steps(ErrorColours::stretchColour);

  private static final Legend STRETCH_LEGEND =
      Legend.ramp("Stretch of edges", ErrorColours::stretchColour, "½", 0.5, "1", "2");

  private final Graph graph;
  private final StressErrors errors;

  /**
   * One of two overlaid layouts.
   *
   * @param name a short one, for the legend
   */
  public record Contender(String name, ErrorColours errors, Layout layout, Style style) {}

  ErrorColours(Graph graph, @Nullable Attribute lengths) {
    this.graph = graph;
    errors = StressErrors.of(graph, lengths);
  }

  /**
   * The styles of two overlaid layouts: a node has its layout's colour where its error is the lower
   * of the two, the fuller the greater the lead, and is grey and smaller elsewhere.
   */
  public static List<Style> compare(Contender first, Contender second, NodeMatch match) {
    double[] firstErrors = first.errors.nodeErrors(first.errors.errors.measure(first.layout));
    double[] secondErrors = second.errors.nodeErrors(second.errors.errors.measure(second.layout));
    double[] firstLeads = new double[firstErrors.length];
    double[] secondLeads = new double[secondErrors.length];
    for (int pair = 0; pair < match.size(); pair++) {
      double lead = secondErrors[match.movingNode(pair)] - firstErrors[match.fixedNode(pair)];
      firstLeads[match.fixedNode(pair)] = lead;
      secondLeads[match.movingNode(pair)] = -lead;
    }
    Legend legend =
        new Legend(
            "Nodes with the lower error",
            Legend.Kind.CATEGORIES,
            List.of(
                entry(first, firstLeads, match.size()),
                entry(second, secondLeads, match.size()),
                new Legend.Entry("no better than the other", Palette.NEUTRAL)));
    return List.of(
        leading(first.style, firstLeads, legend), leading(second.style, secondLeads, legend));
  }

  ErrorScale scaleEndingAt(Layout last) {
    return ErrorScale.spanning(nodeErrors(errors.measure(last)));
  }

  Style applyTo(Style style, Layout layout, ErrorScale scale) {
    LayoutErrors measured = errors.measure(layout);
    double[] nodeErrors = nodeErrors(measured);
    int[] nodes = new int[nodeErrors.length];
    Arrays.setAll(nodes, node -> step(ERROR_STEPS, scale.fraction(nodeErrors[node])));
    double[] stretches = measured.linkStretches();
    double perLog = 0.5 / Math.log(MAX_STRETCH);
    int[] edges = new int[graph.edgeCount()];
    for (int edge = 0; edge < edges.length; edge++) {
      int link = graph.linkOfEdge(edge);
      edges[edge] =
          link < 0
              ? Palette.MISSING
              : step(STRETCH_STEPS, 0.5 + perLog * Math.log(stretches[link]));
    }
    return style
        .withColours(new NodeColours(nodes, NodeColours.Meaning.QUANTITY, legend(scale)))
        .withEdges(style.edges().withColours(new EdgeColours(edges, STRETCH_LEGEND)));
  }

  private static Legend legend(ErrorScale scale) {
    return Legend.ramp(
        "RMS error of distances",
        ErrorColours::errorColour,
        percent(scale.low()),
        scale.highFraction(),
        percent(scale.high()),
        percent(scale.top()));
  }

  private static String percent(double fraction) {
    return Math.round(100 * fraction) + "%";
  }

  private double[] nodeErrors(LayoutErrors measured) {
    return Arrays.stream(measured.nodeShares())
        .map(share -> Math.sqrt(graph.nodeCount() * share))
        .toArray();
  }

  private static Legend.Entry entry(Contender contender, double[] leads, int compared) {
    long wins = Arrays.stream(leads).filter(lead -> lead > TIE).count();
    return new Legend.Entry(
        percent((double) wins / Math.max(1, compared)) + " in " + contender.name,
        contender.style.nodeColour());
  }

  private static Style leading(Style style, double[] leads, Legend legend) {
    int[] colours = new int[leads.length];
    Arrays.setAll(
        colours,
        node ->
            leads[node] > TIE
                ? Palette.mix(
                    Palette.NEUTRAL,
                    style.nodeColour(),
                    Math.min(1, 0.55 + 0.45 * leads[node] / CLEAR_LEAD))
                : Palette.NEUTRAL);
    NodeSizes sizes =
        NodeSizes.scaled(
            style.sizes(), leads.length, node -> leads[node] > TIE ? 1 : TRAILING_SIZE);
    return style
        .withSizes(sizes)
        .withColours(new NodeColours(colours, NodeColours.Meaning.QUANTITY, legend))
        .with(Style.Part.TINTED_EDGES, true);
  }

  private static int errorColour(double fraction) {
    return Palette.along(
        fraction,
        0xFF3B6CB0,
        0xFF3596B8,
        0xFF45BDA0,
        0xFFA9D160,
        0xFFF0D63C,
        0xFFF8A22C,
        0xFFF5702A,
        0xFFE8382F,
        0xFFB3123A);
  }

  private static int stretchColour(double fraction) {
    return Palette.along(
        fraction,
        0xFF2E8BFF,
        0xFF4A85CF,
        0xFF64789A,
        Palette.NEUTRAL,
        0xFF8A7085,
        0xFFC8609F,
        0xFFFF4FC0);
  }

  private static int[] steps(DoubleToIntFunction colourAt) {
    return IntStream.rangeClosed(0, STEPS)
        .map(step -> colourAt.applyAsInt((double) step / STEPS))
        .toArray();
  }

  private static int step(int[] steps, double fraction) {
    return Double.isNaN(fraction)
        ? Palette.MISSING
        : steps[(int) (0.5 + STEPS * Math.max(0, Math.min(1, fraction)))];
  }
}
