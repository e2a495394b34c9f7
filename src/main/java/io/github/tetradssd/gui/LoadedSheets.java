package io.github.tetradssd.gui;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.util.Parameters;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.io.ExperimentFiles;
import io.github.tetradssd.io.SettingsJson;
import io.github.tetradssd.io.table.DataFile;
import io.github.tetradssd.io.table.DataFormat;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.study.roles.SheetColumn;
import io.github.tetradssd.support.Words;
import io.github.tetradssd.tetrad.Adapters;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The filled run sheets that a user has loaded into a box. Tetrad's own loader refuses their empty
 * cells and their text. They are saved whole among the box's parameters, as versioned JSON.
 */
final class LoadedSheets {
  private static final String KEY = "tetradSsdSheets";
  private static final String SHEETS = "sheets";

  private final Parameters parameters;
  private String parsed = "";
  private List<RowsBox.Source> sources = List.of();

  LoadedSheets(Parameters parameters) {
    this.parameters = parameters;
  }

  /** Returns the sheets, as the same objects for as long as they stay the same. */
  synchronized List<RowsBox.Source> sources() {
    if (!stored().equals(parsed)) {
      List<RowsBox.Source> read = new ArrayList<>();
      for (JsonElement sheet : sheets()) {
        read.add(
            new RowsBox.Source(
                "Run sheet "
                    + (read.size() + 1)
                    + ": "
                    + sheet.getAsJsonObject().get("name").getAsString(),
                Adapters.toTetrad(table(sheet.getAsJsonObject().getAsJsonObject("columns")))));
      }
      sources = List.copyOf(read);
      parsed = stored();
    }
    return sources;
  }

  /**
   * Reads a sheet whose variables are those of some data, and keeps it. Returns what was assumed
   * about the file.
   */
  synchronized List<Warning> add(Path file, DataModel known, Settings settings) {
    List<Warning> notes = new ArrayList<>();
    List<String> variables = known.getVariableNames();
    Predicate<String> labels =
        new ExperimentFiles(List.of(), List.of(file), "", List.of(), List.of())
            .holdsLabels(variables, settings.tableOptions());
    if (!(DataFile.readExperiment(
                file,
                DataFormat.DETECT,
                variables,
                new MatchedData(Adapters.data(known), variables, "the data")
                    .holdsLevels()
                    .or(labels),
                notes)
            instanceof DataTable table)
        || table.variables().stream()
            .noneMatch(name -> name.equalsIgnoreCase(Words.id(SheetColumn.TARGET)))) {
      throw new InputException(
          file.getFileName()
              + " is no run sheet, since it has no column \"target\". Export one from this box and"
              + " fill it in, or load this file in a Data box.");
    }
    NameMatcher names = new NameMatcher(variables, "the data");
    JsonObject columns = new JsonObject();
    for (String name : table.variables()) {
      (names.find(name).isPresent() ? Optional.of(table.column(name)) : table.readable(name))
          .filter(column -> column.texts().stream().anyMatch(text -> !text.isEmpty()))
          .ifPresent(column -> columns.add(name, cells(column)));
    }
    if (columns.keySet().stream().noneMatch(name -> names.find(name).isPresent())) {
      throw new InputException(
          file.getFileName()
              + " has no measurements yet. Fill in the variables' columns, and load it again.");
    }
    JsonObject sheet = new JsonObject();
    sheet.addProperty("name", String.valueOf(file.getFileName()));
    sheet.add("columns", columns);
    JsonArray all = sheets();
    all.add(sheet);
    store(all);
    return notes;
  }

  /** Forgets the sheet that was loaded last. */
  synchronized void removeLast() {
    JsonArray all = sheets();
    if (!all.isEmpty()) {
      all.remove(all.size() - 1);
      store(all);
    }
  }

  private String stored() {
    return parameters.getParametersNames().contains(KEY) ? String.valueOf(parameters.get(KEY)) : "";
  }

  private JsonArray sheets() {
    return stored().isEmpty()
        ? new JsonArray()
        : RowsState.document(stored()).getAsJsonArray(SHEETS);
  }

  private void store(JsonArray sheets) {
    JsonObject document = new JsonObject();
    document.addProperty("formatVersion", SettingsJson.FORMAT_VERSION);
    document.add(SHEETS, sheets);
    parameters.set(KEY, document.toString());
  }

  /** A missing number is null, and a missing label is empty. */
  private static JsonArray cells(Column column) {
    JsonArray cells = new JsonArray();
    for (int row = 0; row < column.size(); row++) {
      cells.add(
          !(column instanceof Column.Numbers numbers)
              ? new JsonPrimitive(column.text(row))
              : column.isMissing(row)
                  ? JsonNull.INSTANCE
                  : new JsonPrimitive(numbers.values()[row]));
    }
    return cells;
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
