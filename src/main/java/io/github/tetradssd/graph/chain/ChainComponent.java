package io.github.tetradssd.graph.chain;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.Marks;
import io.github.tetradssd.graph.chordal.VertexSets;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * One connected set of undirected edges. Its variables are numbered in the order of their names.
 */
@Internal
public final class ChainComponent {
  private final CausalGraph graph;
  private final List<String> variables;
  private final PartialDag inside;
  private final @Nullable String obstacle;

  /**
   * The only variable from which the edges can be tested, or a negative number if any can serve.
   */
  private final int centre;

  ChainComponent(CausalGraph graph, List<String> variables, @Nullable String obstacle) {
    this(graph, variables, obstacle, -1);
  }

  private ChainComponent(
      CausalGraph graph, List<String> variables, @Nullable String obstacle, int centre) {
    this.centre = centre;
    this.graph = graph;
    this.variables = variables;
    this.inside = new PartialDag(graph, variables);
    this.obstacle = obstacle;
  }

  /** Returns one undirected edge of a graph as if it were a component of its own. */
  public static ChainComponent ofEdge(CausalGraph graph, Link edge) {
    return new ChainComponent(graph, List.of(edge.a(), edge.b()), null);
  }

  /**
   * Returns the edges on which a variable has circles. Only an experiment on that variable tests
   * them.
   */
  public static ChainComponent ofCircles(String target, Collection<String> neighbors) {
    CausalGraph.Builder star = CausalGraph.builder();
    neighbors.forEach(neighbor -> star.edge(target, Marks.UNDIRECTED, neighbor));
    CausalGraph graph = star.build();
    List<String> variables = graph.variables().stream().sorted().toList();
    return new ChainComponent(graph, variables, null, variables.indexOf(target));
  }

  /**
   * Returns the connected sets of some edges as components, whatever else joins their variables.
   */
  public static List<ChainComponent> joining(Collection<Link> links) {
    CausalGraph.Builder builder = CausalGraph.builder();
    links.forEach(link -> builder.edge(link.a(), Marks.UNDIRECTED, link.b()));
    CausalGraph graph = builder.build();
    List<ChainComponent> joined = new ArrayList<>();
    for (List<String> variables : connectedSets(graph)) {
      if (variables.size() > Limits.VERIFIED_VARIABLES) {
        throw new InputException(
            "The edges to test join "
                + Words.count(variables.size(), "variable")
                + " to "
                + Words.quote(variables.get(0))
                + ", and the limit is "
                + Words.whole(Limits.VERIFIED_VARIABLES)
                + ". Verify fewer arrows at a time.");
      }
      joined.add(new ChainComponent(graph, variables, null));
    }
    return joined;
  }

  /** Returns the sorted variables of each connected set of undirected edges. */
  static List<List<String>> connectedSets(CausalGraph graph) {
    List<List<String>> sets = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Link link : graph.undirected()) {
      if (seen.add(link.a())) {
        List<String> members = new ArrayList<>(List.of(link.a()));
        for (int i = 0; i < members.size(); i++) {
          for (String neighbor : graph.neighbors(members.get(i))) {
            if (seen.add(neighbor)) {
              members.add(neighbor);
            }
          }
        }
        Collections.sort(members);
        sets.add(List.copyOf(members));
      }
    }
    return sets;
  }

  /** Returns the variables, sorted. */
  public List<String> variables() {
    return variables;
  }

  /** Returns the number of variables. */
  public int size() {
    return variables.size();
  }

  /** Returns the variables' numbers. */
  public List<Integer> vertices() {
    List<Integer> vertices = new ArrayList<>(size());
    for (int vertex = 0; vertex < size(); vertex++) {
      vertices.add(vertex);
    }
    return vertices;
  }

  /** Returns the name of a numbered variable. */
  public String name(int vertex) {
    return variables.get(vertex);
  }

  /** Returns a variable's number, which is negative if it lies outside the component. */
  public int indexOf(String variable) {
    return Collections.binarySearch(variables, variable);
  }

  /** Returns the variables joined to one by an undirected edge, in order. */
  public int[] neighbors(int vertex) {
    return VertexSets.members(inside.neighbors(vertex));
  }

  /** Returns whether an experiment on a variable can test its edges. */
  public boolean isTarget(String variable) {
    return centre < 0 || name(centre).equals(variable);
  }

  /** Returns the variable at the circles, if these are the edges of {@link #ofCircles}. */
  public Optional<String> centre() {
    return centre < 0 ? Optional.empty() : Optional.of(name(centre));
  }

  /** Returns the neighbours whose edges an experiment on a variable tests, in order. */
  public int[] tested(int vertex) {
    return centre < 0 || centre == vertex ? neighbors(vertex) : new int[0];
  }

  /** Returns the variables of the component joined to one by an undirected or directed edge. */
  public int[] adjacent(int vertex) {
    return VertexSets.members(inside.skeleton(vertex));
  }

  /** Returns a variable's parents in the graph, inside the component or not. */
  public List<String> knownParents(int vertex) {
    return graph.parents(name(vertex));
  }

  /** Returns the parents of the component's variables that lie outside it, sorted. */
  public List<String> outsideParents() {
    SortedSet<String> outside = new TreeSet<>();
    for (String variable : variables) {
      for (String parent : graph.parents(variable)) {
        if (indexOf(parent) < 0) {
          outside.add(parent);
        }
      }
    }
    return List.copyOf(outside);
  }

  /** Returns the undirected edges, sorted. */
  public List<Link> links() {
    List<Link> links = new ArrayList<>();
    for (int a = 0; a < size(); a++) {
      for (int b : neighbors(a)) {
        if (a < b) {
          links.add(new Link(name(a), name(b)));
        }
      }
    }
    return links;
  }

  /** Returns a fresh copy of the component to orient. */
  public PartialDag toPartialDag() {
    return new PartialDag(inside);
  }

  /** Returns the component's edges and the arrows into it as a graph of their own. */
  public CausalGraph toGraph() {
    CausalGraph.Builder builder = CausalGraph.builder();
    links().forEach(link -> builder.edge(link.a(), Marks.UNDIRECTED, link.b()));
    variables.forEach(v -> graph.parents(v).forEach(parent -> builder.arrow(parent, v)));
    return builder.build();
  }

  /** Returns why the arrows around the component leave no DAG, if they do. */
  public @Nullable String obstacle() {
    return obstacle;
  }
}
