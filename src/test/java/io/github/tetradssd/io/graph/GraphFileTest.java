package io.github.tetradssd.io.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tetradssd.Fixtures;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.io.table.CostsFile;
import io.github.tetradssd.plan.Costs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading graphs. */
public class GraphFileTest {
  static final String TEXT = "Graph Nodes:\na;b;c\n\nGraph Edges:\n1. a --- b\n2. b --> c\n";
  static final String XML =
      "<?xml version=\"1.0\"?>\n"
          + "<graph><variables><variable>a</variable><variable>b</variable><variable>c</variable></variables><edges><edge>a"
          + " --- b</edge><edge>b --&gt; c</edge></edges></graph>";
  static final String JSON =
      """
      {"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}], "edgesSet": [
      {"node1": {"name": "a"}, "node2": {"name": "b"}, "endpoint1": "TAIL", "endpoint2": "TAIL"},
      {"node1": {"name": "c"}, "node2": {"name": "b"}, "endpoint1": {"ordinal": 1}, "endpoint2": {"ordinal": 0}}]}\
      """;

  @TempDir Path folder;

  /** Returns one graph in many spellings. */
  public static Stream<String> sameGraph() {
    return Stream.of(
        TEXT,
        XML,
        JSON,
        TEXT.replace(";", ", ").replace("\n", "\r\n\r\n"),
        TEXT.replace("b --> c", "c <-- b dd nl")
            + "\n"
            + "Ambiguous triples (i.e. list of triples):\n"
            + "<a, b, c>\n\n"
            + "Graph Attributes:\n"
            + "BIC: 1\n",
        TEXT.replace("--> c", "--> c [b --> c]:0.8000;[no edge]:0.2000;"),
        "a -- b\nb -> c\n",
        "a---b\nb-->c\n",
        "from,to\na,b\nb,a\nb,c\n",
        "\"\",\"from\",\"to\"\n\"1\",\"a\",\"b\"\n\"2\",\"b\",\"a\"\n\"3\",\"b\",\"c\"\n",
        "source;target;type\na;b;undirected\nb;c;directed\n",
        "a,---,b\nb,-->,c\n",
        ",a,b,c\na,0,-1,0\nb,-1,0,-1\nc,0,1,0\n",
        "0.000e+00 -1.000e+00 0\n-1 0 -1\n0 1 0\n",
        "a b c\n0 3 0\n3 0 2\n0 3 0\n",
        TEXT + "3. a ... c [no edge]:0.9000;[a --> c]:0.1000;[edge]:0.1000\n",
        "digraph g {\n"
            + " \"a\" -> \"b\" [arrowtail=none, arrowhead=none];\n"
            + " b->c;\n"
            + " a -> c [dir=both, arrowtail=xdot, arrowhead=xdot]\n"
            + "}",
        "/* mine */ strict digraph { rankdir=LR; node [shape=box]; a -> b -> {a c} // done\n}",
        "digraph {\n"
            + "0 [label=a]; 1 [label=b]; 2 [label=c];\n"
            + "subgraph s { edge [dir=none] 0 -> 1 }\n"
            + "2 -> 1 [dir=back]\n"
            + "}",
        "pdag {\nbb=\"0,0,1,1\"\na [pos=\"0.1,-2\"]\na -- b\nc <- b\n}",
        "Creator \"igraph\"\n"
            + "graph [ directed 1 node [ id 0 name \"a\" ] node [ id 1 label \"&#98;\" ] node [ id"
            + " 2 label \"c\" ]\n"
            + "edge [ source 0 target 1 weight -1.5 ] edge [ source 1 target 0 ] edge [ source 1"
            + " target 2 ] ]",
        "<graphml><key id='k' attr.name='name'/><graph edgedefault='directed'><node id='n0'><data"
            + " key='k'>a</data></node><node id='n1'><data key='k'>b</data></node><node"
            + " id='n2'><data key='k'>c</data></node><edge source='n0' target='n1'"
            + " directed='false'/><edge source='n1' target='n2'/></graph></graphml>",
        "a\tpp\tb\nb\tactivates\tc\n",
        "a,b,0.9\nb,a,0.8\nb,c,0.7\n",
        "weight,from,to,directed\n1,a,b,FALSE\n2,b,c,TRUE\n");
  }

  @ParameterizedTest
  @MethodSource("sameGraph")
  void formsReadTheSame(String text) throws IOException {
    assertThat(GraphText.write(read(text, null))).isEqualTo(TEXT);
  }

  @Test
  void aMatrixOfOnesNeedsItsCodingNamed() throws IOException {
    String pcalg = "\"a\" \"b\" \"c\"\n\"a\" 0 1 0\n\"b\" 1 0 0\n\"c\" 0 1 0\n";
    assertThatThrownBy(() -> read(pcalg, null)).hasMessageContaining("--matrix-coding pcalg");
    assertThat(read(pcalg, MatrixCoding.PCALG).arrows()).containsExactly(new Arrow("b", "c"));
    assertThat(read(pcalg, MatrixCoding.ROW_TO_COLUMN).arrows())
        .containsExactly(new Arrow("c", "b"));
  }

  @Test
  void oddNamesSurviveWritingAndReading() throws IOException {
    CausalGraph graph =
        CausalGraph.builder()
            .edge("IL-6 [pg/ml]", "---", "<html>x")
            .edge("1. dose", "-->", "IL-6 [pg/ml]")
            .edge("a, b", "<->", "go pl")
            .edge("x;y", "---", "say \"z\"")
            .build();
    assertThat(GraphText.write(read(GraphText.write(graph), null)))
        .isEqualTo(GraphText.write(graph));
  }

  @Test
  void whatIsNoGraphIsRefused() {
    assertThatThrownBy(() -> read(TEXT + "3. c --- b\n", null))
        .hasMessageContaining("line 7")
        .hasMessageContaining("contradicts");
    assertThatThrownBy(() -> read(TEXT + "3. c --> d\n", null))
        .hasMessageContaining("\"d\" is not in the list of nodes");
    assertThatThrownBy(() -> read(TEXT + "3. a ==> c\n", null))
        .hasMessageContaining("is not an edge");
    assertThatThrownBy(() -> read(TEXT + TEXT, null)).hasMessageContaining("second graph");

    assertThatThrownBy(
            () ->
                read(
                    "<!DOCTYPE graph [<!ENTITY x \"a\">]><graph><variable>&x;</variable></graph>",
                    null))
        .hasMessageContaining("XML cannot be read");
  }

  @Test
  void realFilesAreRead() {
    Function<String, CausalGraph> read = name -> GraphFile.read(Fixtures.shared("data/" + name));
    String airfoil = GraphText.write(read.apply("airfoil/graph.txt"));
    assertThat(GraphText.write(read.apply("airfoil/causal-cmd_out.txt"))).isEqualTo(airfoil);
    assertThat(GraphText.write(read.apply("airfoil/causal-cmd_graph.json"))).isEqualTo(airfoil);
    assertThat(read.apply("graph-formats/bootstrap.txt").arrows()).hasSize(2);
    assertThat(read.apply("graph-formats/with-attributes.txt").undirected())
        .containsExactly(new Link("Attack", "Displacement"));
    assertThat(read.apply("graph-formats/ordinal-endpoints.json").arrows()).hasSize(12);
    assertThat(read.apply("graph-formats/pag_out.txt").circles()).isNotEmpty();
  }

  @Test
  void knowledgeIsReadAsTetradWritesIt() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("k.txt"),
            "/knowledge\n"
                + "addtemporal\n"
                + "1* x* \n"
                + "2 my.y\n\n"
                + "forbiddirect\n"
                + "z x1\n"
                + "requiredirect\n"
                + "x2 x1\n"
                + "forbiddengroup\n"
                + "x2\n"
                + "z w\n");
    BackgroundKnowledge knowledge =
        KnowledgeFile.read(file, List.of("x1", "x2", "my y", "z", "w"), new ArrayList<>());
    assertThat(
            Stream.of("x1>x2", "x2>x1", "my y>x1", "x1>my y", "z>x1", "x1>z", "x2>w")
                .filter(pair -> knowledge.rulesOut(pair.split(">")[0], pair.split(">")[1])))
        .containsExactly("x1>x2", "my y>x1", "z>x1", "x2>w");
    List<Warning> notes = new ArrayList<>();
    assertThat(KnowledgeFile.read(file, List.of("x1", "x2"), notes).rulesOut("x1", "x2")).isTrue();
    assertThat(notes.get(0).variables()).containsExactly("my.y", "z", "w");
  }

  @Test
  void aTierWithAMinusCausesOnlyTheNext() throws IOException {
    Path file = Files.writeString(folder.resolve("k.txt"), "addtemporal\n0*- a\n1 b\n2 c\n");
    BackgroundKnowledge knowledge =
        KnowledgeFile.read(file, List.of("a", "b", "c"), new ArrayList<>());
    assertThat(
            List.of(
                knowledge.rulesOut("a", "b"),
                knowledge.rulesOut("a", "c"),
                knowledge.rulesOut("b", "c")))
        .containsExactly(false, true, false);
  }

  @Test
  void bootstrapSharesAreKeptFromTextAndJson() throws IOException {
    CausalGraph text =
        read(
            TEXT.replace(
                    "--> c", "--> c [c <-- b dd]:0.7000;[b o-> c]:0.1;[no edge]:0.2000;[edge]:0.8")
                + "3. a ... c [no edge]:0.9000;[c --> a]:0.1000\n",
            null);
    assertThat(text.probability("b", "-->", "c")).hasValue(0.7);
    assertThat(text.probability("c", "-->", "b")).hasValue(0);
    assertThat(text.with(List.of(new Arrow("a", "b"))).probability("a", "<--", "c")).hasValue(0.1);
    assertThat(text.probability("a", "---", "b")).isEmpty();
    CausalGraph json =
        read(
            JSON.replace(
                "\"TAIL\", \"endpoint2\": \"TAIL\"",
                "\"NULL\", \"endpoint2\": \"NULL\", \"edgeTypeProbabilities\": [{\"edgeType\":"
                    + " \"at\", \"probability\": 0.25}]"),
            null);
    assertThat(json.undirected()).isEmpty();
    assertThat(json.probability("b", "-->", "a")).hasValue(0.25);
  }

  @Test
  void oneArrowListedTwiceInJsonIsAddedUp() throws IOException {
    CausalGraph json =
        read(
            JSON.replace(
                "\"TAIL\", \"endpoint2\": \"TAIL\"",
                "\"TAIL\", \"endpoint2\": \"ARROW\", \"edgeTypeProbabilities\": ["
                    + "{\"edgeType\": \"ta\", \"probability\": 0.5},"
                    + " {\"edgeType\": \"ta\", \"probability\": 0.25}]"),
            null);
    assertThat(json.probability("a", "-->", "b")).hasValue(0.75);
  }

  @Test
  void modelStringsAndTimeLagsAreRead() throws IOException {
    assertThat(read("[1] \"[a][b|a][c|a:b]\"\n", null).arrows())
        .containsExactly(new Arrow("a", "b"), new Arrow("a", "c"), new Arrow("b", "c"));
    assertThat(
            read("Graph Nodes:\nX1;X1:1;X11\n\nGraph Edges:\n1. X1:1 --> X1\n\n[X1, X11]\n", null)
                .arrows())
        .containsExactly(new Arrow("X1:1", "X1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a b c\\n0 1 0\\n1 0 2\\n0 1 0|--matrix-coding",
        "dag { u [latent]; b -> u; u -> a }|latent",
        "digraph { a -> \\n}|line 2",
        "digraph { a -> \"b }|never closes",
        "graph [ node [ id 0 ] edge [ source 0 target 1 ] ]|not among the nodes",
        "from,to,strength\\na,b,1\\nb,a,1\\na,c,0\\nc,a,0\\nb,c,1\\nc,b,1|every pair"
      })
  void otherFormatsRefuseWhatTheMethodCannotUse(String text, String cause) {
    assertThatThrownBy(() -> read(text.replace("\\n", "\n"), null)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,500,2.5\n",
        "Prices,2026,\nvariable,setup,per sample\na,500,2.5\nTotal,500,2.5\n",
        "Prices\nvariable;cost per sample;set-up cost\na;2,5;500\n",
        "name x y\na 500 2.5",
        "per_sample,setup,variable\n2.5,500,a\n",
        "Notes,Variable,Cost per sample,Set-up\ndear,a,2.5,500\n",
        ",variable,setup,per_sample\n0,a,500,2.5\n"
      })
  void costsAreReadInAnyLayout(String text) throws IOException {
    assertThat(
            CostsFile.read(Files.writeString(folder.resolve("c.txt"), text), new ArrayList<>())
                .prices())
        .isEqualTo(Map.of("a", new Costs.Price(500, 2.5)));
  }

  private CausalGraph read(String text, MatrixCoding coding) throws IOException {
    return GraphFile.read(
        Files.writeString(folder.resolve("graph"), text),
        coding,
        () -> List.of("a", "b", "c"),
        new ArrayList<>());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a o-> b\nb o-o c",
        "Graph Nodes:\na;b;c\nGraph Edges:\n1. b <-o a [b <-o a]:0.6;[no edge]:0.4;\n2. b o-o c",
        "from,mark,to\na,o->,b\nc,o-o,b",
        "digraph { a -> b [dir=both, arrowtail=odot]; b -> c [arrowtail=odot, arrowhead=odot] }",
        "pag { a @-> b; b @-@ c }",
        "<graph><variable>a</variable><variable>b</variable><variable>c</variable><edge>a o->"
            + " b</edge><edge>b o-o c</edge></graph>",
        "{'nodes':['a','b','c'],'edgesSet':[{'node1':'a','node2':'b','endpoint1':'CIRCLE','endpoint2':'ARROW'},{'node1':'b','node2':'c','endpoint1':'CIRCLE','endpoint2':'CIRCLE'}]}",
        "<graphml><graph><node id='a'/><node id='b'/><node id='c'/><edge source='a'"
            + " target='b'><y:Arrows source='transparent_circle' target='standard'/></edge><edge"
            + " source='b' target='c'><y:Arrows source='circle'"
            + " target='circle'/></edge></graph></graphml>"
      })
  void aPagIsReadFromEachFormat(String text) throws IOException {
    assertThat(GraphText.write(read(text.replace('\'', '"'), null)))
        .endsWith("1. a o-> b\n2. b o-o c\n");
  }

  @Test
  void aPagIsReadFromBothMatrixCodings() throws IOException {
    assertThat(GraphText.write(read("a,b,c\n0,2,0\n1,0,1\n0,1,0\n", MatrixCoding.PCALG_PAG)))
        .endsWith("1. a o-> b\n2. b o-o c\n");
    assertThat(GraphText.write(read("a,b,c\n0,2,0\n1,0,2\n0,2,0\n", MatrixCoding.CAUSAL_LEARN)))
        .endsWith("1. a o-> b\n2. b o-o c\n");
  }

  @Test
  void circlesKeepTheirBootstrapShares() throws IOException {
    CausalGraph graph = read("a o-> b [a o-> b]:0.6;[a o-o b]:0.3;[no edge]:0.1;", null);
    assertThat(read(GraphText.withProbabilities(graph), null).probability("b", "<-o", "a"))
        .hasValue(0.6);
  }

  @Test
  void aLatentCauseIsKeptApartFromTheVariables() throws IOException {
    CausalGraph graph = read("dag { u [latent]; u -> a; u -> b; a -> b }", null);
    assertThat(graph.variables()).containsExactly("a", "b");
    assertThat(graph.hiddenCauses()).containsEntry("u", List.of("a", "b"));
  }
}
