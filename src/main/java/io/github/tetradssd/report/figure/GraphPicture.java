package io.github.tetradssd.report.figure;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.bench.EdgeMatch;
import io.github.tetradssd.bench.Rehearsal;
import io.github.tetradssd.experiment.OrientedEdge;
import io.github.tetradssd.experiment.TestOutcome;
import io.github.tetradssd.experiment.Verification;
import io.github.tetradssd.experiment.VerifiedArrow;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.chain.ChainComponent;
import io.github.tetradssd.learning.EdgeKind;
import io.github.tetradssd.learning.HiddenCause;
import io.github.tetradssd.learning.LearnedEdge;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.report.figure.Drawing.Style;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A result's graph with a style for each edge, of which any connected part can be drawn. */
@Internal
public final class GraphPicture {
  /** What the styles of a plan's picture mean. */
  public static final String PLAN_KEY =
      "Targets are filled, with their sample sizes. Black edges will be tested, dashed ones are"
          + " left open, and thin grey arrows are taken on trust.";

  /** What the styles of an orientation's picture mean. */
  public static final String RESULT_KEY =
      "Targets are filled. Black arrows were tested, thick purple ones were turned, blue ones are"
          + " implied, and thin grey ones are merely trusted. Dashed orange edges are open, and"
          + " dashed grey ones were removed.";

  /** What the styles of a learned graph's picture mean. */
  public static final String LEARNED_KEY =
      "Thick black arrows were shown by an experiment, and thin blue ones are inferred. Orange"
          + " edges have no clear direction, and dashed ones are doubtful. Two heads mean a loop if"
          + " purple, and a hidden cause if grey. A dashed oval is a hidden cause of up to 20"
          + " variables.";

  /** What the styles of a rehearsal's picture mean. */
  public static final String REHEARSAL_KEY =
      "Black arrows are right, and thick purple ones are backward. Solid orange edges are true but"
          + " undirected, dashed orange ones are false, and dashed grey ones were missed.";

  private static final int MOST_PARTS = 12;

  /** An edge that is less probable than this looks doubtful. */
  private static final double SURE = 0.95;

  /** Up to this many variables are readable on a page without zooming. */
  private static final int READABLE = 20;

  /** And this many in a pane of the editor. */
  private static final int IN_A_PANE = 12;

  private final Map<Link, Drawing.Edge> edges = new TreeMap<>();
  private final Map<String, SortedSet<String>> adjacent = new HashMap<>();
  private final Map<String, Integer> sizes = new HashMap<>();
  private final Set<String> hidden = new HashSet<>();

  /** The edges that the result is about, as against those that it takes on trust. */
  private final List<Link> subjects = new ArrayList<>();

  private GraphPicture(CausalGraph graph) {
    graph.links().forEach(link -> put(graph, link, Style.TRUSTED));
  }

  /** Returns the picture of a plan. */
  public static GraphPicture of(Plan plan) {
    GraphPicture picture = new GraphPicture(plan.graph());
    picture.subjects.addAll(plan.graph().undirected());
    picture.subjects.addAll(plan.verified());
    picture.subjects.forEach(link -> picture.put(plan.graph(), link, Style.TESTED));
    plan.openEdges().forEach(open -> picture.put(plan.graph(), open.edge(), Style.OPEN));
    plan.experiments().forEach(e -> picture.sizes.put(e.variable(), e.n()));
    return picture;
  }

  /** Returns the picture of what experiments showed. */
  public static GraphPicture of(Verification result) {
    CausalGraph graph = result.orientation().graph();
    GraphPicture picture = new GraphPicture(graph);
    for (OrientedEdge edge : result.orientation().edges()) {
      picture.add(
          graph,
          edge.edge(),
          edge.tests(),
          switch (edge.basis()) {
            case TESTED -> Style.TESTED;
            case IMPLIED -> Style.IMPLIED;
            default -> Style.OPEN;
          });
    }
    for (VerifiedArrow arrow : result.arrows()) {
      picture.add(
          graph,
          arrow.arrow().link(),
          arrow.tests(),
          switch (arrow.verdict()) {
            case CONFIRMED -> Style.TESTED;
            case REVERSED -> arrow.bidirected() ? Style.TESTED : Style.TURNED;
            case UNSUPPORTED -> arrow.bidirected() ? Style.TESTED : Style.REMOVED;
            case CONFLICT -> Style.OPEN;
            case INCONCLUSIVE, UNTESTED -> Style.TRUSTED;
          });
    }
    return picture;
  }

  /** Returns the picture of a learned graph. */
  public static GraphPicture of(LearnedGraph result) {
    GraphPicture picture = new GraphPicture(result.graph());
    for (LearnedEdge edge : result.edges()) {
      EdgeKind kind = result.kind(edge.link());
      if (kind != EdgeKind.ABSENT) {
        picture.add(
            result.graph(),
            edge.link(),
            List.of(),
            switch (kind) {
              case SHOWN -> Style.SHOWN;
              case INFERRED -> edge.probability() >= SURE ? Style.INFERRED : Style.DOUBTFUL;
              case LOOP -> Style.LOOP;
              case CONFOUNDED, ABSENT -> Style.REMOVED;
              case OPEN -> edge.probability() >= SURE ? Style.UNDIRECTED : Style.OPEN;
            });
      }
    }
    for (HiddenCause cause : result.hiddenCauses()) {
      picture.hidden.add(cause.name());
      // The arrows of a cause of nearly everything would hide the graph.
      for (String variable :
          cause.variables().size() > READABLE ? List.<String>of() : cause.variables()) {
        picture.add(
            CausalGraph.builder().edge(cause.name(), "-->", variable).build(),
            new Link(cause.name(), variable),
            List.of(),
            Style.REMOVED);
      }
    }
    return picture;
  }

  /** Returns the picture of a rehearsal's graph against the truth. */
  public static GraphPicture of(Rehearsal rehearsal) {
    GraphPicture picture = new GraphPicture(rehearsal.after());
    for (Link pair :
        rehearsal.pairs().stream()
            .filter(
                each ->
                    EdgeMatch.of(each, rehearsal.after(), rehearsal.truth()) != EdgeMatch.ABSENT)
            .toList()) {
      EdgeMatch match = EdgeMatch.of(pair, rehearsal.after(), rehearsal.truth());
      picture.add(
          match == EdgeMatch.MISSING ? rehearsal.truth() : rehearsal.after(),
          pair,
          List.of(),
          switch (match) {
            case RIGHT -> Style.TESTED;
            case BACKWARD -> Style.TURNED;
            case UNDIRECTED -> Style.UNDIRECTED;
            case FALSE -> Style.OPEN;
            case MISSING, ABSENT -> Style.REMOVED;
          });
    }
    return picture;
  }

  /**
   * Draws the largest connected parts. Of one that is too large, it draws the surroundings of its
   * busiest variable.
   */
  public List<Drawing> largestParts() {
    return ChainComponent.joining(subjects).stream()
        .map(ChainComponent::variables)
        .sorted(Comparator.comparingInt(part -> -part.size()))
        .limit(MOST_PARTS)
        .map(
            part ->
                part.size() <= Drawing.MOST_VARIABLES
                    ? part
                    : nearest(
                        List.of(
                            Collections.max(
                                part,
                                Comparator.comparingInt(
                                    v -> requireNonNull(adjacent.get(v)).size()))),
                        2 * READABLE))
        .map(this::draw)
        .toList();
  }

  /** Draws all the variables that have an edge, or if they are too many, the largest part. */
  public Optional<Drawing> whole() {
    return adjacent.size() > 2 * READABLE || adjacent.isEmpty()
        ? largestParts().stream().findFirst()
        : Optional.of(draw(adjacent.keySet().stream().sorted().toList()));
  }

  /**
   * Draws the whole graph if that is readable, and else the surroundings of the result's first
   * edge.
   */
  public Optional<Drawing> overview() {
    return adjacent.size() <= READABLE ? whole() : subjects.stream().findFirst().map(this::around);
  }

  /** Draws some connected variables in their context, unless they are too many. */
  public Optional<Drawing> around(Collection<String> variables) {
    return variables.size() > Drawing.MOST_VARIABLES
        ? Optional.empty()
        : Optional.of(draw(inContext(variables)));
  }

  /** Draws some connected variables alone, unless they are too many. */
  public Optional<Drawing> only(List<String> variables) {
    return variables.size() > Drawing.MOST_VARIABLES
        ? Optional.empty()
        : Optional.of(draw(variables));
  }

  /** Draws the surroundings of an edge. */
  public Drawing around(Link edge) {
    return draw(nearest(List.of(edge.a(), edge.b()), IN_A_PANE));
  }

  /**
   * Draws each connected set of the result's own edges that has a target, unless it is too large.
   */
  public List<Drawing> parts() {
    return ChainComponent.joining(subjects).stream()
        .map(ChainComponent::variables)
        .filter(
            part ->
                part.size() <= Drawing.MOST_VARIABLES && part.stream().anyMatch(sizes::containsKey))
        .map(this::inContext)
        .distinct()
        .map(this::draw)
        .toList();
  }

  /**
   * Adds all that is connected to some variables if that is readable, and else what is adjacent if
   * that is.
   */
  private List<String> inContext(Collection<String> variables) {
    List<String> whole = nearest(variables, READABLE + 1);
    List<String> near =
        Stream.concat(
                variables.stream(),
                variables.stream().flatMap(v -> requireNonNull(adjacent.get(v)).stream()))
            .distinct()
            .sorted()
            .toList();
    return whole.size() <= READABLE
        ? whole
        : near.size() <= READABLE ? near : variables.stream().sorted().toList();
  }

  private List<String> nearest(Collection<String> start, int most) {
    List<String> found = new ArrayList<>(start);
    for (int i = 0; i < found.size(); i++) {
      for (String next : adjacent.getOrDefault(found.get(i), Collections.emptySortedSet())) {
        if (found.size() < most && !found.contains(next)) {
          found.add(next);
        }
      }
    }
    return found.stream().sorted().toList();
  }

  private Drawing draw(List<String> variables) {
    return Drawing.of(
        variables,
        sizes,
        hidden,
        variables.stream()
            .flatMap(
                a ->
                    variables.stream()
                        .filter(b -> a.compareTo(b) < 0)
                        .map(b -> edges.get(new Link(a, b))))
            .filter(Objects::nonNull)
            .toList());
  }

  private void add(CausalGraph graph, Link link, List<TestOutcome> tests, Style style) {
    subjects.add(link);
    put(graph, link, style);
    tests.forEach(test -> sizes.merge(test.target(), test.n(), Math::max));
  }

  private void put(CausalGraph graph, Link link, Style style) {
    edges.put(
        link,
        graph
            .arrowOn(link)
            .map(arrow -> new Drawing.Edge(arrow.from(), arrow.to(), 1, style))
            .orElse(
                new Drawing.Edge(
                    link.a(),
                    link.b(),
                    style == Style.LOOP || graph.mark(link).equals("<->") ? 2 : 0,
                    style)));
    adjacent.computeIfAbsent(link.a(), key -> new TreeSet<>()).add(link.b());
    adjacent.computeIfAbsent(link.b(), key -> new TreeSet<>()).add(link.a());
  }
}
