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
import org.jspecify.annotations.Nullable;

/**
 * The next experiments. Where the model stands, they settle the learned graph's open edges, with a
 * promise that was checked in simulation. Where the graph rests on the responses alone, they are a
 * screen that shows every response of some size. Immutable.
 */
public final class Proposal {
  private final Learner study;
  private final LearnedGraph today;
  private final Settings settings;
  private final Content content;

  /**
   * All that was worked out, as a saved box keeps it.
   *
   * @param openEdges the edges to settle
   * @param unsettleable those that cannot be settled, with the reasons
   * @param experiments the groups of units to run
   * @param units what is done to the units of each group, in turn
   * @param expected the promise
   * @param curve what other sizes would do
   * @param warnings what to know before relying on it @param doubts what may be hidden causes,
   *     which older files and screens lack @param screen the promise of a screen @param lastRound
   *     what the last round did, if there was one
   */
  @Internal
  public record Content(
      List<Link> openEdges,
      Map<Link, String> unsettleable,
      List<ProposedExperiment> experiments,
      List<List<Map<String, Assignment>>> units,
      Expectation expected,
      List<Expectation> curve,
      List<Warning> warnings,
      @Nullable Doubts doubts,
      @Nullable ScreenPromise screen,
      @Nullable LastRound lastRound) {}

  /**
   * The edges that may be hidden causes. @param chance the share of the edges to settle that is
   * expected to be @param settledIfNone the share that is settled if none is @param unconfirmed the
   * arrows that rest only on a response that did not come @param confirming those of them that the
   * experiments test
   */
  @Internal
  public record Doubts(
      double chance, double settledIfNone, List<Arrow> unconfirmed, List<Arrow> confirming) {}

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
    return today.basis() == GraphBasis.MODEL
        ? new Proposer(today, LastRound.of(study, today, progress), all, progress).propose()
        : new ScreenProposer(today, all).propose();
  }

  /**
   * Learns the graph that a proposal starts from. A study that is too large to simulate is read as
   * a screen.
   */
  @Internal
  public static LearnedGraph today(Learner study, Settings given, Progress progress) {
    Settings settings = Task.PROPOSE.toLearn(given);
    int variables = settings.trust() == Trust.EXPERIMENTS ? 0 : study.variables(settings).size();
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
                        + "Use plan, which sizes each edge of a graph at any scale, or size a"
                        + " screen with --trust experiments, or keep the variables of interest."));
  }

  /**
   * Returns the settings with their defaults, and with their names spelled as the study's are. A
   * screen's targets need not be measured.
   */
  private static Settings completed(Settings given, LearnedGraph today) {
    Set<String> names = new LinkedHashSet<>(today.graph().variables());
    if (today.basis() == GraphBasis.EXPERIMENTS) {
      today.measured().responses().contrasts().forEach(contrast -> names.add(contrast.label()));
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

  /** Returns what the promise rests on. */
  public GraphBasis basis() {
    return content.screen == null ? GraphBasis.MODEL : GraphBasis.EXPERIMENTS;
  }

  /**
   * Returns the promise of a screen, if the proposal rests on the responses alone. {@link
   * #expected} then promises no edge.
   */
  public Optional<ScreenPromise> screen() {
    return Optional.ofNullable(content.screen);
  }

  /**
   * Returns the share of the open edges that the promise takes for hidden causes of their two ends.
   */
  public double hiddenChance() {
    return content.doubts == null ? 0 : content.doubts.chance;
  }

  /**
   * Returns the arrows that rest only on a response that did not come, which a hidden cause would
   * explain as well.
   */
  public List<Arrow> unconfirmed() {
    return content.doubts == null ? List.of() : List.copyOf(content.doubts.unconfirmed);
  }

  /**
   * Returns those of them that the experiments test. The promise counts them with the open edges.
   */
  public List<Arrow> confirming() {
    return content.doubts == null ? List.of() : List.copyOf(content.doubts.confirming);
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

  /** Returns that graph's undirected edges. */
  public List<Link> openEdges() {
    return List.copyOf(content.openEdges);
  }

  /**
   * Returns the open edges that no allowed experiment is likely to settle, each with the reason as
   * a clause.
   */
  public SortedMap<Link, String> unsettleable() {
    return Collections.unmodifiableSortedMap(new TreeMap<>(content.unsettleable));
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
    return content.expected.samples();
  }

  /** Returns the promise. */
  public Expectation expected() {
    return content.expected;
  }

  /**
   * Returns what proposals of other sizes would do, the smallest first, with this one among them.
   */
  public List<Expectation> curve() {
    return List.copyOf(content.curve);
  }

  /** Returns the settings that were used. */
  public Settings settings() {
    return settings;
  }

  /** Returns what to know before relying on the proposal. */
  public List<Warning> warnings() {
    return List.copyOf(content.warnings);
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
    return Optional.ofNullable(content.lastRound);
  }

  /**
   * Returns the share of the open edges that is expected to be settled if none of them is a hidden
   * cause.
   */
  public double settledIfNoneHidden() {
    return content.doubts == null ? content.expected.settled() : content.doubts.settledIfNone;
  }
}
