package io.github.tetradssd.report.learned;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.Marks;
import io.github.tetradssd.learning.DirectEffect;
import io.github.tetradssd.learning.EdgeKind;
import io.github.tetradssd.learning.GraphChange;
import io.github.tetradssd.learning.LearnedEdge;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.ObservedResponse;
import io.github.tetradssd.learning.SideEffect;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.page.Table;
import io.github.tetradssd.settings.Task;
import io.github.tetradssd.support.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The tables of a learned graph, for text, HTML and the editor. */
@Internal
public final class LearnedTables {
  private LearnedTables() {}

  /** Returns the graph's edges, or else the pairs that it leaves out, the most probable first. */
  public static List<LearnedEdge> edges(LearnedGraph result, boolean present) {
    return result.edges().stream()
        .filter(edge -> (result.kind(edge.link()) != EdgeKind.ABSENT) == present)
        .sorted(
            Comparator.comparing((LearnedEdge edge) -> result.kind(edge.link()))
                .thenComparingLong(edge -> -Math.round(1000 * edge.probability()))
                .thenComparing(LearnedEdge::likelier))
        .toList();
  }

  /** Returns some edges, each written in its likelier direction. */
  public static Table<LearnedEdge> ofEdges(LearnedGraph result, List<LearnedEdge> edges) {
    return withEffect(
            Table.of(edges)
                .words("Edge", edge -> spelled(result, edge))
                .words("Rests on", edge -> ground(result.kind(edge.link())))
                .help(
                    "An experiment: the first variable was moved, and the second responded."
                        + " Inference: the arrow follows from correlations, or from an experiment"
                        + " on the second variable that did not change the first")
                .chance(
                    "Is there", edge -> edge.probability() > 0 ? edge.probability() : Double.NaN)
                .help("The probability of an edge in either direction")
                .chance(
                    "That way",
                    edge ->
                        result.kind(edge.link()) == EdgeKind.LOOP
                            ? Double.NaN
                            : edge.forward() / edge.probability())
                .help(
                    "If the edge is there, the probability that it points from the first variable"
                        + " to the second"),
            LearnedEdge::effect,
            "If it points that way: the change of the second variable for one unit of the first,"
                + " with its other causes held still. Along a curve it is the mean over the middle"
                + " 90% of the first variable's values")
        .when(
            edges.stream().anyMatch(edge -> result.curved(edge.link()) > Verdicts.PRESENT),
            table ->
                table.words(
                    "Shape",
                    edge -> result.curved(edge.link()) > Verdicts.PRESENT ? "curved" : ""));
  }

  /** Does the same, with the reason for each decision and for any effect that is not stated. */
  public static Table<LearnedEdge> withReasons(LearnedGraph result, List<LearnedEdge> edges) {
    return ofEdges(result, edges)
        .words(
            "Why",
            edge ->
                Words.capitalised(result.reason(edge.link()))
                    + "."
                    + result
                        .whyNoEffect(edge.link())
                        .map(why -> " No effect is stated, since " + why + ".")
                        .orElse(""));
  }

  static String spelled(LearnedGraph result, LearnedEdge edge) {
    return edge.likelier().from() + mark(result.kind(edge.link())) + edge.likelier().to();
  }

  /** Returns the side effects that are more likely than not. */
  public static List<SideEffect> likelySideEffects(LearnedGraph result) {
    return result.sideEffects().stream()
        .filter(effect -> effect.probability() > Verdicts.PRESENT)
        .toList();
  }

  /** Returns some side effects. */
  public static Table<SideEffect> ofSideEffects(List<SideEffect> effects) {
    return withEffect(
        Table.of(effects)
            .words("Treatment", SideEffect::treatment)
            .words("Also moves", SideEffect::variable)
            .chance("Probability", SideEffect::probability),
        SideEffect::effect,
        "How far the treatment moves it, beyond what the graph explains");
  }

  /** Returns some changes from the given graph. */
  public static Table<GraphChange> ofChanges(List<GraphChange> changes) {
    return Table.of(changes)
        .words("Change", change -> Words.id(change.kind()))
        .words("Was", change -> change.kind() == GraphChange.Kind.ADDED ? "" : change.before())
        .words("Is", change -> change.kind() == GraphChange.Kind.DROPPED ? "" : change.after());
  }

  /** Returns the settings that a task has in force. */
  public static Table<Setting> ofSettings(Task task, Settings settings) {
    return Table.of(List.copyOf(task.inForce(settings).keySet()))
        .words("Setting", Setting::label)
        .words("Value", setting -> setting.type().display(task.text(settings, setting)));
  }

  private static <T> Table<T> withEffect(
      Table<T> table, Function<T, Optional<DirectEffect>> effect, String help) {
    return table
        .number(
            "Effect",
            row -> effect.apply(row).map(DirectEffect::size).orElse(Double.NaN),
            Words::measure)
        .help(help)
        .number(
            "Std. error",
            row ->
                effect
                    .apply(row)
                    .map(each -> each.standardError().orElse(Double.NaN))
                    .orElse(Double.NaN),
            Words::measure);
  }

  private static String mark(EdgeKind kind) {
    String symbols =
        switch (kind) {
          case SHOWN, INFERRED -> Marks.FORWARD.toString();
          case OPEN -> Marks.UNDIRECTED.toString();
          case LOOP -> Marks.LOOP;
          case CONFOUNDED -> Marks.BIDIRECTED.toString();
          case ABSENT -> Marks.NO_EDGE;
        };
    return " " + symbols + " ";
  }

  private static String ground(EdgeKind kind) {
    return switch (kind) {
      case SHOWN -> "experiment";
      case INFERRED, OPEN -> "inference";
      case LOOP -> "experiments: a loop";
      case CONFOUNDED -> "experiments: a hidden cause";
      case ABSENT -> "";
    };
  }

  /** Returns the responses of at least some probability, the clearest first. */
  public static List<ObservedResponse> responses(LearnedGraph result, double least) {
    return result.responses(least).stream()
        .sorted(Comparator.comparingDouble(each -> -Math.abs(each.change()) / each.standardError()))
        .toList();
  }

  /** Returns some responses. */
  public static Table<ObservedResponse> ofResponses(List<ObservedResponse> responses) {
    return Table.of(responses)
        .words("Experiment", ObservedResponse::treatment)
        .when(
            responses.stream().anyMatch(each -> !each.target().equals(each.treatment())),
            table -> table.words("Target", ObservedResponse::target))
        .words(
            "Variable",
            each -> each.variable() + each.level().map(level -> " = " + level).orElse(""))
        .number("Change", ObservedResponse::change, change -> Words.fixed(change, 2))
        .help(
            "In the variable's standard deviations within arms. For a dose, it is the change for"
                + " one standard deviation of the target")
        .number("Std. error", ObservedResponse::standardError, error -> Words.fixed(error, 2))
        .chance("Probability", ObservedResponse::probability);
  }
}
