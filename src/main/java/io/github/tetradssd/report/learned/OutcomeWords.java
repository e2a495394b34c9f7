package io.github.tetradssd.report.learned;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.learning.GraphBasis;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.learning.outcome.Outcome;
import io.github.tetradssd.learning.outcome.OutcomeEffect;
import io.github.tetradssd.report.figure.Drawing;
import io.github.tetradssd.report.figure.ForestPlot;
import io.github.tetradssd.report.figure.GraphPicture;
import io.github.tetradssd.report.figure.Sketch;
import io.github.tetradssd.report.page.Table;
import io.github.tetradssd.response.comparison.TreatmentComparison;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sentences, the table and the figures of what moves an outcome. */
@Internal
public final class OutcomeWords {
  /** The graph is drawn around so many of the likeliest causes. */
  private static final int MOST_DRAWN = 12;

  /** So many effects are divided among their paths in words. */
  private static final int MOST_DIVIDED = 10;

  private final LearnedGraph result;
  private final Outcome outcome;
  private final ComparisonWords comparisons;

  /** Takes a result that has an outcome. */
  public OutcomeWords(LearnedGraph result) {
    this.result = result;
    outcome = result.outcome().orElseThrow();
    comparisons = new ComparisonWords(result);
  }

  /** Returns the outcome as sentences name it. */
  public String name() {
    return outcome
        .level()
        .map(level -> "the proportion of " + outcome.variable() + " = " + level)
        .orElse(outcome.variable());
  }

  /** Returns the effects, the likeliest first. */
  public List<OutcomeEffect> effects() {
    return outcome.effects();
  }

  private List<OutcomeEffect> likely() {
    return effects().stream().filter(each -> each.cause() > Verdicts.PRESENT).toList();
  }

  /** Returns the answer: the likeliest cause with its effect, or that there is none. */
  public String answer() {
    if (effects().isEmpty()) {
      return result.basis() == GraphBasis.EXPERIMENTS
          ? "No experiment clearly moved " + name() + "."
          : "No variable is likely to be a cause of "
              + outcome.variable()
              + ": each has a chance under "
              + Words.percent(Verdicts.LISTED)
              + ".";
    }
    OutcomeEffect first = effects().get(0);
    if (result.isTrial() && first.move().isTreatment()) {
      TreatmentComparison measured = comparisonOf(first);
      return (measured.low() * measured.high() > 0
              ? ""
              : "The arms do not differ clearly in " + name() + ". ")
          + comparisons.sentence(measured);
    }
    if (likely().isEmpty()) {
      return "No variable is likely to be a cause of "
          + outcome.variable()
          + ". The likeliest is "
          + label(first)
          + ", with a chance of "
          + chance(first.cause())
          + ".";
    }
    int others = likely().size() - 1;
    return (outcome.isShown(first, result.settings().k())
            ? "An experiment shows that " + label(first) + " moves " + outcome.variable()
            : label(first)
                + " is the likeliest cause of "
                + outcome.variable()
                + ", with a chance of "
                + chance(first.cause()))
        + ". "
        + sentence(first)
        + (others == 0
            ? ""
            : " "
                + Words.count(others, "other cause")
                + (others == 1 ? " is" : " are")
                + " more likely than not.")
        + roughness();
  }

  /** The answer itself must say so if another seed could change it. */
  private String roughness() {
    return result.warnings().stream()
            .anyMatch(
                each ->
                    WarningCode.CHAINS_DISAGREE.marks(each)
                        && each.variables().indexOf(outcome.variable()) == 0)
        ? " The chances are rough and may be too high, because the sampler's runs disagree."
        : "";
  }

  private TreatmentComparison comparisonOf(OutcomeEffect effect) {
    return requireNonNull(outcome.evidence().tested().get(effect.variable())).test().comparison();
  }

  /** Returns an effect with its interval, as a sentence. */
  public String sentence(OutcomeEffect effect) {
    double sign = effect.effect() < 0 ? -1 : 1;
    List<String> levels = effect.move().levels();
    return (effect.move().isTreatment()
            ? "The treatment"
            : levels.isEmpty()
                ? "One more unit of " + effect.variable()
                : "Setting it to "
                    + Words.quote(levels.get(1))
                    + " and not "
                    + Words.quote(levels.get(0)))
        + (sign < 0 ? " lowers " : " raises ")
        + name()
        + " by "
        + ComparisonWords.number(Math.abs(effect.effect()))
        + (result.counts().contains(outcome.variable()) ? " on the log scale" : "")
        + " (90% interval "
        + ComparisonWords.interval(
            Math.min(sign * effect.low(), sign * effect.high()),
            Math.max(sign * effect.low(), sign * effect.high()))
        + ").";
  }

  /** Returns a chance as a whole percentage, which is never called certain. */
  static String chance(double chance) {
    return chance >= 0.995 ? "over 99%" : Words.wholePercent(chance);
  }

  private String label(OutcomeEffect effect) {
    return effect.move().isTreatment() ? comparisons.label(effect.variable()) : effect.variable();
  }

  private static String move(OutcomeEffect effect) {
    List<String> levels = effect.move().levels();
    return effect.move().isTreatment()
        ? "the treatment"
        : levels.isEmpty() ? "one unit" : levels.get(1) + " against " + levels.get(0);
  }

  /** Returns the direct part, to no more decimals than the whole effect is shown with. */
  private static double direct(OutcomeEffect effect) {
    double step = Math.pow(10, Math.floor(Math.log10(Math.abs(effect.effect()))) - 2);
    return effect.direct().isEmpty()
        ? Double.NaN
        : step > 0 ? step * Math.round(effect.direct().getAsDouble() / step) : 0;
  }

  /** Returns a table of some effects. */
  public Table<OutcomeEffect> table(List<OutcomeEffect> some) {
    return Table.of(some)
        .words("Cause", this::label)
        .chance("Chance", OutcomeEffect::cause)
        .help(
            "The probability that it is a cause of the outcome, directly or through other"
                + " variables")
        .number("Effect", OutcomeEffect::effect, ComparisonWords::number)
        .help("If it is a cause: its total effect, in the outcome's own units")
        .plus(
            new Table.Field<>(
                "90% interval",
                "",
                true,
                OutcomeEffect::low,
                each -> ComparisonWords.interval(each.low(), each.high())))
        .number("Direct", OutcomeWords::direct, ComparisonWords::number)
        .help("The part of the effect that passes through no other variable")
        .words("From", each -> Words.id(each.basis()))
        .help(
            "An experiment: the cause was moved at random. The model: the effect is inferred from"
                + " all the rows")
        .words("For", OutcomeWords::move);
  }

  /** Returns a sentence for each likely cause whose effect passes through other variables. */
  public List<String> paths() {
    return effects().stream()
        .filter(
            each ->
                !each.through().isEmpty()
                    && (each.cause() > Verdicts.PRESENT || each.move().isTreatment()))
        .limit(MOST_DIVIDED)
        .map(this::division)
        .toList();
  }

  private String division(OutcomeEffect each) {
    double direct = direct(each);
    String start =
        "Of the " + ComparisonWords.number(each.effect()) + " from " + label(each) + ", ";
    if (direct == 0 && each.through().size() == 1) {
      return start + "all passes through " + each.through().get(0).mediator() + ".";
    }
    List<String> parts = new ArrayList<>();
    each.through().stream()
        .limit(3)
        .forEach(
            part ->
                parts.add(
                    ComparisonWords.number(part.effect()) + " passes through " + part.mediator()));
    parts.add(
        direct == 0
            ? "none is direct"
            : ComparisonWords.number(direct)
                + " is direct (standard error "
                + Words.plain(Words.rounded(each.paths().orElseThrow().directError(), 2))
                + ")");
    return start + Words.list(parts) + ".";
  }

  /** Returns what that division assumes, or nothing if there is none. */
  public String pathsCaveat() {
    return paths().isEmpty()
        ? ""
        : "That division assumes that each mediator comes before "
            + outcome.variable()
            + ", and that no other cause of both was left out. Randomising the cause does not"
            + " ensure either."
            + reversedMediators();
  }

  /** Names the mediators that the model takes to come after the outcome, if there are any. */
  private String reversedMediators() {
    Set<String> mediators =
        effects().stream()
            .flatMap(each -> each.through().stream())
            .map(OutcomeEffect.Part::mediator)
            .collect(Collectors.toSet());
    List<String> later =
        outcome.likelyEffects().stream()
            .map(Outcome.Correlate::variable)
            .filter(mediators::contains)
            .toList();
    return later.isEmpty()
        ? ""
        : " The data suggest the opposite order for "
            + Words.list(later)
            + ", so rely on the division only if you know the order.";
  }

  /**
   * Returns which correlates are more likely effects, and which supposed causes an experiment spoke
   * against.
   */
  public String notCauses() {
    List<Outcome.Correlate> correlates = outcome.likelyEffects();
    Set<String> refuted = outcome.evidence().refuted();
    return ((correlates.isEmpty()
                ? ""
                : Words.list(
                        correlates.stream()
                            .map(
                                each ->
                                    each.variable()
                                        + " (r = "
                                        + Words.fixed(each.correlation(), 2)
                                        + ")")
                            .toList(),
                        3)
                    + (correlates.size() == 1
                        ? " correlates with "
                            + outcome.variable()
                            + ", but is more likely its effect than its cause. "
                        : " correlate with "
                            + outcome.variable()
                            + ", but are more likely its effects than its causes. "))
            + (refuted.isEmpty()
                ? ""
                : "Moving "
                    + Words.list(refuted, 3)
                    + " showed no effect on "
                    + outcome.variable()
                    + "."))
        .strip();
  }

  /** Returns what the effects assume, and what to do next. */
  public String caveat() {
    if (result.basis() == GraphBasis.EXPERIMENTS) {
      return "Only the variables that an experiment moved are judged, and any other may be a cause"
          + " too. "
          + (result.graph().variables().size() > 1 ? LearnedWords.basis(result) : "");
    }
    return effects().stream().allMatch(each -> each.basis() == OutcomeEffect.Basis.EXPERIMENT)
            && !effects().isEmpty()
        ? "A comparison is an effect if the arms were assigned at random and handled alike."
        : LearnedWords.assumes("The model assumes", result, "there are no feedback loops")
            + " A weak cause may be missed. "
            + (result.isTrial()
                ? ""
                : "To test a cause, use tetrad-ssd propose with this outcome.");
  }

  /** Returns the method, for a paper. */
  public String method() {
    return (result.basis() == GraphBasis.MODEL
            ? " A variable's chance of being a cause of "
                + outcome.variable()
                + " is the share of the drawn graphs with a directed path from it. Its total effect"
                + " and 90% interval are taken over those graphs, with coefficients drawn from"
                + " their posterior. The interval also takes in a regression of the outcome on the"
                + " variable and its parents in each graph."
                + refits()
            : "")
        + (outcome.evidence().tested().isEmpty()
            ? ""
            : " Where a variable was moved at random, its effect is the comparison of that"
                + " experiment.");
  }

  private String refits() {
    int fits = outcome.evidence().worlds().orElseThrow().chances().fits().size();
    return fits == 1
        ? ""
        : " The graphs are from " + fits + " separate fits of the model, which count equally.";
  }

  /** Returns the forest plot of the effects. */
  public Optional<Sketch> plot() {
    return ForestPlot.of(
        new ForestPlot.Headings("Outcome", "Cause", "Effect (90% interval), chance"),
        effects().stream()
            .limit(ForestPlot.MOST_ROWS)
            .map(
                each -> {
                  double size = each.move().sd().orElse(1);
                  return new ForestPlot.Row(
                      outcome.variable(),
                      label(each),
                      size * each.effect(),
                      size * each.low(),
                      size * each.high(),
                      ComparisonWords.number(size * each.effect())
                          + "  ("
                          + ComparisonWords.interval(size * each.low(), size * each.high())
                          + "),  "
                          + chance(each.cause()));
                })
            .toList());
  }

  /** Returns what that plot shows. */
  public String plotKey() {
    return "So that the causes can be compared, the plot gives a number's effect for one standard"
        + " deviation of it, and the table for one unit. Each effect holds only if the"
        + " variable is a cause."
        + (effects().size() > ForestPlot.MOST_ROWS
            ? " These are the likeliest "
                + ForestPlot.MOST_ROWS
                + " of "
                + Words.whole(effects().size())
                + "."
            : "");
  }

  /**
   * Returns the part of a picture of the graph that has the outcome, its likely causes and its
   * neighbours.
   */
  public Optional<Sketch> surroundings(GraphPicture picture) {
    Set<String> drawn = Set.copyOf(picture.variables());
    List<String> near =
        Stream.of(
                Stream.of(outcome.variable()),
                likely().stream().map(this::label).limit(MOST_DRAWN),
                picture.neighbours(outcome.variable()).stream().limit(MOST_DRAWN))
            .flatMap(names -> names)
            .filter(drawn::contains)
            .distinct()
            .toList();
    return picture.only(near).filter(drawing -> near.size() > 1).map(Drawing::figure);
  }
}
