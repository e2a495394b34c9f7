package io.github.tetradssd.report.learned;

import io.github.tetradssd.Internal;
import io.github.tetradssd.learning.GraphBasis;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.report.figure.ForestPlot;
import io.github.tetradssd.report.figure.Sketch;
import io.github.tetradssd.report.page.Table;
import io.github.tetradssd.response.comparison.TreatmentComparison;
import io.github.tetradssd.study.ColumnRole;
import io.github.tetradssd.support.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The sentences and the table of a study's comparisons. */
@Internal
public final class ComparisonWords {

  /** A trial's headline names its clearest difference from this p-value down. */
  private static final double CLEAR = 0.05;

  /** It names a second one from this p-value down. */
  private static final double ALSO_CLEAR = 0.01;

  /** A label such as 1 or yes means little without the name of its column. */
  private static final Pattern CODE = Pattern.compile("(?i)-?\\d+(\\.\\d+)?|true|false|yes|no");

  private final LearnedGraph result;
  private final List<TreatmentComparison> sorted;
  private final Optional<String> column;

  /** Takes a result. */
  public ComparisonWords(LearnedGraph result) {
    this.result = result;
    sorted =
        result.comparisons().stream()
            .sorted(
                Comparator.comparing(TreatmentComparison::status)
                    .thenComparingDouble(
                        each ->
                            Double.isNaN(each.standardError())
                                ? 0
                                : -Math.abs(each.difference()) / each.standardError()))
            .toList();
    column =
        result.columns().stream()
            .filter(each -> each.role() == ColumnRole.Role.TARGET)
            .map(ColumnRole::name)
            .findFirst();
  }

  /**
   * Returns whether the study is a trial: a few arms, none of which aims at one of the variables.
   */
  public boolean isTrial() {
    return !sorted.isEmpty() && result.isTrial();
  }

  /** Returns all the comparisons: those that are shown first, and the clearest first among them. */
  public List<TreatmentComparison> all() {
    return sorted;
  }

  /** Returns those that matter most: all of a trial's, and otherwise those that are shown. */
  public List<TreatmentComparison> leading() {
    return sorted.stream()
        .filter(each -> isTrial() || each.status() == TreatmentComparison.Status.SHOWN)
        .toList();
  }

  /**
   * Returns the clearest of them as a sentence or two, or nothing if the study has no comparisons.
   */
  public String headline() {
    List<TreatmentComparison> leading = leading();
    if (!isTrial()) {
      return sorted.isEmpty()
          ? ""
          : leading.isEmpty()
              ? result.basis() == GraphBasis.MODEL
                  ? "Taken one by one, no experiment shows a clear effect."
                  : "No experiment clearly changed another variable."
              : sentence(leading.get(0))
                  + (leading.size() == 1
                      ? ""
                      : " That is the clearest of " + Words.count(leading.size(), "change") + ".");
    }
    TreatmentComparison first = leading.get(0);
    return (first.pValue() < CLEAR ? "" : "No variable differs clearly between the arms. ")
        + sentence(first)
        + leading.stream()
            .skip(1)
            .limit(1)
            .filter(second -> second.pValue() < ALSO_CLEAR)
            .map(second -> " " + sentence(second))
            .collect(Collectors.joining());
  }

  /** Returns one comparison as a sentence. */
  String sentence(TreatmentComparison comparison) {
    boolean falls = comparison.difference() < 0;
    return (comparison.isSlope()
            ? "For each unit of " + comparison.treatment()
            : "With "
                + treatment(comparison)
                + (comparison.setTo().isEmpty()
                        && result.graph().variables().contains(comparison.treatment())
                    ? " treated"
                    : ""))
        + ", "
        + (comparison.level().isPresent() ? "the proportion of " : "")
        + variable(comparison)
        + (falls ? " is lower by " : " is higher by ")
        + number(Math.abs(comparison.difference()))
        + (result.counts().contains(comparison.variable()) ? " on the log scale" : "")
        + (Double.isNaN(comparison.low())
            ? ""
            : " (95% interval "
                + (falls
                    ? interval(-comparison.high(), -comparison.low())
                    : interval(comparison.low(), comparison.high()))
                + ")")
        + ".";
  }

  /** Returns what the comparisons are, and what they assume. */
  public String caveat() {
    List<String> controls =
        sorted.stream()
            .filter(each -> each.setTo().isEmpty())
            .flatMap(each -> each.against().stream())
            .distinct()
            .map(this::label)
            .toList();
    return (controls.isEmpty() ? "" : "Differences are from " + Words.list(controls, 3) + ", ")
        + (controls.isEmpty() ? "Changes are " : "")
        + (result.counts().isEmpty()
            ? "in each variable's own units. "
            : "in each variable's own units, or in natural logarithms for counts. ")
        + "They are effects if the arms were assigned at random and handled alike. Intervals and"
        + " p-values are not adjusted for their number."
        + (hasBaselines()
            ? " Each is adjusted for its own baseline."
            : isTrial() && result.graph().variables().size() > 1
                ? " Name what was measured before the treatment with --covariates."
                : "");
  }

  private boolean hasBaselines() {
    return result.measured().responses().study().variables().stream()
        .anyMatch(each -> each.baseline().isPresent());
  }

  /** Returns the method, for a paper. */
  public String method() {
    return sorted.isEmpty()
        ? ""
        : "Each variable was regressed on the arms, the batches"
            + (hasBaselines() ? ", its own baseline" : "")
            + " and the covariates, over all the"
            + " rows that had those values. Standard errors are heteroscedasticity-consistent"
            + " (HC2), and 95% confidence intervals use Student's t with Satterthwaite's degrees"
            + " of freedom. ";
  }

  /** Returns a table of some comparisons. */
  public Table<TreatmentComparison> table(List<TreatmentComparison> some) {
    return Table.of(some)
        .words("Treatment", this::treatment)
        .words("Variable", ComparisonWords::variable)
        .number("Difference", TreatmentComparison::difference, ComparisonWords::number)
        .help(
            "From the controls, in the variable's own units. For a dose, it is the change for one"
                + " unit of the dose. For a level, it is the difference of proportions")
        .number("Std. error", TreatmentComparison::standardError, ComparisonWords::number)
        .plus(
            new Table.Field<>(
                "95% interval",
                "",
                true,
                each -> Double.isNaN(each.low()) ? null : each.low(),
                each -> interval(each.low(), each.high())))
        .number(
            "p",
            TreatmentComparison::pValue,
            p -> p < 0.0001 ? "<0.0001" : Words.plain(Words.rounded(p, 2)))
        .amount("Rows", TreatmentComparison::rows);
  }

  /** Returns what was done, as a short phrase. */
  public String treatment(TreatmentComparison comparison) {
    return comparison.isSlope()
        ? comparison.treatment() + ", per unit"
        : comparison
            .setTo()
            .map(
                level ->
                    comparison.treatment()
                        + " = "
                        + level
                        + " against "
                        + comparison.against().orElseThrow())
            .orElseGet(() -> label(comparison.treatment()));
  }

  /** Returns a treatment's label, with its column if it is only a code. */
  public String label(String label) {
    return column
        .filter(name -> CODE.matcher(label).matches())
        .map(name -> name + " = " + label)
        .orElse(label);
  }

  /** Returns the forest plot of the leading comparisons, or of all if none is shown. */
  public Optional<Sketch> plot() {
    return ForestPlot.of(
        new ForestPlot.Headings("Variable", "Treatment", "Difference (95% interval)"),
        (leading().isEmpty() ? sorted : leading())
            .stream()
                .limit(ForestPlot.MOST_ROWS)
                .map(
                    each ->
                        new ForestPlot.Row(
                            variable(each),
                            treatment(each),
                            each.difference(),
                            each.low(),
                            each.high(),
                            number(each.difference())
                                + "  ("
                                + interval(each.low(), each.high())
                                + ")"))
                .toList());
  }

  /** Returns what that plot shows. */
  public String plotKey() {
    int rows = (leading().isEmpty() ? sorted : leading()).size();
    return "Each variable has a scale of its own. An interval that does not cross the line of no"
        + " change is blue."
        + (rows > ForestPlot.MOST_ROWS
            ? " These are the clearest " + ForestPlot.MOST_ROWS + " of " + Words.whole(rows) + "."
            : "");
  }

  private static String variable(TreatmentComparison comparison) {
    return comparison.variable() + comparison.level().map(level -> " = " + level).orElse("");
  }

  static String interval(double low, double high) {
    return Double.isNaN(low) ? "-" : number(low) + " to " + number(high);
  }

  /** Three significant digits, but a large number keeps its units. */
  static String number(double value) {
    return Math.abs(value) >= 1e3 && Math.abs(value) < 1e12
        ? Words.whole(Math.round(value))
        : Words.measure(value);
  }
}
