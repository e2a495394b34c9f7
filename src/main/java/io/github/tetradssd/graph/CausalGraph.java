package io.github.tetradssd.graph;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** An immutable graph of named variables with undirected, directed and bidirected edges. */
public final class CausalGraph {
  private final List<String> variables;
  private final List<Link> undirected = new ArrayList<>();
  private final List<Link> bidirected = new ArrayList<>();
  private final List<Arrow> arrows = new ArrayList<>();
  private final Map<String, List<String>> parents = new HashMap<>();
  private final Map<String, List<String>> children = new HashMap<>();
  private final Map<String, List<String>> neighbors = new HashMap<>();
  private final Map<String, List<String>> spouses = new HashMap<>();
  private final SortedMap<Link, Kind> kinds;
  private final Map<Claim, Double> probabilities;

  private enum Kind {
    UNDIRECTED("---"),
    FORWARD("-->"),
    BACKWARD("<--"),
    BIDIRECTED("<->"),
    ABSENT("...");

    private final String mark;

    Kind(String mark) {
      this.mark = mark;
    }
  }

  private record Claim(Link link, Kind kind) {}

  private CausalGraph(
      List<String> variables, SortedMap<Link, Kind> kinds, Map<Claim, Double> probabilities) {
    this.probabilities = probabilities;
    this.variables = variables;
    this.kinds = kinds;
    kinds.forEach(
        (link, kind) -> {
          switch (kind) {
            case UNDIRECTED -> undirected.add(link);
            case FORWARD -> arrows.add(new Arrow(link.a(), link.b()));
            case BACKWARD -> arrows.add(new Arrow(link.b(), link.a()));
            case BIDIRECTED -> bidirected.add(link);
            case ABSENT -> throw new IllegalStateException("an absent edge is never stored");
          }
        });
    Collections.sort(arrows);
    for (Link link : undirected) {
      append(neighbors, link.a(), link.b());
      append(neighbors, link.b(), link.a());
    }
    for (Link link : bidirected) {
      append(spouses, link.a(), link.b());
      append(spouses, link.b(), link.a());
    }
    for (Arrow arrow : arrows) {
      append(parents, arrow.to(), arrow.from());
      append(children, arrow.from(), arrow.to());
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

  /** Returns the directed edges, sorted. */
  public List<Arrow> arrows() {
    return Collections.unmodifiableList(arrows);
  }

  /** Returns the edges with an arrowhead at both ends, sorted. */
  public List<Link> bidirected() {
    return Collections.unmodifiableList(bidirected);
  }

  /** Returns every edge: the arrows, then the undirected and the bidirected ones. */
  @Internal
  public Stream<Link> links() {
    return Stream.of(
            arrows().stream().map(Arrow::link), undirected().stream(), bidirected().stream())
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

  /** Returns this graph with the edge under each of these arrows directed as it says. */
  public CausalGraph with(Collection<Arrow> oriented) {
    if (oriented.isEmpty()) {
      return this;
    }
    SortedMap<Link, Kind> changed = new TreeMap<>(kinds);
    for (Arrow arrow : oriented) {
      if (changed.put(arrow.link(), direction(arrow.from(), arrow.to())) == null) {
        throw new InputException("The graph has no edge " + arrow.link() + " to orient.");
      }
    }
    return new CausalGraph(variables, changed, probabilities);
  }

  /** Returns this graph with some of its edges undirected. */
  @Internal
  public CausalGraph undirecting(Collection<Link> links) {
    SortedMap<Link, Kind> changed = new TreeMap<>(kinds);
    links.forEach(link -> changed.replace(link, Kind.UNDIRECTED));
    return new CausalGraph(variables, changed, probabilities);
  }

  /** Returns this graph without some of its edges. */
  @Internal
  public CausalGraph without(Collection<Link> links) {
    SortedMap<Link, Kind> changed = new TreeMap<>(kinds);
    links.forEach(changed::remove);
    return new CausalGraph(variables, changed, probabilities);
  }

  /** Returns this graph with other names for its variables. */
  @Internal
  public CausalGraph renamed(UnaryOperator<String> name) {
    Builder builder = builder();
    variables.forEach(variable -> builder.variable(name.apply(variable)));
    kinds.forEach(
        (link, kind) -> builder.edge(name.apply(link.a()), kind.mark, name.apply(link.b())));
    probabilities.forEach(
        (claim, p) ->
            builder.probability(
                name.apply(claim.link().a()), claim.kind().mark, name.apply(claim.link().b()), p));
    return builder.build();
  }

  /**
   * Returns the share of a bootstrap's graphs that join two variables by a mark, where {@code ...}
   * means no edge. It is empty if the search gave no shares for this pair.
   */
  public OptionalDouble probability(String a, String mark, String b) {
    Link link = new Link(a, b);
    return Stream.of(Kind.values())
            .anyMatch(kind -> probabilities.containsKey(new Claim(link, kind)))
        ? OptionalDouble.of(
            probabilities.getOrDefault(new Claim(link, Builder.kind(a, mark, b)), 0.0))
        : OptionalDouble.empty();
  }

  /** Returns the share of a bootstrap's graphs that have an edge just as this graph has it. */
  @Internal
  public OptionalDouble stability(Link edge) {
    OptionalDouble share = probability(edge.a(), requireNonNull(kinds.get(edge)).mark, edge.b());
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
    Kind kind = kinds.get(link);
    return kind == Kind.FORWARD
        ? Optional.of(new Arrow(link.a(), link.b()))
        : kind == Kind.BACKWARD ? Optional.of(new Arrow(link.b(), link.a())) : Optional.empty();
  }

  /**
   * Returns the mark between the ends of a link, in their order; it is {@code ...} if there is no
   * edge.
   */
  @Internal
  public String mark(Link link) {
    return kinds.getOrDefault(link, Kind.ABSENT).mark;
  }

  /** Returns an edge as Tetrad writes it. */
  @Internal
  public String spell(Link link) {
    return arrowOn(link).map(Arrow::toString).orElse(link.a() + " " + mark(link) + " " + link.b());
  }

  /** Returns the variables joined to one by an edge of any kind, sorted. */
  @Internal
  public List<String> adjacent(String variable) {
    return Stream.of(parents, children, neighbors, spouses)
        .flatMap(lists -> lists.getOrDefault(variable, List.of()).stream())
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
    return kinds.containsKey(new Link(a, b));
  }

  /** Returns the first other parent of an arrow's head with which it forms a v-structure. */
  @Internal
  public Optional<String> collidesWith(Arrow arrow) {
    return parents(arrow.to()).stream()
        .filter(other -> !other.equals(arrow.from()) && !isAdjacent(other, arrow.from()))
        .findFirst();
  }

  private static Kind direction(String from, String to) {
    return from.compareTo(to) < 0 ? Kind.FORWARD : Kind.BACKWARD;
  }

  private static void append(Map<String, List<String>> lists, String key, String value) {
    lists.computeIfAbsent(key, k -> new ArrayList<>()).add(value);
  }

  /** Collects variables and edges. An edge adds its ends if they are new. */
  public static final class Builder {
    private final Set<String> variables = new LinkedHashSet<>();
    private final SortedMap<Link, Kind> kinds = new TreeMap<>();
    private final Map<Claim, Double> probabilities = new HashMap<>();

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
     * Adds an edge written with one of Tetrad's marks: {@code ---}, {@code -->}, {@code <--} or
     * {@code <->}. The short forms {@code --}, {@code ->} and {@code <-} are accepted too, and a
     * bootstrap's {@code ...} adds just the ends.
     *
     * @throws InputException for the circle marks of a PAG, a loop, or two edges on one pair
     */
    public Builder edge(String a, String mark, String b) {

      Kind kind = kind(a, mark, b);
      if (a.equals(b)) {
        throw new InputException(
            "the edge " + spell(a, mark, b) + " joins a variable to itself. Remove it.");
      }
      add(a);
      add(b);
      Kind earlier = kind == Kind.ABSENT ? null : kinds.putIfAbsent(new Link(a, b), kind);
      if (earlier != null && earlier != kind) {
        throw new InputException(
            "the edge "
                + spell(a, mark, b)
                + " contradicts an earlier edge between the same variables. Keep"
                + " one; an edge of unknown direction is written ---.");
      }
      return this;
    }

    /** Records the share of a bootstrap's graphs that have an edge with a mark of {@link #edge}. */
    public Builder probability(String a, String mark, String b, double share) {
      probabilities.put(new Claim(new Link(a, b), kind(a, mark, b)), share);
      return this;
    }

    /**
     * Records all that one edge lists. Tetrad may list a mark several times, with different
     * properties, and those shares add up.
     */
    @Internal
    public Builder shares(List<Share> listed) {
      Map<Claim, Double> sums = new HashMap<>();
      for (Share share : listed) {
        sums.merge(
            new Claim(new Link(share.a(), share.b()), kind(share.a(), share.mark(), share.b())),
            share.value(),
            Double::sum);
      }
      probabilities.putAll(sums);
      return this;
    }

    /** Returns the graph. */
    public CausalGraph build() {
      return new CausalGraph(
          List.copyOf(variables), new TreeMap<>(kinds), Map.copyOf(probabilities));
    }

    private static Kind kind(String a, String mark, String b) {
      return switch (mark) {
        case "---", "--", "-" -> Kind.UNDIRECTED;
        case "-->", "->" -> direction(a, b);
        case "<--", "<-" -> direction(b, a);
        case "..." -> Kind.ABSENT;
        case "<->" -> Kind.BIDIRECTED;
        case "o-o", "o->", "<-o", "o--", "--o" ->
            throw new InputException(
                "the edge "
                    + spell(a, mark, b)
                    + " has a circle endpoint, so this graph is a PAG. The method assumes no"
                    + " latent confounders; give it a CPDAG, as from PC or FGES.");
        default ->
            throw new InputException(
                "the edge "
                    + spell(a, mark, b)
                    + " has an unknown mark. Use ---, -->, <-- or <->.");
      };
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

  /**
   * Returns the arrows of a DAG among some of its variables. A path through the others counts as an
   * arrow.
   */
  @Internal
  public CausalGraph among(Collection<String> kept) {
    Set<String> own = Set.copyOf(kept);
    Builder builder = builder();
    variables.stream().filter(own::contains).forEach(builder::variable);
    for (String tail : variables.stream().filter(own::contains).toList()) {
      Set<String> seen = new HashSet<>(children(tail));
      Deque<String> next = new ArrayDeque<>(children(tail));
      while (!next.isEmpty()) {
        String reached = next.remove();
        if (own.contains(reached)) {
          builder.edge(tail, "-->", reached);
        } else {
          children(reached).stream().filter(seen::add).forEach(next::add);
        }
      }
    }
    return builder.build();
  }
}
