package io.github.tetradssd.report.figure;

import io.github.tetradssd.Internal;
import io.github.tetradssd.bench.EdgeMatch;
import io.github.tetradssd.bench.Rehearsal;
import io.github.tetradssd.experiment.OrientedEdge;
import io.github.tetradssd.experiment.TestOutcome;
import io.github.tetradssd.experiment.Verification;
import io.github.tetradssd.experiment.VerifiedArrow;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.Mark;
import io.github.tetradssd.graph.Marks;
import io.github.tetradssd.learning.EdgeKind;
import io.github.tetradssd.learning.HiddenCause;
import io.github.tetradssd.learning.LearnedEdge;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.support.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Gives each task's graph its styles. */
@Internal
public final class GraphPictures {
  /** An edge that is less probable than this looks doubtful. */
  public static final double SURE = 0.95;

  /** The arrows of a cause of more variables than this would hide the graph. */
  private static final int MOST_HIDDEN_ARROWS = 20;

  private GraphPictures() {}

  /**
   * Returns the picture of a plan. An arrow that is to be verified looks open, and keeps its head.
   */
  public static GraphPicture of(Plan plan) {
    CausalGraph graph = plan.graph();
    GraphPicture picture = asGiven(graph);
    plan.verified().forEach(link -> picture.put(edge(graph, link, EdgeStyle.OPEN)));
    plan.openEdges().forEach(open -> picture.put(edge(graph, open.edge(), EdgeStyle.UNTESTED)));
    plan.experiments().forEach(each -> size(picture, each.variable(), each.n()));
    return picture;
  }

  /** Returns the picture of what a plan's experiments showed. */
  public static GraphPicture of(Verification result) {
    CausalGraph graph = result.orientation().graph();
    GraphPicture picture = asGiven(graph);
    Map<String, Integer> sizes = new HashMap<>();

    for (OrientedEdge edge : result.orientation().edges()) {
      edge.tests().forEach(test -> sizes.merge(test.target(), test.n(), Math::max));
      if (edge.basis() == OrientedEdge.Basis.TESTED) {
        tested(picture, graph, edge.edge(), edge.tests());
      }
    }
    for (VerifiedArrow arrow : result.arrows()) {
      Link link = arrow.arrow().link();
      arrow.tests().forEach(test -> sizes.merge(test.target(), test.n(), Math::max));
      if (!graph.isAdjacent(link.a(), link.b())) {
        picture.put(edge(graph, link, EdgeStyle.GONE));
      } else if (Set.of(VerifiedArrow.Verdict.CONFIRMED, VerifiedArrow.Verdict.REVERSED)
          .contains(arrow.verdict())) {
        tested(picture, graph, link, arrow.tests());
      }
    }
    sizes.forEach((target, n) -> size(picture, target, n));
    return picture;
  }

  /**
   * Returns the picture of a learned graph, with the targets of its experiments. A treatment with
   * no measured target is a node of its own, if it has an arrow.
   *
   * @param names gives the name to draw for a treatment's label
   */
  public static GraphPicture of(LearnedGraph result, UnaryOperator<String> names) {
    GraphPicture picture = edgesOf(result);
    Responses responses = result.measured().responses();
    responses.contrasts().stream()
        .flatMap(contrast -> contrast.targets().stream())
        .map(responses.study()::name)
        .forEach(target -> picture.mark(target, Drawing.Role.TARGET, ""));
    result
        .outcome()
        .ifPresent(outcome -> picture.mark(outcome.variable(), Drawing.Role.PLAIN, "outcome"));
    Set<String> variables = Set.copyOf(picture.variables());
    Set<Arrow> shown =
        result.responses(responses.gamma()).stream()
            .map(each -> new Arrow(each.treatment(), each.variable()))
            .collect(Collectors.toSet());
    UnaryOperator<String> node =
        label ->
            names.apply(label) + (variables.contains(names.apply(label)) ? " (treatment)" : "");
    for (Arrow arrow : result.treatmentArrows()) {
      picture.mark(node.apply(arrow.from()), Drawing.Role.TREATMENT, "");
      picture.put(
          new Drawing.Edge(
              node.apply(arrow.from()),
              arrow.to(),
              Marks.FORWARD,
              shown.contains(arrow) ? EdgeStyle.SHOWN : EdgeStyle.INFERRED,
              ""));
    }
    return picture;
  }

  /** Returns the picture of the graph so far, with the proposed targets. */
  public static GraphPicture of(Proposal proposal) {
    GraphPicture picture = edgesOf(proposal.today());
    Map<String, Integer> sizes = new HashMap<>();
    proposal
        .experiments()
        .forEach(
            each -> each.targets().forEach(target -> sizes.merge(target, each.n(), Integer::sum)));
    sizes.keySet().retainAll(Set.copyOf(proposal.today().graph().variables()));
    sizes.forEach((target, n) -> size(picture, target, n));
    return picture;
  }

  /** Returns the picture of a rehearsal's graph against the truth. */
  public static GraphPicture of(Rehearsal rehearsal) {
    GraphPicture picture = asGiven(rehearsal.after());
    for (Link pair : rehearsal.pairs()) {
      switch (EdgeMatch.of(pair, rehearsal.after(), rehearsal.truth())) {
        case RIGHT -> picture.put(edge(rehearsal.after(), pair, EdgeStyle.RIGHT));
        case BACKWARD, FALSE -> picture.put(edge(rehearsal.after(), pair, EdgeStyle.WRONG));
        case MISSING -> picture.put(edge(rehearsal.truth(), pair, EdgeStyle.GONE));
        default -> {}
      }
    }
    return picture;
  }

  private static GraphPicture edgesOf(LearnedGraph result) {
    GraphPicture picture = asGiven(result.graph());
    for (LearnedEdge edge : result.edges()) {
      EdgeKind kind = result.kind(edge.link());
      String tail = edge.likelier().from();
      String head = edge.likelier().to();
      if (kind != EdgeKind.LOOP
          && edge.isPresent()
          && edge.probability() < Math.min(SURE, result.settings().gamma().orElse(SURE))) {
        picture.put(
            doubtful(
                edge.likelier(),
                edge.isArrow() ? Marks.FORWARD : Marks.UNDIRECTED,
                edge.probability()));
      } else if (kind == EdgeKind.SHOWN) {
        picture.put(new Drawing.Edge(tail, head, Marks.FORWARD, EdgeStyle.SHOWN, ""));
      } else if (kind == EdgeKind.OPEN) {
        picture.put(new Drawing.Edge(tail, head, Marks.UNDIRECTED, EdgeStyle.OPEN, ""));
      }
    }
    for (HiddenCause cause : result.hiddenCauses()) {
      boolean wide = cause.variables().size() > MOST_HIDDEN_ARROWS;
      picture.mark(
          cause.name(),
          Drawing.Role.HIDDEN,
          wide ? "moves " + Words.count(cause.variables().size(), "variable") : "");
      cause.variables().stream()
          .filter(variable -> !wide)
          .forEach(
              variable ->
                  picture.put(
                      new Drawing.Edge(
                          cause.name(), variable, Marks.FORWARD, EdgeStyle.HIDDEN, "")));
    }
    return picture;
  }

  /** Until more is known, an arrow is inferred. */
  private static GraphPicture asGiven(CausalGraph graph) {
    GraphPicture picture = new GraphPicture(graph.variables());
    graph.arrows().forEach(arrow -> picture.put(edge(graph, arrow.link(), EdgeStyle.INFERRED)));
    graph.undirected().forEach(link -> picture.put(edge(graph, link, EdgeStyle.OPEN)));
    graph.bidirected().forEach(link -> picture.put(edge(graph, link, EdgeStyle.HIDDEN)));
    graph.circles().forEach(circle -> picture.put(edge(graph, circle.link(), EdgeStyle.CIRCLE)));
    graph
        .loops()
        .forEach(
            link ->
                picture.put(
                    new Drawing.Edge(link.a(), link.b(), Marks.BIDIRECTED, EdgeStyle.LOOP, "")));
    return picture;
  }

  /** An edge with a single arrowhead runs towards it, so that causes are laid out first. */
  private static Drawing.Edge edge(CausalGraph graph, Link link, EdgeStyle style) {
    Marks marks = graph.marks(link.a(), link.b()).orElse(Marks.UNDIRECTED);
    return marks.first() == Mark.ARROW && marks.second() != Mark.ARROW
        ? new Drawing.Edge(link.b(), link.a(), marks.reversed(), style, "")
        : new Drawing.Edge(link.a(), link.b(), marks, style, "");
  }

  private static void size(GraphPicture picture, String target, int n) {
    picture.mark(target, Drawing.Role.TARGET, "n = " + Words.whole(n));
  }

  /**
   * Decisive evidence can leave a direction far from sure, if it was unlikely before. An arrow is
   * as sure as its best test makes it.
   */
  private static void tested(
      GraphPicture picture, CausalGraph graph, Link link, List<TestOutcome> tests) {
    graph
        .arrowOn(link)
        .ifPresent(
            arrow -> {
              ToDoubleFunction<TestOutcome> chance =
                  test ->
                      test.target().equals(arrow.to())
                          ? test.posteriorH0()
                          : 1 - test.posteriorH0();
              tests.stream()
                  .max(Comparator.comparingDouble(chance))
                  .ifPresent(
                      best ->
                          picture.put(
                              chance.applyAsDouble(best) < SURE
                                  ? doubtful(arrow, Marks.FORWARD, chance.applyAsDouble(best))
                                  : edge(
                                      graph,
                                      link,
                                      best.target().equals(arrow.from())
                                          ? EdgeStyle.SHOWN
                                          : EdgeStyle.INFERRED)));
            });
  }

  private static Drawing.Edge doubtful(Arrow arrow, Marks marks, double probability) {
    return new Drawing.Edge(
        arrow.from(),
        arrow.to(),
        marks,
        EdgeStyle.DOUBTFUL,
        Words.fixed(Math.floor(100 * probability) / 100, 2));
  }
}
