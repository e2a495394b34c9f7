package io.github.tetradssd.study.reading;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.data.sparse.CountMatrix;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Makes the matrices of counts of one study agree, as though their cells had come in one matrix.
 */
@Internal
public final class CellTables {
  /**
   * A gene that is detected in under this share of the cells says too little, and is far from
   * normal.
   */
  private static final double RARE = 0.05;

  /** Cell Ranger ends each barcode with the number of its GEM well. */
  private static final Pattern SUFFIX = Pattern.compile(".+-(\\d{1,3})");

  /** With fewer cells than this for each suffix, the suffixes only number the cells. */
  private static final int FEWEST_CELLS = 20;

  private static final String WELL = "barcode well";

  private CellTables() {}

  /**
   * Leaves out the genes that are rare in the study as a whole. Each matrix that names its own
   * targets gets a column for its GEM wells, if the study has several.
   *
   * @param wanted the genes to keep in any case
   */
  static List<Source> pooled(List<Source> sources, Collection<String> wanted, List<Warning> notes) {
    List<DataTable> matrices = sources.stream().flatMap(source -> cells(source).stream()).toList();
    if (matrices.isEmpty()) {
      return sources;
    }
    Set<String> rare = rareGenes(matrices, wanted, notes);
    List<List<String>> wells = sources.stream().map(CellTables::wells).toList();
    boolean several = wells.stream().mapToLong(own -> own.stream().distinct().count()).sum() > 1;
    return IntStream.range(0, sources.size())
        .mapToObj(
            i ->
                cells(sources.get(i))
                    .map(table -> without(table, rare))
                    .map(
                        table ->
                            several && !wells.get(i).isEmpty()
                                ? withWells(table, i, wells.get(i))
                                : table)
                    .map(sources.get(i)::with)
                    .orElse(sources.get(i)))
        .toList();
  }

  /** Returns one table as {@link #pooled} leaves it, for those who cannot keep all its genes. */
  public static DataTable alone(
      DataTable table, int number, Collection<String> wanted, List<Warning> notes) {
    if (table.detections().isEmpty()) {
      return table;
    }
    DataTable common = without(table, rareGenes(List.of(table), wanted, notes));
    List<String> wells = wells(new Source.Labelled(table, "", List.of()));
    return Set.copyOf(wells).size() > 1 ? withWells(common, number, wells) : common;
  }

  private static Set<String> rareGenes(
      List<DataTable> matrices, Collection<String> wanted, List<Warning> notes) {
    Map<String, Integer> detected = new HashMap<>();
    matrices.forEach(
        table ->
            table.detections().forEach((gene, cells) -> detected.merge(gene, cells, Integer::sum)));
    int genes = detected.size();
    double fewest =
        genes < CountMatrix.PANEL ? 0 : RARE * matrices.stream().mapToInt(DataTable::rows).sum();
    detected.values().removeIf(cells -> cells >= fewest);
    wanted.forEach(detected::remove);
    if (!detected.isEmpty()) {
      notes.add(
          WarningCode.COLUMN_LEFT_OUT.saying(
              Words.whole(detected.size())
                  + " of the "
                  + Words.count(genes, "gene")
                  + " are left out, since they were detected in under "
                  + Words.percent(RARE)
                  + " of the cells."));
    }
    return detected.keySet();
  }

  private static Optional<DataTable> cells(Source source) {
    return source.data() instanceof DataTable table && !table.detections().isEmpty()
        ? Optional.of(table)
        : Optional.empty();
  }

  private static List<String> wells(Source source) {
    List<String> barcodes =
        cells(source)
            .filter(table -> source instanceof Source.Labelled)
            .map(DataTable::rowNames)
            .orElse(List.of());
    List<String> suffixes =
        barcodes.stream()
            .map(SUFFIX::matcher)
            .map(barcode -> barcode.matches() ? barcode.group(1) : "1")
            .toList();
    return FEWEST_CELLS * suffixes.stream().distinct().count() <= suffixes.size()
        ? suffixes
        : Collections.nCopies(barcodes.size(), "1");
  }

  private static DataTable without(DataTable table, Set<String> genes) {
    return genes.isEmpty()
        ? table
        : table.only(table.variables().stream().filter(name -> !genes.contains(name)).toList());
  }

  private static DataTable withWells(DataTable table, int number, List<String> wells) {
    return table.with(
        Map.of(
            WELL,
            () -> new Column.Categories(wells.stream().map(well -> number + "-" + well).toList())));
  }
}
