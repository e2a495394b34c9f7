package io.github.tetradssd;

import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.experiment.Experiments;
import io.github.tetradssd.learning.Learner;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.world.Assignment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The table of a study that is run, arm by arm, in a known model. Untreated rows are labelled
 * "none".
 */
public final class Screen {
  private final Truth truth;
  private final Random random;
  private final List<Map<String, Double>> rows = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private double drift;
  private double lost;
  private boolean treated;

  /** Starts with no rows. */
  public Screen(Truth truth, Random random) {
    this.truth = truth;
    this.random = random;
  }

  /** Makes every later arm drift by so many residual SDs. */
  public Screen drifting(double sd) {
    drift = sd;
    return this;
  }

  /** Returns the model. */
  public Truth truth() {
    return truth;
  }

  /** Adds untreated rows. */
  public Screen observe(int n) {
    return arm("none", n, List.of(), Map.of());
  }

  /** Adds rows in which some variables are all set at random. */
  public Screen dose(int n, String... targets) {
    return arm(String.join("+", targets), n, List.of(targets), Map.of());
  }

  /** Adds treated rows, in which some variables are shifted by so many SDs. */
  public Screen treat(String label, int n, Map<String, Double> shifts) {
    treated = true;
    return arm(label, n, List.of(), shifts);
  }

  /** Adds the rows of a proposal, with the doses of its run sheet. */
  public Screen run(Proposal proposal) {
    for (int i = 0; i < proposal.experiments().size(); i++) {
      proposal.units(i).forEach(this::run);
    }
    return this;
  }

  /** Adds one unit. */
  public void run(Map<String, Assignment> unit) {
    Map<String, Double> set = new HashMap<>();
    Map<String, Double> shifts = new HashMap<>();
    unit.forEach(
        (name, done) -> {
          if (done.sets()) {
            set.put(
                name,
                truth.levels(name).isEmpty()
                    ? Double.parseDouble(done.value())
                    : truth.levels(name).indexOf(done.value()));
          } else {
            shifts.put(name, done.shift());
            treated = true;
          }
        });
    add(
        unit.isEmpty() ? "none" : String.join("+", unit.keySet()),
        truth.row(set, shifts, Map.of(), random));
  }

  /** Empties each cell of the rows so far, and of any later ones, with some chance. Doses stay. */
  public Screen losing(double share) {
    lost = share;
    IntStream.range(0, rows.size())
        .forEach(row -> rows.set(row, withLosses(labels.get(row), rows.get(row))));
    return this;
  }

  private Map<String, Double> withLosses(String label, Map<String, Double> row) {
    Map<String, Double> left = new TreeMap<>(row);
    List<String> dosed = treated ? List.of() : List.of(label.split("\\+"));
    left.replaceAll(
        (name, value) -> !dosed.contains(name) && random.nextDouble() < lost ? Double.NaN : value);
    return left;
  }

  /** Returns a copy that can go on separately. */
  public Screen copy() {
    Screen copy = new Screen(truth, random);
    IntStream.range(0, rows.size()).forEach(row -> copy.add(labels.get(row), rows.get(row)));
    copy.treated = treated;
    copy.lost = lost;
    return copy;
  }

  /** Adds one row. */
  public void add(String label, Map<String, Double> row) {
    labels.add(label);
    rows.add(lost > 0 ? withLosses(label, row) : row);
  }

  /** Returns the rows with a column "target", and without some variables. */
  public DataTable table(String... hidden) {
    DataTable.Builder table = DataTable.builder().discrete("target", labels.toArray(String[]::new));
    for (String name :
        truth.dag().variables().stream().filter(name -> !List.of(hidden).contains(name)).toList()) {
      DoubleStream values = rows.stream().mapToDouble(row -> row.get(name));
      if (truth.levels(name).isEmpty()) {
        table.continuous(name, values.toArray());
      } else {
        table.discrete(
            name,
            values
                .mapToObj(level -> Double.isNaN(level) ? "" : truth.levels(name).get((int) level))
                .toArray(String[]::new));
      }
    }
    return table.build();
  }

  /** Returns the study. If any rows were treated, the untreated ones are their controls. */
  public Learner learner(String... hidden) {
    return Learner.of(
        Experiments.none()
            .withTable(table(hidden), "target", treated ? List.of("none") : List.of()));
  }

  /** Writes the table as tab-separated text. */
  public Path write(Path file) throws IOException {
    DataTable table = table();
    Stream<String> lines =
        IntStream.range(0, table.rows())
            .mapToObj(
                row ->
                    table.variables().stream()
                        .map(
                            name ->
                                table.column(name) instanceof Column.Numbers numbers
                                    ? Float.toString((float) numbers.values()[row])
                                    : table.column(name).text(row))
                        .collect(Collectors.joining("\t")));
    return Files.write(
        file, Stream.concat(Stream.of(String.join("\t", table.variables())), lines).toList());
  }

  private Screen arm(String label, int n, List<String> dosed, Map<String, Double> shifts) {
    Map<String, Double> drifts = new HashMap<>();
    truth.dag().variables().forEach(name -> drifts.put(name, drift * random.nextGaussian()));
    for (int i = 0; i < n; i++) {
      Map<String, Double> set = new HashMap<>();
      dosed.forEach(target -> set.put(target, truth.dose(target, random)));
      add(label, truth.row(set, shifts, drifts, random));
    }
    return this;
  }
}
