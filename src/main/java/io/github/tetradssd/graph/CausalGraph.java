package io.github.tetradssd.graph;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** An immutable graph of named variables: a DAG, a CPDAG, a PAG, or a graph with loops. */
public final class CausalGraph {
  private final List<String> variables;
  private final List<Link> undirected = new ArrayList<>();
  private final List<Link> bidirected = new ArrayList<>();
  private final List<Arrow> arrows = new ArrayList<>();
  private final Map<String, List<String>> parents = new HashMap<>();
  private final Map<String, List<String>> children = new HashMap<>();
  private final Map<String, List<String>> neighbors = new HashMap<>();
  private final Map<String, List<String>> others = new HashMap<>();
  private final List<Link> withCircles = new ArrayList<>();
  private final SortedMap<Link, Marks> edges;
  private final SortedSet<Link> loops;
  private final EdgeShares probabilities;

  private final Map<String, List<String>> hiddenCauses;

  private CausalGraph(
      List<String> variables,
      SortedMap<Link, Marks> edges,
      SortedSet<Link> loops,
      EdgeShares probabilities,
      Map<String, List<String>> hiddenCauses) {
    this.variables = variables;
    this.edges = edges;
    this.loops = loops;
    this.probabilities = probabilities;
    this.hiddenCauses = hiddenCauses;

    edges.forEach(this::index);
    Collections.sort(arrows);
    for (Arrow arrow : arrows) {
      append(parents, arrow.to(), arrow.from());
      append(children, arrow.from(), arrow.to());
    }
  }

  private void index(Link link, Marks marks) {
    if (loops.contains(link)) {
      arrows.add(new Arrow(link.a(), link.b()));
      arrows.add(new Arrow(link.b(), link.a()));
    } else if (marks.isArrow()) {
      arrows.add(arrowOn(link).orElseThrow());
    } else {
      boolean plain = marks.equals(Marks.UNDIRECTED);
      (plain ? undirected : marks.has(Mark.CIRCLE) ? withCircles : bidirected).add(link);
      append(plain ? neighbors : others, link.a(), link.b());
      append(plain ? neighbors : others, link.b(), link.a());
    }
  }

  /** Starts an empty graph. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the variables in the order given. */
  public List<String> variables() {
    return variables;
  }

  /** Returns the undirected edges, sorted. */
  public List<Link> undirected() {
    return Collections.unmodifiableList(undirected);
  }

  /** Returns the directed edges, sorted. A loop is two opposite arrows. */
  public List<Arrow> arrows() {
    return Collections.unmodifiableList(arrows);
  }

  /** Returns the edges with an arrowhead at both ends, sorted. */
  public List<Link> bidirected() {
    return Collections.unmodifiableList(bidirected);
  }

  /** Returns the circles, sorted. Only a PAG has any. */
  public List<Circle> circles() {
    return withCircles.stream()
        .flatMap(link -> Stream.of(new Circle(link.a(), link.b()), new Circle(link.b(), link.a())))
        .filter(end -> has(Mark.CIRCLE, end.target(), end.neighbor()))
        .sorted()
        .toList();
  }

  /** Returns whether any edge has a circle. */
  @Internal
  public boolean hasCircles() {
    return !withCircles.isEmpty();
  }

  /** Returns the mark at a variable on its edge to another, or nothing if they have no edge. */
  public Optional<Mark> markAt(String variable, String other) {
    return marks(variable, other).map(Marks::first);
  }

  /** Returns whether a variable has a mark on its edge to another. */
  @Internal
  public boolean has(Mark mark, String variable, String other) {
    return markAt(variable, other).orElse(null) == mark;
  }

  /** Returns the marks between two variables, in this order. A loop has a tail at each end. */
  @Internal
  public Optional<Marks> marks(String a, String b) {
    return Optional.ofNullable(edges.get(new Link(a, b))).map(marks -> marks.inOrder(a, b));
  }

  /** Returns whether a pair is joined by an edge with some marks, in the order of its names. */
  @Internal
  public boolean is(Marks marks, Link link) {
    return marks.equals(edges.get(link)) && !loops.contains(link);
  }

  /** Returns the pairs that are joined by two opposite arrows, sorted. */
  @Internal
  public SortedSet<Link> loops() {
    return Collections.unmodifiableSortedSet(loops);
  }

  /**
   * Returns the unmeasured causes that came with the graph, each with the variables that it moves.
   * They are not among its variables.
   */
  @Internal
  public Map<String, List<String>> hiddenCauses() {
    return hiddenCauses;
  }

  /**
   * Returns every joined pair once: the arrows, then the undirected, the bidirected and the other
   * edges.
   */
  @Internal
  public Stream<Link> links() {
    return Stream.of(
            arrows.stream().map(Arrow::link).distinct(),
            undirected.stream(),
            bidirected.stream(),
            withCircles.stream())
        .flatMap(kind -> kind);
  }

  /** Returns a variable's parents, sorted. */
  public List<String> parents(String variable) {
    return Collections.unmodifiableList(parents.getOrDefault(variable, List.of()));
  }

  /** Returns the variables joined to one by an undirected edge, sorted. */
  public List<String> neighbors(String variable) {
    return Collections.unmodifiableList(neighbors.getOrDefault(variable, List.of()));
  }

  /**
   * Returns the variables of which it is open whether one causes them: those at its circles in a
   * PAG, and else its {@link #neighbors}.
   */
  @Internal
  public List<String> undecided(String variable) {
    return hasCircles()
        ? others.getOrDefault(variable, List.of()).stream()
            .filter(other -> has(Mark.CIRCLE, variable, other))
            .toList()
        : neighbors(variable);
  }

  /** Returns this graph with the edge under each of these arrows directed as it says. */
  public CausalGraph with(Collection<Arrow> oriented) {
    if (oriented.isEmpty()) {
      return this;
    }
    SortedMap<Link, Marks> changed = new TreeMap<>(edges);
    for (Arrow arrow : oriented) {
      if (changed.put(arrow.link(), Marks.FORWARD.inOrder(arrow.from(), arrow.to())) == null) {
        throw new InputException("The graph has no edge " + arrow.link() + " to orient.");
      }
    }
    return withEdges(changed);
  }

  /** Returns this graph with other marks at some ends of its edges. */
  @Internal
  public CausalGraph marked(Map<Circle, Mark> marks) {
    SortedMap<Link, Marks> changed = new TreeMap<>(edges);
    marks.forEach(
        (end, mark) ->
            changed.computeIfPresent(
                end.link(),
                (link, old) ->
                    link.a().equals(end.target())
                        ? new Marks(mark, old.second())
                        : new Marks(old.first(), mark)));
    return withEdges(changed);
  }

  /** Returns this graph with some of its edges undirected. */
  @Internal
  public CausalGraph undirecting(Collection<Link> links) {
    SortedMap<Link, Marks> changed = new TreeMap<>(edges);
    links.forEach(link -> changed.replace(link, Marks.UNDIRECTED));
    return withEdges(changed);
  }

  /** Returns this graph without some of its edges. */
  @Internal
  public CausalGraph without(Collection<Link> links) {
    SortedMap<Link, Marks> changed = new TreeMap<>(edges);
    links.forEach(changed::remove);
    return withEdges(changed);
  }

  /** Returns this graph with other names for its variables. */
  @Internal
  public CausalGraph renamed(UnaryOperator<String> name) {
    Builder builder = builder();
    variables.forEach(variable -> builder.variable(name.apply(variable)));
    edges
        .keySet()
        .forEach(link -> builder.edge(name.apply(link.a()), mark(link), name.apply(link.b())));
    hiddenCauses.forEach(
        (cause, moved) -> {
          builder.hiddenCause(cause);
          moved.forEach(variable -> builder.arrow(cause, name.apply(variable)));
        });
    builder.probabilities = probabilities.renamed(name);
    return builder.build();
  }

  /**
   * Returns the share of a bootstrap's graphs that join two variables by a mark, where {@code ...}
   * means no edge. It is empty if the search gave no shares for this pair.
   */
  public OptionalDouble probability(String a, String mark, String b) {
    return probabilities.of(a, mark, b);
  }

  /** Returns the share of a bootstrap's graphs that have an edge just as this graph has it. */
  @Internal
  public OptionalDouble stability(Link edge) {
    OptionalDouble share =
        probability(edge.a(), requireNonNull(edges.get(edge)).toString(), edge.b());
    return probabilities.isEmpty() ? share : OptionalDouble.of(share.orElse(0));
  }

  /** Returns whether a bootstrap gave any edge a probability. */
  @Internal
  public boolean hasProbabilities() {
    return !probabilities.isEmpty();
  }

  /** Returns the arrow that joins two variables, if they are joined by one. */
  @Internal
  public Optional<Arrow> arrowOn(Link link) {
    Marks marks = edges.get(link);
    return Marks.FORWARD.equals(marks)
        ? Optional.of(new Arrow(link.a(), link.b()))
        : Marks.BACKWARD.equals(marks)
            ? Optional.of(new Arrow(link.b(), link.a()))
            : Optional.empty();
  }

  /**
   * Returns the symbols between the ends of a link, in their order, which {@link Builder#edge}
   * reads.
   */
  @Internal
  public String mark(Link link) {
    return loops.contains(link)
        ? Marks.LOOP
        : marks(link.a(), link.b()).map(Marks::toString).orElse(Marks.NO_EDGE);
  }

  /** Returns an edge as Tetrad writes it, with a single arrowhead on the right. */
  @Internal
  public String spell(Link link) {
    return marks(link.a(), link.b())
        .filter(marks -> marks.first() == Mark.ARROW && marks.second() != Mark.ARROW)
        .map(marks -> marks.reversed().between(link.b(), link.a()))
        .orElseGet(() -> link.a() + " " + mark(link) + " " + link.b());
  }

  /** Returns the variables joined to one by an edge of any kind, sorted. */
  @Internal
  public List<String> adjacent(String variable) {
    return Stream.of(parents, children, neighbors, others)
        .flatMap(lists -> lists.getOrDefault(variable, List.of()).stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** Returns a variable's children, sorted. */
  @Internal
  public List<String> children(String variable) {
    return children.getOrDefault(variable, List.of());
  }

  /** Returns whether an edge of any kind joins two variables. */
  @Internal
  public boolean isAdjacent(String a, String b) {
    return edges.containsKey(new Link(a, b));
  }

  /** Returns the first other parent of an arrow's head with which it forms a v-structure. */
  @Internal
  public Optional<String> collidesWith(Arrow arrow) {
    return parents(arrow.to()).stream()
        .filter(other -> !other.equals(arrow.from()) && !isAdjacent(other, arrow.from()))
        .findFirst();
  }

  private CausalGraph withEdges(SortedMap<Link, Marks> changed) {
    SortedSet<Link> kept = new TreeSet<>(loops);
    kept.removeIf(link -> !Marks.UNDIRECTED.equals(changed.get(link)));
    return new CausalGraph(variables, changed, kept, probabilities, hiddenCauses);
  }

  private static void append(Map<String, List<String>> lists, String key, String value) {
    lists.computeIfAbsent(key, k -> new ArrayList<>()).add(value);
  }

  /** Collects variables and edges. An edge adds its ends if they are new. */
  public static final class Builder {
    private final Set<String> variables = new LinkedHashSet<>();
    private final SortedMap<Link, Marks> edges = new TreeMap<>();
    private final SortedSet<Link> loops = new TreeSet<>();
    private final SortedMap<String, SortedSet<String>> hiddenCauses = new TreeMap<>();
    private EdgeShares probabilities = new EdgeShares();

    private Builder() {}

    /** Adds a variable, whose name must be new. */
    public Builder variable(String name) {
      if (!add(name)) {
        throw new InputException(
            "the name " + Words.quote(name) + " is repeated. Give each variable its own name.");
      }
      return this;
    }

    /**
     * Adds an edge written as in Tetrad: {@code ---}, {@code -->}, {@code <--}, {@code <->}, or one
     * with a circle such as {@code o->}. The short forms {@code --}, {@code ->} and {@code <-} are
     * accepted too, and a bootstrap's {@code ...} adds just the ends. Two opposite arrows make a
     * loop, which may also be written {@code <=>}.
     *
     * @throws InputException if the edge joins a variable to itself, or contradicts an earlier one
     */
    public Builder edge(String a, String mark, String b) {
      return switch (mark) {
        case Marks.NO_EDGE -> ends(a, mark, b);
        case Marks.LOOP -> arrow(a, b).arrow(b, a);
        default -> edge(a, Marks.read(a, mark, b), b);
      };
    }

    /** Adds an edge. */
    @Internal
    public Builder edge(String a, Marks marks, String b) {
      if (hiddenCauses.containsKey(a) || hiddenCauses.containsKey(b)) {
        return hiddenCauses.containsKey(a)
            ? fromHidden(a, marks, b)
            : fromHidden(b, marks.reversed(), a);
      }
      ends(a, marks.toString(), b);
      Link link = new Link(a, b);
      Marks own = marks.inOrder(a, b);
      Marks earlier = edges.putIfAbsent(link, own);
      if (own.isArrow() && (own.reversed().equals(earlier) || loops.contains(link))) {
        edges.put(link, Marks.UNDIRECTED);
        loops.add(link);
      } else if (earlier != null && (!earlier.equals(own) || loops.contains(link))) {
        throw new InputException(
            "the edge "
                + spell(a, marks.toString(), b)
                + " contradicts an earlier edge between the same variables. Keep one; an edge of"
                + " unknown direction is written ---.");
      }
      return this;
    }

    /** Adds an arrow. */
    @Internal
    public Builder arrow(String from, String to) {
      return edge(from, Marks.FORWARD, to);
    }

    /** Names a cause that was not measured. This must come before its arrows are added. */
    @Internal
    public Builder hiddenCause(String name) {
      hiddenCauses.putIfAbsent(name, new TreeSet<>());
      return this;
    }

    /** Records the share of a bootstrap's graphs that have an edge with a mark of {@link #edge}. */
    public Builder probability(String a, String mark, String b, double share) {
      return shares(List.of(new Share(a, mark, b, share)));
    }

    /**
     * Records all that one edge lists. Tetrad may list a mark several times, with different
     * properties, and those shares add up.
     */
    @Internal
    public Builder shares(List<Share> listed) {
      probabilities.put(listed);
      return this;
    }

    /** Returns the graph. */
    public CausalGraph build() {
      SortedMap<String, List<String>> hidden = new TreeMap<>();
      hiddenCauses.forEach((cause, moved) -> hidden.put(cause, List.copyOf(moved)));
      return new CausalGraph(
          List.copyOf(variables),
          new TreeMap<>(edges),
          new TreeSet<>(loops),
          probabilities.renamed(name -> name),
          Collections.unmodifiableMap(hidden));
    }

    private Builder ends(String a, String mark, String b) {
      if (a.equals(b)) {
        throw new InputException(
            "the edge " + spell(a, mark, b) + " joins a variable to itself. Remove it.");
      }
      add(a);
      add(b);
      return this;
    }

    /** Leaving out a hidden variable that has causes would lose the paths through it. */
    private Builder fromHidden(String cause, Marks marks, String variable) {
      if (!marks.equals(Marks.FORWARD) || hiddenCauses.containsKey(variable)) {
        throw new InputException(
            "the edge "
                + spell(cause, marks.toString(), variable)
                + " cannot be used, because "
                + cause
                + " is latent. A latent variable may only point to measured ones. Give a graph of"
                + " the measured variables, such as the PAG from FCI.");
      }
      add(variable);
      requireNonNull(hiddenCauses.get(cause)).add(variable);
      return this;
    }

    private static String spell(String a, String mark, String b) {
      return Words.oneLine(a + " " + mark + " " + b);
    }

    private boolean add(String name) {
      if (name.isBlank()) {
        throw new InputException("a variable has no name. Name every variable.");
      }
      boolean added = variables.add(name);
      if (variables.size() > Limits.VARIABLES) {
        throw new InputException(
            "the graph has more than "
                + Words.count(Limits.VARIABLES, "variable")
                + ", which is the limit. Plan a part of it.");
      }
      return added;
    }
  }
}
