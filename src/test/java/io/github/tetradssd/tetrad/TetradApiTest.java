package io.github.tetradssd.tetrad;

import static org.assertj.core.api.Assertions.assertThat;

import edu.cmu.tetrad.algcomparison.algorithm.Algorithm;
import edu.cmu.tetrad.algcomparison.algorithm.AlgorithmFactory;
import edu.cmu.tetrad.algcomparison.algorithm.tetradssd.InterventionSampleSize;
import edu.cmu.tetrad.algcomparison.independence.IndependenceWrapper;
import edu.cmu.tetrad.annotation.AlgorithmAnnotations;
import edu.cmu.tetrad.data.CovarianceMatrix;
import edu.cmu.tetrad.data.DataSet;
import edu.cmu.tetrad.data.DelimiterType;
import edu.cmu.tetrad.data.Knowledge;
import edu.cmu.tetrad.data.SimpleDataLoader;
import edu.cmu.tetrad.graph.Edge;
import edu.cmu.tetrad.graph.EdgeTypeProbability;
import edu.cmu.tetrad.graph.Endpoint;
import edu.cmu.tetrad.graph.Graph;
import edu.cmu.tetrad.graph.GraphPersistence;
import edu.cmu.tetrad.util.ParamDescription;
import edu.cmu.tetrad.util.ParamDescriptions;
import edu.cmu.tetrad.util.Parameters;
import io.github.tetradssd.Cli;
import io.github.tetradssd.Progress;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Marks;
import io.github.tetradssd.io.graph.GraphFile;
import io.github.tetradssd.io.graph.GraphText;
import io.github.tetradssd.plan.Plan;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.settings.Task;
import io.github.tetradssd.tetrad.algorithm.AlgorithmParameters;
import io.github.tetradssd.tetrad.algorithm.CausalCmdInputs;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java API on Tetrad's own objects. */
public class TetradApiTest {
  private final Graph graph = Adapters.toTetrad(GraphFile.read(Path.of("examples/graph.txt")));
  private final DataSet data = load("examples/data.txt");

  /** Reads a file with Tetrad's loader. */
  public static DataSet load(String file) {
    try {
      return SimpleDataLoader.loadContinuousData(
          new File(file), "//", '"', "*", true, edu.pitt.dbmi.data.reader.Delimiter.TAB);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void dataAndTheirCovarianceGiveTheCommandLinesPlanAndStayUnchanged() {
    String before = graph + "\n" + data;
    Plan plan = InterventionPlanner.plan(graph, data, Settings.defaults());
    assertThat(Report.of(plan).json())
        .isEqualTo(Cli.on(Path.of("examples"), "plan", "--format", "json").result());
    assertThat(
            Report.of(
                    InterventionPlanner.plan(
                        graph, new CovarianceMatrix(data), Settings.defaults()))
                .text(true)
                .replace("its usual mean", ""))
        .isEqualTo(Report.of(plan).text(true).replaceAll("around [\\d.]+,", "around ,"));
    assertThat(Adapters.toTetrad(plan).getNode("Kinase").getAttribute(Adapters.SAMPLE_SIZE))
        .isEqualTo(plan.experiments().get(0).n());
    assertThat(graph + "\n" + data).isEqualTo(before);
  }

  @Test
  void tetradsKnowledgeEqualsOurReadingOfItsFile() throws IOException {
    Knowledge knowledge =
        SimpleDataLoader.loadKnowledge(
            new File("examples/knowledge.txt"), DelimiterType.WHITESPACE, "//");
    assertThat(
            Report.of(
                    InterventionPlanner.plan(
                        graph, data, knowledge, Settings.defaults(), Progress.NONE))
                .json())
        .isEqualTo(
            Cli.on(
                    Path.of("examples"),
                    "plan",
                    "--knowledge",
                    "examples/knowledge.txt",
                    "--format",
                    "json")
                .result());
  }

  @Test
  void tetradReadsTheGraphsWeWriteAndWeReadItsOwn(@TempDir Path folder) throws IOException {
    CausalGraph oriented =
        InterventionPlanner.orient(
                graph, data, Map.of("Kinase", load("examples/kinase.txt")), Settings.defaults())
            .graph();
    String text = GraphText.write(oriented);
    Graph theirs = GraphPersistence.readerToGraphTxt(text);
    assertThat(GraphText.write(Adapters.graph(theirs)))
        .isEqualTo(text)
        .contains("Kinase --> Factor", "Kinase --- Receptor");
    for (String saved : List.of(theirs.toString(), GraphPersistence.graphToXml(theirs))) {
      assertThat(GraphText.write(GraphFile.read(Files.writeString(folder.resolve("graph"), saved))))
          .isEqualTo(text);
    }
  }

  @Test
  void knowledgeThatThisTetradHasDroppedIsNamed() {
    Knowledge knowledge = new Knowledge();
    knowledge.setForbidden("IL.6", "TNF");
    assertThat(Adapters.knowledgeNotes(knowledge, List.of("IL.6", "TNF")))
        .singleElement()
        .satisfies(note -> assertThat(note.variables()).containsExactly("IL.6"));
    assertThat(Adapters.knowledgeNotes(knowledge, graph.getNodeNames())).isEmpty();
  }

  /** Each kind of edge goes into Tetrad's graph and comes back. */
  @Test
  void aPagAndALoopSurviveTetradsGraph() {
    CausalGraph.Builder all = CausalGraph.builder().edge("x", "<=>", "y");
    Marks.ALL.forEach(marks -> all.edge("a", marks, "b" + marks.hashCode()));
    Graph theirs = Adapters.toTetrad(all.build());
    assertThat(theirs.getEdges(theirs.getNode("x"), theirs.getNode("y")))
        .hasSize(2)
        .allMatch(Edge::isDirected);
    assertThat(GraphText.write(Adapters.graph(theirs))).isEqualTo(GraphText.write(all.build()));
  }

  @Test
  void tetradsScanAndFactoryRunOurAlgorithmAndLeaveTheOthersAlone()
      throws ReflectiveOperationException {
    ParamDescription seed = ParamDescriptions.getInstance().get("seed");
    AlgorithmParameters.register();
    assertThat(ParamDescriptions.getInstance().get("seed")).isSameAs(seed);
    Map<String, Class<?>> scanned = new HashMap<>();
    AlgorithmAnnotations.getInstance()
        .getAnnotatedClasses()
        .forEach(found -> scanned.put(found.getAnnotation().command(), found.getClazz()));
    assertThat(scanned).containsKeys("pc", "fges");
    Algorithm ours =
        AlgorithmFactory.create(
            scanned.get("intervention-sample-size").asSubclass(Algorithm.class),
            (IndependenceWrapper) null,
            null,
            graph);

    Parameters parameters = new Parameters();
    ours.getParameters()
        .forEach(
            name ->
                parameters.set(name, ParamDescriptions.getInstance().get(name).getDefaultValue()));
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    parameters.set("printStream", new PrintStream(printed, true, StandardCharsets.UTF_8));
    parameters.set("gamma", "0.9");
    parameters.set("costs", "examples/costs.csv");
    Graph result = ours.search(data, parameters);
    assertThat(ours.getParameters()).hasSize(Task.PLAN.settings().size());
    assertThat(printed.toString(StandardCharsets.UTF_8))
        .contains(
            Cli.on(
                    Path.of("examples"),
                    "plan",
                    "--gamma",
                    0.9,
                    "--costs",
                    "examples/costs.csv",
                    "--full")
                .result());
    assertThat(result.toString()).contains(Adapters.SAMPLE_SIZE, "Kinase: ");
  }

  @Test
  void aBootstrappedGraphKeepsItsSharesAndHasNoAbsentEdge() {
    Edge absent =
        new Edge(graph.getNode("Ligand"), graph.getNode("Stress"), Endpoint.NULL, Endpoint.NULL);
    absent.addEdgeTypeProbability(new EdgeTypeProbability(EdgeTypeProbability.EdgeType.ta, 0.2));
    graph.addEdge(absent);
    assertThat(Adapters.graph(graph).probability("Ligand", "-->", "Stress")).hasValue(0.2);
    assertThat(InterventionPlanner.plan(graph, data, Settings.defaults()).totalSamples())
        .isEqualTo(239);
  }

  @Test
  void causalCmdOrientsWhenItIsGivenExperiments() {
    Path faults = Path.of("src/test/resources/table-faults");
    AlgorithmParameters.register();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Parameters parameters = new Parameters();
    parameters.set("printStream", new PrintStream(printed, true, StandardCharsets.UTF_8));
    parameters.set("batchColumn", "Woche");
    try {
      CausalCmdInputs.take(
          new String[] {
            "--external-graph",
            faults + "/graph.txt",
            "--experiments",
            faults + "/weeks.csv",
            "--control-label",
            "ctrl"
          });
      Graph result =
          new InterventionSampleSize()
              .search(
                  SimpleDataLoader.loadContinuousData(
                      faults.resolve("data.csv").toFile(),
                      "//",
                      '"',
                      "*",
                      true,
                      edu.pitt.dbmi.data.reader.Delimiter.COMMA),
                  parameters);
      assertThat(Adapters.graph(result).arrows())
          .containsExactly(new Arrow("GATA1", "KLF1"), new Arrow("KLF1", "HBG1"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      System.getProperties().keySet().removeIf(key -> key.toString().startsWith("tetradssd."));
    }
    assertThat(printed.toString(StandardCharsets.UTF_8))
        .contains(
            Cli.in(
                    faults,
                    "orient --dataset data.csv --graph graph.txt --experiments batches.csv"
                        + " --control-label ctrl --full")
                .result());
  }

  @Test
  void causalCmdsFilesAreReadByOurReaders(@TempDir Path folder) throws IOException {
    Path edges =
        Files.writeString(folder.resolve("edges.csv"), "from,to\nKinase,Factor\nFactor,Kinase\n");
    Path knowledge = Files.writeString(folder.resolve("k.txt"), "forbiddirect\nFac* Kin*\n");
    try {
      assertThat(
              CausalCmdInputs.take(
                  new String[] {
                    "--external-graph", edges.toString(), "--k", "9", "--knowledge=" + knowledge
                  }))
          .containsExactly("--k", "9");
      assertThat(
              CausalCmdInputs.study(Adapters.data(data))
                  .orElseThrow()
                  .plan(Settings.defaults(), Progress.NONE)
                  .knownArrows())
          .containsExactly(new Arrow("Kinase", "Factor"));
    } finally {
      System.getProperties().keySet().removeIf(key -> key.toString().startsWith("tetradssd."));
    }
  }
}
