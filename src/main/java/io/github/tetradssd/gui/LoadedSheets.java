package io.github.tetradssd.gui;

import com.google.gson.JsonObject;
import edu.cmu.tetrad.data.DataModel;
import edu.cmu.tetrad.util.Parameters;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.io.ExperimentFiles;
import io.github.tetradssd.io.table.DataFile;
import io.github.tetradssd.io.table.DataFormat;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.study.reading.CellTables;
import io.github.tetradssd.study.roles.SheetColumn;
import io.github.tetradssd.support.Words;
import io.github.tetradssd.tetrad.Adapters;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The filled run sheets that a user has loaded into a box. Tetrad's own loader refuses their empty
 * cells and their text. They are saved whole among the box's parameters, as versioned JSON.
 */
final class LoadedSheets {
  private static final String KEY = "tetradSsdSheets";

  /** A box saves at most this many values of a screen. */
  private static final long MOST_VALUES = 5_000_000;

  private record Sheet(String name, DataTable columns, boolean screen) {}

  private final Parameters parameters;
  private String parsed = "";
  private List<RowsBox.Source> sources = List.of();

  LoadedSheets(Parameters parameters) {
    this.parameters = parameters;
  }

  /** Returns the sheets, as the same objects for as long as they stay the same. */
  synchronized List<RowsBox.Source> sources() {
    if (!SavedJson.text(parameters, KEY).equals(parsed)) {
      List<Sheet> all = sheets();
      sources =
          IntStream.range(0, all.size())
              .mapToObj(
                  i ->
                      new RowsBox.Source(
                          (all.get(i).screen ? "File " : "Run sheet ")
                              + (i + 1)
                              + ": "
                              + all.get(i).name,
                          Adapters.toTetrad(all.get(i).columns)))
              .toList();
      parsed = SavedJson.text(parameters, KEY);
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
                DataFormat.DETECT.under(settings.tableOptions()),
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
              + " is not a run sheet, since it has no column \"target\". Export one from this box"
              + " and fill it in, or load this file in a Data box.");
    }
    NameMatcher names = new NameMatcher(variables, "the data");
    List<String> filled =
        table.variables().stream()
            .filter(
                name ->
                    (names.find(name).isPresent()
                            ? Optional.of(table.column(name))
                            : table.readable(name))
                        .filter(
                            column ->
                                (column instanceof Column.Numbers && names.find(name).isEmpty())
                                    || column.texts().stream().anyMatch(text -> !text.isEmpty()))
                        .isPresent())
            .toList();
    if (filled.stream().noneMatch(name -> names.find(name).isPresent())) {
      throw new InputException(
          file.getFileName()
              + " has no measurements yet. Fill in the variables' columns, and load it again.");
    }
    keep(file, table.only(filled), false);
    return notes;
  }

  /**
   * Reads any table as the command line does, and keeps it. The names of its rows become a column.
   */
  synchronized List<Warning> addScreen(Path file, Settings settings) {
    List<Warning> notes = new ArrayList<>();
    if (!(DataFile.read(file, DataFormat.DETECT.under(settings.tableOptions()), List.of(), notes)
            instanceof DataTable whole)
        || whole.rows() == 0) {
      throw new InputException(
          file.getFileName() + " has no rows. Load a covariance matrix in a Data box.");
    }
    List<Sheet> earlier = sheets();
    DataTable table =
        CellTables.alone(
            whole,
            earlier.size(),
            earlier.stream().flatMap(sheet -> sheet.columns.variables().stream()).toList(),
            notes);
    if ((long) table.rows() * table.variables().size() > MOST_VALUES) {
      throw new InputException(
          file.getFileName()
              + " has "
              + Words.count(table.rows(), "row")
              + " of "
              + Words.count(table.variables().size(), "column")
              + ", which is more than a box can save. Analyse it on the command line or in"
              + " Python.");
    }
    keep(
        file,
        table.rowNames().isEmpty()
            ? table
            : table.with(Map.of("row id", () -> new Column.Categories(table.rowNames()))),
        true);
    return notes;
  }

  private void keep(Path file, DataTable columns, boolean screen) {
    store(
        Stream.concat(
                sheets().stream(),
                Stream.of(new Sheet(String.valueOf(file.getFileName()), columns, screen)))
            .toList());
  }

  /** Forgets the sheet that was loaded last. */
  synchronized void removeLast() {
    List<Sheet> all = sheets();
    store(all.subList(0, Math.max(0, all.size() - 1)));
  }

  private List<Sheet> sheets() {
    Sheet[] all =
        SavedJson.GSON.fromJson(
            SavedJson.parse(SavedJson.text(parameters, KEY)).get("sheets"), Sheet[].class);
    return all == null ? List.of() : List.of(all);
  }

  private void store(List<Sheet> sheets) {
    JsonObject document = SavedJson.parse("");
    document.add("sheets", SavedJson.GSON.toJsonTree(sheets));
    parameters.set(KEY, document.toString());
  }
}
