package io.github.tetradssd.gui;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import edu.cmu.tetrad.util.Parameters;
import io.github.tetradssd.InputException;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.io.SettingsJson;
import io.github.tetradssd.io.text.JsonText;
import io.github.tetradssd.plan.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a box keeps among its parameters, which Tetrad saves with it. Each entry is versioned JSON.
 * A record is stored under the names of its components, so those of stored records never change.
 */
final class SavedJson {
  static final Gson GSON =
      new GsonBuilder()
          .enableComplexMapKeySerialization()
          .serializeNulls()
          .registerTypeAdapter(
              OptionalDouble.class,
              (JsonSerializer<OptionalDouble>)
                  (value, type, json) -> json.serialize(value.stream().toArray()))
          .registerTypeAdapter(
              OptionalDouble.class,
              (JsonDeserializer<OptionalDouble>)
                  (stored, type, json) ->
                      Arrays.stream(json.<double[]>deserialize(stored, double[].class)).findFirst())
          .registerTypeAdapter(
              Optional.class,
              (JsonSerializer<Optional<String>>)
                  (value, type, json) -> json.serialize(value.stream().toArray(String[]::new)))
          .registerTypeAdapter(
              Optional.class,
              (JsonDeserializer<Optional<String>>)
                  (stored, type, json) ->
                      Arrays.stream(json.<String[]>deserialize(stored, String[].class)).findFirst())
          .registerTypeAdapter(
              DataTable.class, (JsonSerializer<DataTable>) (table, type, json) -> columns(table))
          .registerTypeAdapter(
              DataTable.class,
              (JsonDeserializer<DataTable>) (stored, type, json) -> table(stored.getAsJsonObject()))
          .registerTypeAdapter(
              CausalGraph.class,
              (JsonSerializer<CausalGraph>)
                  (graph, type, json) -> json.serialize(StoredGraph.of(graph)))
          .registerTypeAdapter(
              CausalGraph.class,
              (JsonDeserializer<CausalGraph>)
                  (stored, type, json) ->
                      json.<StoredGraph>deserialize(stored, StoredGraph.class).graph())
          .registerTypeAdapter(
              Settings.class,
              (JsonSerializer<Settings>) (settings, type, json) -> SettingsJson.document(settings))
          .create();

  /** Each edge is its two ends with the mark between them. */
  private record StoredGraph(List<String> variables, List<List<String>> edges) {
    static StoredGraph of(CausalGraph graph) {
      return new StoredGraph(
          graph.variables(),
          graph.links().map(link -> List.of(link.a(), graph.mark(link), link.b())).toList());
    }

    CausalGraph graph() {
      CausalGraph.Builder graph = CausalGraph.builder();
      variables.forEach(graph::variable);
      edges.forEach(edge -> graph.edge(edge.get(0), edge.get(1), edge.get(2)));
      return graph.build();
    }
  }

  private SavedJson() {}

  /** Returns an entry's text, which is empty if there is none. */
  static String text(Parameters parameters, String key) {
    return parameters.getParametersNames().contains(key) ? String.valueOf(parameters.get(key)) : "";
  }

  /**
   * Parses what a box has saved, unless that is in a newer format. Nothing gives an empty document.
   */
  static JsonObject parse(String saved) {
    if (saved.isEmpty()) {
      JsonObject document = new JsonObject();
      document.addProperty("formatVersion", SettingsJson.FORMAT_VERSION);
      return document;
    }
    JsonObject document = JsonText.parse(saved).getAsJsonObject();
    if (document.get("formatVersion").getAsInt() != SettingsJson.FORMAT_VERSION) {
      throw new InputException(
          "This box was saved by a newer tetrad-ssd. Update tetrad-ssd to open it.");
    }
    return document;
  }

  /** A missing number is null, and a missing label is empty. */
  private static JsonObject columns(DataTable table) {
    JsonObject columns = new JsonObject();
    for (String name : table.variables()) {
      columns.add(
          name,
          GSON.toJsonTree(
              table.column(name) instanceof Column.Numbers numbers
                  ? Arrays.stream(numbers.values())
                      .mapToObj(value -> Double.isNaN(value) ? null : value)
                      .toList()
                  : table.column(name).texts()));
    }
    return columns;
  }

  private static DataTable table(JsonObject columns) {
    DataTable.Builder table = DataTable.builder();
    columns
        .asMap()
        .forEach(
            (name, column) -> {
              List<JsonElement> cells = column.getAsJsonArray().asList();
              if (cells.get(0) instanceof JsonPrimitive first && first.isString()) {
                table.discrete(
                    name, cells.stream().map(JsonElement::getAsString).toArray(String[]::new));
              } else {
                table.continuous(
                    name,
                    cells.stream()
                        .mapToDouble(cell -> cell.isJsonNull() ? Double.NaN : cell.getAsDouble())
                        .toArray());
              }
            });
    return table.build();
  }
}
