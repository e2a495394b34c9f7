package io.github.tetradssd.io.graph;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.github.tetradssd.InputException;
import io.github.tetradssd.graph.BootstrapMarks;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Mark;
import io.github.tetradssd.graph.Marks;
import io.github.tetradssd.graph.Share;
import io.github.tetradssd.io.text.DecimalMark;
import io.github.tetradssd.io.text.JsonText;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Tetrad's JSON for a graph, with endpoints as names or, in old files, as ordinals. */
final class GraphJson {
  private static final List<String> ENDPOINTS = List.of("TAIL", "ARROW", "CIRCLE", "STAR", "NULL");
  private static final String NOT_A_GRAPH =
      " Give the JSON that Tetrad or causal-cmd --json-graph writes.";

  private GraphJson() {}

  static CausalGraph parse(String text) {
    JsonElement root = JsonText.parse(text);
    CausalGraph.Builder builder = CausalGraph.builder();
    for (JsonElement node : array(root, "nodes")) {
      if (isLatent(node)) {
        builder.hiddenCause(name(node));
      } else {
        builder.variable(name(node));
      }
    }
    for (JsonElement edge : array(root, "edgesSet")) {
      String a = name(member(edge, "node1"));
      String b = name(member(edge, "node2"));
      builder.edge(
          a, mark(endpoint(member(edge, "endpoint1")), endpoint(member(edge, "endpoint2"))), b);
      if (edge.getAsJsonObject().get("edgeTypeProbabilities") instanceof JsonArray shares) {
        List<Share> listed = new ArrayList<>();
        for (JsonElement share : shares) {
          double probability = DecimalMark.POINT.parse(string(member(share, "probability")));
          BootstrapMarks.of(string(member(share, "edgeType")))
              .ifPresent(kind -> listed.add(new Share(a, kind, b, probability)));
        }
        builder.shares(listed);
      }
    }
    return builder.build();
  }

  private static boolean isLatent(JsonElement node) {
    return node instanceof JsonObject object
        && object.has("nodeType")
        && (object.get("nodeType") instanceof JsonObject old
            ? string(member(old, "ordinal")).equals("1")
            : string(object.get("nodeType")).equalsIgnoreCase("latent"));
  }

  /** Takes two places in the list of endpoints, which starts with our own three marks. */
  private static String mark(int first, int second) {
    int last = Math.max(first, second);
    return last == ENDPOINTS.indexOf("NULL")
        ? Marks.NO_EDGE
        : last == ENDPOINTS.indexOf("STAR")
            ? "*-*"
            : new Marks(Mark.values()[first], Mark.values()[second]).toString();
  }

  private static int endpoint(JsonElement endpoint) {
    String text = string(endpoint.isJsonObject() ? member(endpoint, "ordinal") : endpoint);
    int index =
        text.matches("[0-4]")
            ? Integer.parseInt(text)
            : ENDPOINTS.indexOf(text.toUpperCase(Locale.ROOT));
    if (index < 0) {
      throw new InputException(
          "an edge has the endpoint "
              + Words.quote(text)
              + ", which is not a tail, an arrow or a circle."
              + NOT_A_GRAPH);
    }
    return index;
  }

  private static String name(JsonElement node) {
    return string(node.isJsonObject() ? member(node, "name") : node);
  }

  private static JsonArray array(JsonElement parent, String key) {
    if (member(parent, key) instanceof JsonArray array) {
      return array;
    }
    throw new InputException("its " + Words.quote(key) + " is not a list." + NOT_A_GRAPH);
  }

  private static String string(JsonElement element) {
    if (element.isJsonPrimitive()) {
      return element.getAsString();
    }
    throw new InputException("a name or an endpoint is not text." + NOT_A_GRAPH);
  }

  private static JsonElement member(JsonElement parent, String key) {
    if (parent instanceof JsonObject object && object.has(key)) {
      return object.get(key);
    }
    throw new InputException("the field " + Words.quote(key) + " is missing." + NOT_A_GRAPH);
  }
}
