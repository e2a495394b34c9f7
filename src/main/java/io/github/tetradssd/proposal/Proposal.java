package io.github.tetradssd.proposal;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.NameMatcher;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.learning.GraphBasis;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.Learner;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.settings.Task;
import io.github.tetradssd.settings.Trust;
import io.github.tetradssd.study.ColumnRole;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import io.github.tetradssd.world.Assignment;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/**
 * The next experiments, with a {@link Promise} of what they will achieve. They settle the learned
 * graph's open edges, or are a screen where the graph rests on the responses alone. With an
 * outcome, they test its likely causes or are a new trial. Immutable.
 */
public final class Proposal {
  private final Learner study;
  private final LearnedGraph today;
  private final Settings settings;
  private final Content content;

  /**
   * All that was worked out.
   *
   * @param promise what the experiments are for
   * @param experiments the groups of units to run
   * @param units what is done to the units of each group, in turn
   * @param warnings what to know before relying on it
   */
  @Internal
  public record Content(
      Promise promise,
      List<ProposedExperiment> experiments,
      List<List<Map<String, Assignment>>> units,
      List<Warning> warnings) {}

  /**
   * Takes a study whose graph has been learned with these settings, and what {@link #work} gave for
   * it.
   */
  @Internal
  public Proposal(Learner study, LearnedGraph today, Settings given, Content content) {
    this.study = study;
    this.today = today;
    this.content = content;
    settings = completed(given, today);
  }

  /**
   * Learns a study's graph, and proposes the least experiments that reach the assurance, or the
   * best for the budget.
   *
   * @throws InputException for bad input
   * @throws CancellationException if the progress cancels it
   */
  public static Proposal of(Learner study, Settings settings, Progress progress) {
    LearnedGraph today = today(study, settings, progress);
    return new Proposal(study, today, settings, work(study, today, settings, progress));
  }

  /** Chooses the experiments for a learned graph, and checks their promise. */
  @Internal
  public static Content work(
      Learner study, LearnedGraph today, Settings settings, Progress progress) {
    Settings all = completed(settings, today);
    if (today.outcome().isPresent()) {
      return TrialProposer.isWanted(today, all)
          ? new TrialProposer(today, all).propose()
          : new LeverProposer(today, all, progress).propose();
    }
    return today.basis() == GraphBasis.MODEL
        ? new Proposer(today, LastRound.of(study, today, progress), all, progress).propose()
        : new ScreenProposer(today, all).propose();
  }

  /**
   * Learns the graph that a proposal starts from. A study that is too large to simulate is read as
   * a screen. Levers need no simulation.
   */
  @Internal
  public static LearnedGraph today(Learner study, Settings given, Progress progress) {
    Settings settings = Task.PROPOSE.toLearn(given);
    if (given.isGiven(Setting.SMALLEST_DIFFERENCE) && given.outcome().isEmpty()) {
      throw new InputException(
          "--smallest-difference is a difference in an outcome. Name that variable with"
              + " --outcome.");
    }
    int variables =
        settings.trust() == Trust.EXPERIMENTS || given.outcome().isPresent()
            ? 0
            : study.variables(settings).size();
    if (variables <= Limits.PROPOSED_VARIABLES) {
      return study.learnFromPilot(settings, progress);
    }
    String tooMany =
        "The study has "
            + Words.count(variables, "variable")
            + ", and the model can propose experiments for at most "
            + Limits.PROPOSED_VARIABLES
            + ". ";
    return Optional.of(settings)
        .filter(own -> own.trust() == Trust.AUTO)
        .map(
            own ->
                study
                    .withNotes(
                        List.of(
                            WarningCode.FILE_NOTE.saying(
                                tooMany + "So a screen was sized instead.")))
                    .learnFromPilot(own.with(Setting.TRUST, Trust.EXPERIMENTS), progress))
        .filter(
            graph ->
                !graph.measured().responses().contrasts().isEmpty() || !given.targets().isEmpty())
        .orElseThrow(
            () ->
                new InputException(
                    tooMany
                        + "Keep only the variables of interest, or size a screen with --trust"
                        + " experiments. To size each edge of a graph of any size, use tetrad-ssd"
                        + " plan."));
  }

  /**
   * Returns the settings with their defaults, and with their names spelled as the study's are. A
   * screen's targets need not be measured.
   */
  private static Settings completed(Settings given, LearnedGraph today) {
    Set<String> names = new LinkedHashSet<>(today.graph().variables());
    if (today.basis() == GraphBasis.EXPERIMENTS || today.isTrial()) {
      today.measured().responses().contrasts().forEach(contrast -> names.add(contrast.label()));
    }
    if (today.basis() == GraphBasis.EXPERIMENTS) {
      NameMatcher known = new NameMatcher(List.copyOf(names), "the data");
      given.targets().stream().filter(name -> known.find(name).isEmpty()).forEach(names::add);
    }
    Settings feasible =
        today.basis() == GraphBasis.MODEL
            ? EarlierTreatments.repeatedIn(given, today.measured().responses())
            : given;
    return Task.PROPOSE
        .completed(feasible)
        .spelledAs(new NameMatcher(List.copyOf(names), "the data"));
  }

  /** Returns what the experiments are for, and what they are expected to achieve. */
  public Promise promise() {
    return content.promise;
  }

  private <T extends Promise> Optional<T> promise(Class<T> kind) {
    return Optional.of(content.promise).filter(kind::isInstance).map(kind::cast);
  }

  /** Returns what the promise rests on. */
  public GraphBasis basis() {
    return content.promise.basis();
  }

  /** Returns the promise, if the experiments are to settle edges. */
  public Optional<EdgePromise> edges() {
    return promise(EdgePromise.class);
  }

  /** Returns the promise, if they are a screen. */
  public Optional<ScreenPromise> screen() {
    return promise(ScreenPromise.class);
  }

  /** Returns the promise, if they test the likely causes of an outcome. */
  public Optional<LeverPromise> levers() {
    return promise(LeverPromise.class);
  }

  /** Returns the promise, if they are a new trial. */
  public Optional<TrialPromise> trial() {
    return promise(TrialPromise.class);
  }

  /**
   * Returns the share of the open edges that the promise takes for hidden causes of their two ends.
   */
  public double hiddenChance() {
    return edges().map(EdgePromise::hiddenChance).orElse(0.0);
  }

  /**
   * Returns the arrows that rest only on their tail not responding when their head was moved. A
   * hidden common cause would look the same.
   */
  public List<Arrow> unconfirmed() {
    return edges().map(EdgePromise::unconfirmed).orElse(List.of());
  }

  /**
   * Returns those of them that the experiments test. The promise counts them with the open edges.
   */
  public List<Arrow> confirming() {
    return edges().map(EdgePromise::confirming).orElse(List.of());
  }

  /**
   * Returns the rows so far. With {@link Learner#withRound} and the filled-in run sheet, they start
   * the next round.
   */
  public Learner study() {
    return study;
  }

  /** Returns the graph that the rows so far support. */
  public LearnedGraph today() {
    return today;
  }

  /** Returns what each column of the study's tables was taken for. */
  public List<ColumnRole> columns() {
    return today.columns();
  }

  /** Returns the edges that the experiments are to settle. */
  public List<Link> openEdges() {
    return edges().map(EdgePromise::openEdges).orElse(List.of());
  }

  /**
   * Returns the open edges that no allowed experiment is likely to settle, each with the reason as
   * a clause.
   */
  public SortedMap<Link, String> unsettleable() {
    return Collections.unmodifiableSortedMap(
        new TreeMap<>(edges().map(EdgePromise::unsettleable).orElse(Map.of())));
  }

  /** Returns the groups of units to run. */
  public List<ProposedExperiment> experiments() {
    return List.copyOf(content.experiments);
  }

  /**
   * Returns what to do in one of them, as one sentence. Controls are to be like those of the
   * earlier treatments.
   */
  public String instruction(ProposedExperiment experiment) {
    return EarlierTreatments.controlLabel(today.measured().responses().study())
        .filter(label -> experiment.kind() == ProposedExperiment.Kind.CONTROLS)
        .map(
            label ->
                "Run "
                    + Words.count(experiment.n(), "sample")
                    + " as controls, of the same kind as the earlier ones ("
                    + Words.quote(label)
                    + ").")
        .orElseGet(experiment::instruction);
  }

  /** Returns the samples of them all. */
  public int totalSamples() {
    return content.promise.samples();
  }

  /**
   * Returns the share of the edges that is promised, which is 0 unless the experiments are to
   * settle {@link #edges}.
   */
  public Expectation expected() {
    return edges()
        .map(EdgePromise::expected)
        .orElseGet(() -> new Expectation(totalSamples(), content.promise.cost(), 0, 0, 0, 0));
  }

  /**
   * Returns what proposals of other sizes would do, the smallest first, with this one among them.
   */
  public List<Expectation> curve() {
    return edges().map(EdgePromise::curve).orElse(List.of());
  }

  /** Returns the settings that were used. */
  public Settings settings() {
    return settings;
  }

  /** Returns what to know before relying on the proposal. */
  public List<Warning> warnings() {
    return List.copyOf(content.warnings);
  }

  /** Returns all that was worked out. */
  @Internal
  public Content content() {
    return content;
  }

  /** Returns what is done to each unit of one of the experiments, by its place. */
  @Internal
  public List<Map<String, Assignment>> units(int experiment) {
    List<Map<String, Assignment>> own = content.units.get(experiment);
    return IntStream.range(0, content.experiments.get(experiment).n())
        .mapToObj(unit -> own.get(unit % own.size()))
        .toList();
  }

  /** Returns what the last round of experiments settled, if there was one. */
  public Optional<LastRound> lastRound() {
    return edges().flatMap(EdgePromise::lastRound);
  }

  /**
   * Returns the share of the open edges that is expected to be settled if none of them is a hidden
   * cause.
   */
  public double settledIfNoneHidden() {
    return edges().map(EdgePromise::settledIfNoneHidden).orElse(0.0);
  }
}
