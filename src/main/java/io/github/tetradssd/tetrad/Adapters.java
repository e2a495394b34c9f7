package io.github.tetradssd.tetrad;

import edu.cmu.tetrad.data.BoxDataSet;
import edu.cmu.tetrad.data.ContinuousVariable;
import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.data.DataSet;
import edu.cmu.tetrad.data.DiscreteVariable;
import edu.cmu.tetrad.data.ICovarianceMatrix;
import edu.cmu.tetrad.data.Knowledge;
import edu.cmu.tetrad.data.KnowledgeEdge;
import edu.cmu.tetrad.data.MixedDataBox;
import edu.cmu.tetrad.graph.Edge;
import edu.cmu.tetrad.graph.EdgeListGraph;
import edu.cmu.tetrad.graph.EdgeTypeProbability;
import edu.cmu.tetrad.graph.Endpoint;
import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.graph.GraphNode;
import edu.cmu.tetrad.graph.Node;
import edu.cmu.tetrad.graph.NodeType;
import edu.cmu.tetrad.graph.NodeVariableType;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.ColumnMark;
import io.github.tetradssd.data.CovarianceTable;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.BootstrapMarks;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Mark;
import io.github.tetradssd.graph.Marks;
import io.github.tetradssd.graph.Share;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Converts between Tetrad's objects and ours, by name and without changing Tetrad's. */
public final class Adapters {
  /** The node attribute that holds a target's sample size. */
  public static final String SAMPLE_SIZE = "InterventionSampleSize";

  /** The attribute that marks a latent node as one of our hidden causes. */
  private static final String HIDDEN = "HiddenCause";

  private static final Set<String> MISSING = Set.of("nan", "<NA>", "NaT");

  private Adapters() {}

  /**
   * Converts a graph, which may be a PAG. The hidden causes of a learned graph are not among its
   * variables.
   */
  public static CausalGraph graph(Graph graph) {
    try {
      CausalGraph.Builder builder = CausalGraph.builder();
      for (Node node : graph.getNodes()) {
        if (isHidden(node)) {
          builder.hiddenCause(node.getName());
        } else {
          builder.variable(node.getName());
        }
      }
      Set<Edge> edges = graph.getEdges();
      // Sorted, because Tetrad's set of edges has no fixed order and the first error should.
      edges.stream()
          .map(e -> List.of(e.getNode1().getName(), mark(e), e.getNode2().getName()))
          .sorted(Comparator.comparing(List::toString))
          .forEach(edge -> builder.edge(edge.get(0), edge.get(1), edge.get(2)));
      for (Edge edge : edges) {
        List<Share> shares = new ArrayList<>();
        for (EdgeTypeProbability share :
            Objects.requireNonNullElse(
                edge.getEdgeTypeProbabilities(), List.<EdgeTypeProbability>of())) {
          BootstrapMarks.of(String.valueOf(share.getEdgeType()))
              .ifPresent(
                  mark ->
                      shares.add(
                          new Share(
                              edge.getNode1().getName(),
                              mark,
                              edge.getNode2().getName(),
                              share.getProbability())));
        }
        builder.shares(shares);
      }
      return builder.build();
    } catch (InputException e) {
      throw e.at("The graph");
    }
  }

  /**
   * Converts a data set, which is copied, or a covariance matrix, which is read in place and so
   * must not change while results made from it are in use.
   */
  public static Observations data(DataModel data) {
    try {
      if (data instanceof DataSet rows) {
        return table(rows);
      }
      if (data instanceof ICovarianceMatrix matrix) {
        return CovarianceTable.of(
            matrix.getVariableNames(), matrix::getValue, matrix.getSampleSize());
      }
    } catch (InputException e) {
      throw e.at("The data");
    }
    throw new InputException("The data must be one data set or one covariance matrix. Choose one.");
  }

  /** Converts what Tetrad's knowledge says about the edges of a graph. */
  public static BackgroundKnowledge knowledge(Knowledge knowledge, CausalGraph graph) {
    Set<Arrow> forbidden =
        graph
            .links()
            .flatMap(l -> Stream.of(new Arrow(l.a(), l.b()), new Arrow(l.b(), l.a())))
            .filter(arrow -> knowledge.isForbidden(arrow.from(), arrow.to()))
            .collect(Collectors.toSet());
    return new BackgroundKnowledge(
        List.of(), forbidden, arrows(knowledge.getListOfRequiredEdges()));
  }

  /** Converts all that Tetrad's knowledge says, for learning a graph. */
  public static BackgroundKnowledge knowledge(Knowledge knowledge) {
    Set<Arrow> required = arrows(knowledge.getListOfRequiredEdges());
    Set<Arrow> forbidden = new HashSet<>(arrows(knowledge.getListOfForbiddenEdges()));
    // Only some Tetrads list what the tiers forbid.
    List<String> earlier = new ArrayList<>();
    for (int tier = 0; tier < knowledge.getNumTiers(); tier++) {
      List<String> own = knowledge.getTier(tier);
      own.forEach(from -> earlier.forEach(to -> forbidden.add(new Arrow(from, to))));
      earlier.addAll(own);
    }
    return knowledge.isEmpty()
        ? BackgroundKnowledge.NONE
        : new BackgroundKnowledge(List.of(), forbidden, required);
  }

  private static Set<Arrow> arrows(List<KnowledgeEdge> edges) {
    return edges.stream()
        .map(edge -> new Arrow(edge.getFrom(), edge.getTo()))
        .collect(Collectors.toSet());
  }

  /** Returns a warning if this Tetrad has dropped some knowledge's rules on names with a dot. */
  @Internal
  public static List<Warning> knowledgeNotes(Knowledge knowledge, List<String> variables) {
    List<String> dotted = variables.stream().filter(name -> name.contains(".")).toList();
    if (dotted.isEmpty() || knowledge.isEmpty()) {
      return List.of();
    }
    Knowledge probe = new Knowledge();
    probe.setForbidden("a.1", "b.1");
    return probe.isForbidden("a.1", "b.1")
        ? List.of()
        : List.of(
            WarningCode.FILE_NOTE.about(
                dotted,
                "This version of Tetrad drops knowledge about names with a dot, so any about "
                    + Words.list(dotted)
                    + " may be lost. Rename those variables, or use a newer Tetrad."));
  }

  /** Returns a new Tetrad graph, with nodes of its own. */
  public static Graph toTetrad(CausalGraph graph) {
    Map<String, Node> nodes = new LinkedHashMap<>();
    graph.variables().forEach(name -> nodes.put(name, new GraphNode(name)));
    Graph result = new EdgeListGraph(new ArrayList<>(nodes.values()));
    graph
        .arrows()
        .forEach(arrow -> result.addDirectedEdge(nodes.get(arrow.from()), nodes.get(arrow.to())));
    graph
        .links()
        .filter(link -> graph.arrowOn(link).isEmpty() && !graph.loops().contains(link))
        .forEach(
            link -> {
              Marks marks = graph.marks(link.a(), link.b()).orElseThrow();
              result.addEdge(
                  new Edge(
                      nodes.get(link.a()),
                      nodes.get(link.b()),
                      endpoint(marks.first()),
                      endpoint(marks.second())));
            });
    graph.hiddenCauses().forEach((cause, moved) -> addHidden(result, cause, moved));
    return result;
  }

  /** Returns a plan's graph, in which each target has the attribute {@link #SAMPLE_SIZE}. */
  public static Graph toTetrad(Plan plan) {
    Graph graph = toTetrad(plan.graph());
    plan.experiments().forEach(e -> graph.getNode(e.variable()).addAttribute(SAMPLE_SIZE, e.n()));
    return graph;
  }

  /**
   * Returns a learned graph, whose edges carry their probabilities as those of a bootstrap do. Its
   * hidden causes are latent nodes.
   */
  public static Graph toTetrad(LearnedGraph learned) {
    Graph graph = withProbabilities(learned.graph());
    learned.hiddenCauses().forEach(cause -> addHidden(graph, cause.name(), cause.variables()));
    return graph;
  }

  /** Returns a copy of one of our results, with nodes of its own. */
  @Internal
  public static Graph copy(Graph result) {
    Graph copy = withProbabilities(graph(result));
    result
        .getNodes()
        .forEach(
            node -> node.getAllAttributes().forEach(copy.getNode(node.getName())::addAttribute));
    return copy;
  }

  private static void addHidden(Graph graph, String name, List<String> variables) {
    Node node = new GraphNode(name);
    node.setNodeType(NodeType.LATENT);
    node.addAttribute(HIDDEN, "true");
    graph.addNode(node);
    variables.forEach(variable -> graph.addDirectedEdge(node, graph.getNode(variable)));
  }

  private static boolean isHidden(Node node) {
    return node.getNodeType() == NodeType.LATENT && node.getAllAttributes().containsKey(HIDDEN);
  }

  /** Returns a table, such as a rehearsal's rows, as Tetrad's data set. */
  public static DataSet toTetrad(DataTable table) {
    List<Node> variables =
        table.variables().stream()
            .<Node>map(
                name ->
                    table.column(name) instanceof Column.Categories labels
                        ? new DiscreteVariable(name, labels.levels())
                        : new ContinuousVariable(name))
            .toList();
    DataSet data =
        new BoxDataSet(
            new MixedDataBox(new ArrayList<>(variables), table.rows()), new ArrayList<>(variables));
    for (int i = 0; i < variables.size(); i++) {
      Column column = table.column(variables.get(i).getName());
      for (int row = 0; row < table.rows(); row++) {
        if (column instanceof Column.Numbers numbers) {
          data.setDouble(row, i, numbers.values()[row]);
        } else {
          data.setInt(
              row,
              i,
              column.isMissing(row)
                  ? DiscreteVariable.MISSING_VALUE
                  : ((DiscreteVariable) variables.get(i)).getIndex(column.text(row)));
        }
      }
    }
    return data;
  }

  /** Returns a new Tetrad graph, with any probabilities on its edges. */
  @Internal
  public static Graph withProbabilities(CausalGraph graph) {
    Graph result = toTetrad(graph);
    for (Edge edge : result.getEdges()) {
      String first = edge.getNode1().getName();
      String second = edge.getNode2().getName();
      for (EdgeTypeProbability.EdgeType type : EdgeTypeProbability.EdgeType.values()) {
        BootstrapMarks.of(type.name()).stream()
            .flatMapToDouble(mark -> graph.probability(first, mark, second).stream())
            .filter(share -> share > 0)
            .forEach(
                share ->
                    edge.addEdgeTypeProbability(
                        new EdgeTypeProbability(type, new ArrayList<>(), share)));
      }
      graph
          .probability(first, Marks.NO_EDGE, second)
          .ifPresent(absent -> edge.setProbability(1 - absent));
    }
    return result;
  }

  private static DataTable table(DataSet data) {
    DataTable.Builder builder = DataTable.builder();
    for (int i = 0; i < data.getNumColumns(); i++) {
      int column = i;
      Node variable = data.getVariable(column);
      if (variable.getNodeVariableType() == NodeVariableType.INTERVENTION_STATUS) {
        builder.mark(variable.getName(), ColumnMark.INTERVENTION_STATUS);
      } else if (variable.getNodeVariableType() == NodeVariableType.INTERVENTION_VALUE) {
        builder.mark(variable.getName(), ColumnMark.INTERVENTION_VALUE);
      }
      IntStream rows = IntStream.range(0, data.getNumRows());
      if (variable instanceof DiscreteVariable discrete) {
        builder.discrete(
            variable.getName(),
            rows.map(row -> data.getInt(row, column))
                .mapToObj(code -> label(discrete, code))
                .toArray(String[]::new));
      } else {
        builder.continuous(
            variable.getName(), rows.mapToDouble(row -> data.getDouble(row, column)).toArray());
      }
    }
    return builder.build();
  }

  private static String mark(Edge edge) {
    if (edge.getEndpoint1() == Endpoint.NULL || edge.getEndpoint2() == Endpoint.NULL) {
      return Marks.NO_EDGE;
    }
    return Marks.ALL.stream()
        .filter(
            marks ->
                endpoint(marks.first()) == edge.getEndpoint1()
                    && endpoint(marks.second()) == edge.getEndpoint2())
        .findFirst()
        .map(Marks::toString)
        .orElse("*-*");
  }

  /** py-tetrad turns a missing category into its text, which is then a category of its own. */
  private static String label(DiscreteVariable variable, int code) {
    String label =
        code < 0
            ? ""
            : code < variable.getNumCategories()
                ? variable.getCategory(code)
                : String.valueOf(code);
    return MISSING.contains(label) ? "" : label;
  }

  private static Endpoint endpoint(Mark mark) {
    return switch (mark) {
      case TAIL -> Endpoint.TAIL;
      case ARROW -> Endpoint.ARROW;
      case CIRCLE -> Endpoint.CIRCLE;
    };
  }
}
