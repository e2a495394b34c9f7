package io.github.tetradssd.report.learned;

import io.github.tetradssd.intervention.Arm;
import io.github.tetradssd.learning.outcome.Outcome;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.proposal.Proposal;
import io.github.tetradssd.proposal.TrialPromise;
import io.github.tetradssd.report.figure.Chart;
import io.github.tetradssd.report.page.Table;
import io.github.tetradssd.response.comparison.OutcomeSpread;
import io.github.tetradssd.study.ColumnRole;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.PluginDescriptor;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The sentences of a proposal for a new trial.
 *
 * @param proposal the proposal
 * @param promise its promise
 */
record TrialWords(Proposal proposal, TrialPromise promise) implements ProposalWords {
  private Outcome outcome() {
    return proposal.today().outcome().orElseThrow();
  }

  private OutcomeSpread spread() {
    return outcome().evidence().spread();
  }

  private String difference() {
    return "a difference of "
        + ComparisonWords.number(promise.difference())
        + " in "
        + new OutcomeWords(proposal.today()).name()
        + (proposal.today().counts().contains(outcome().variable()) ? " on the log scale" : "");
  }

  /** Returns the column whose groups were assigned as wholes, if there is one. */
  private Optional<String> clusters() {
    return columns(ColumnRole.Role.UNIT).stream()
        .findFirst()
        .filter(unit -> columns(ColumnRole.Role.TIME).isEmpty());
  }

  private List<String> columns(ColumnRole.Role role) {
    return proposal.columns().stream()
        .filter(column -> column.role() == role)
        .map(ColumnRole::name)
        .toList();
  }

  private String units(int count) {
    return Words.count(count, "unit")
        + clusters().map(column -> " of " + Words.quote(column)).orElse("");
  }

  @Override
  public String title() {
    return "A new trial of " + outcome().variable();
  }

  @Override
  public String answer() {
    String classical =
        promise.classicalN() == 0
            ? ""
            : " A t-test at 0.05 would need "
                + Words.whole(promise.classicalN())
                + " for a power of "
                + Words.percent(proposal.settings().assurance())
                + ".";
    return promise.samples() == 0
        ? "No allowed trial is likely to show " + difference() + "." + classical
        : "A trial of "
            + units(promise.samples())
            + " has a chance of "
            + Words.wholePercent(promise.size().chance())
            + " of showing "
            + difference()
            + " with a Bayes factor of "
            + Words.plain(proposal.settings().k())
            + "."
            + classical;
  }

  @Override
  public List<String> instructions() {
    return promise.samples() == 0
        ? List.of()
        : List.of(
            "Assign "
                + Words.whole(promise.samples() / 2)
                + " at random to "
                + treatment()
                + ", and "
                + Words.whole(promise.samples() / 2)
                + " to the controls."
                + recruits("recruit"));
  }

  private String treatment() {
    return promise.treatment().equals(Arm.TREATED)
        ? "the treatment"
        : new ComparisonWords(proposal.today()).label(promise.treatment());
  }

  private String recruits(String verb) {
    return spread().lost() < 0.005
        ? ""
        : " Those are the units in which the outcome is measured. The pilot lacked it in "
            + Words.wholePercent(spread().lost())
            + ", so "
            + verb
            + " about "
            + Words.whole(Math.round(Math.ceil(promise.samples() / (1 - spread().lost()))))
            + ".";
  }

  @Override
  public List<String> remarks() {
    boolean chosen =
        proposal.settings().isGiven(Setting.SMALLEST_DIFFERENCE)
            || proposal.settings().isGiven(Setting.SMALLEST_EFFECT);
    return Stream.of(
            source(),
            chosen
                ? ""
                : "That difference is half a standard deviation, which is only a default. Give the"
                    + " smallest difference that matters to you with --smallest-difference.",
            promise.samples() > promise.classicalN() && promise.classicalN() > 0
                ? "The two sizes differ because such a Bayes factor is stronger evidence than a"
                    + " p-value of 0.05."
                : "")
        .filter(words -> !words.isEmpty())
        .toList();
  }

  /** Returns where the standard deviation comes from. */
  private String source() {
    List<String> adjusted = new ArrayList<>(columns(ColumnRole.Role.COVARIATE));
    StudyLayout study = proposal.today().measured().responses().study();
    study
        .variables()
        .get(outcome().evidence().reading().variable())
        .baseline()
        .ifPresent(baseline -> adjusted.add(study.name(baseline)));
    String after =
        adjusted.isEmpty()
            ? ""
            : ", after adjusting for " + Words.list(adjusted.stream().distinct().toList());
    return "The standard deviation"
        + clusters().map(column -> " of a unit's mean").orElse("")
        + " is taken to be "
        + ComparisonWords.number(promise.sd())
        + ". "
        + (spread().isBinary()
            ? "It follows from the proportion in the pilot's controls, "
                + Words.measure(spread().mean())
                + ", and that difference"
                + after
                + "."
            : "That is its value within the arms of the pilot"
                + after
                + ", with "
                + Words.count(spread().degrees(), "degree")
                + " of freedom.")
        + clusters()
            .map(column -> " The new units must have as many rows as the pilot's.")
            .orElse("");
  }

  @Override
  public String caveat() {
    return "The sizes assume units that are independent and vary as the pilot's did, and the same"
        + " analysis.";
  }

  @Override
  public String grant() {
    if (promise.samples() == 0) {
      return "";
    }
    return "We will assign "
        + units(promise.samples())
        + " at random to "
        + treatment()
        + " or to control, in two arms of "
        + Words.whole(promise.samples() / 2)
        + "."
        + recruits("we will recruit")
        + " The primary outcome is "
        + outcome().variable()
        + ", and the smallest effect that we consider important is "
        + difference()
        + ". "
        + source()
        + " We will conclude that the treatment has an effect if the Bayes factor for a difference"
        + " is at least "
        + Words.plain(proposal.settings().k())
        + " (the fractional Bayes factor of Castelletti and Consonni, 2024). If the true difference"
        + " is the one above, the chance of that is "
        + Words.wholePercent(promise.size().chance())
        + ". A two-sided t-test at the 5% level has a power of "
        + OutcomeWords.chance(promise.size().classicalPower())
        + " at this size"
        + (promise.classicalN() == 0
            ? ""
            : ", and of "
                + Words.percent(proposal.settings().assurance())
                + " with "
                + Words.count(promise.classicalN(), "unit"))
        + ". These figures assume independent units, the pilot's standard deviation, and means that"
        + " are about normally distributed. They were computed with tetrad-ssd "
        + PluginDescriptor.version()
        + ".";
  }

  @Override
  public String method() {
    return "Both chances are tails of the noncentral t distribution for two equal arms, at the"
        + " smallest difference that matters. The standard deviation is taken as known.";
  }

  @Override
  public String curveTitle() {
    return "The chance of showing that difference";
  }

  @Override
  public Table<TrialPromise.Point> curve() {
    return Table.of(promise.curve())
        .amount("Units", TrialPromise.Point::n)
        .chance("Bayes factor", TrialPromise.Point::chance)
        .chance("t-test", TrialPromise.Point::classicalPower);
  }

  @Override
  public Optional<Chart> chart() {
    List<TrialPromise.Point> points = promise.curve();
    double[] sizes = points.stream().mapToDouble(TrialPromise.Point::n).toArray();
    return Optional.of(points)
        .filter(all -> !all.isEmpty())
        .map(
            all ->
                new Chart(
                    curveTitle(),
                    new Chart.Axis(
                        "Units in both arms",
                        0,
                        sizes[sizes.length - 1],
                        false,
                        Stream.of(promise.classicalN(), promise.samples())
                            .filter(n -> n > 0)
                            .distinct()
                            .map(n -> new Chart.Mark(n, Words.whole(n)))
                            .toList()),
                    new Chart.Axis(
                        "Chance",
                        0,
                        1,
                        false,
                        List.of(new Chart.Mark(proposal.settings().assurance(), "wanted"))),
                    List.of(
                        new Chart.Curve(
                            "Bayes factor of " + Words.plain(proposal.settings().k()),
                            Chart.BLUE,
                            sizes,
                            all.stream().mapToDouble(TrialPromise.Point::chance).toArray()),
                        new Chart.Curve(
                            "t-test at 0.05",
                            Chart.ORANGE,
                            sizes,
                            all.stream()
                                .mapToDouble(TrialPromise.Point::classicalPower)
                                .toArray())),
                    List.of()));
  }
}
