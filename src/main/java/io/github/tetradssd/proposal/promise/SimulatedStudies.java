package io.github.tetradssd.proposal.promise;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.graph.Link;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.learning.decision.ModelFindings;
import io.github.tetradssd.learning.decision.PairDecision;
import io.github.tetradssd.learning.decision.PairDecisions;
import io.github.tetradssd.learning.decision.PairRule;
import io.github.tetradssd.learning.fit.FittedFamilies;
import io.github.tetradssd.learning.fit.HiddenSearch;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.posterior.sampling.Effort;
import io.github.tetradssd.posterior.score.ArmMoments;
import io.github.tetradssd.proposal.design.EdgesToSettle;
import io.github.tetradssd.proposal.design.Laboratory;
import io.github.tetradssd.proposal.design.StudyDesign;
import io.github.tetradssd.response.Drift;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.study.CodedArm;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.Parallel;
import io.github.tetradssd.support.ProgressStage;
import io.github.tetradssd.support.Seeds;
import io.github.tetradssd.support.Words;
import io.github.tetradssd.world.PlannedArm;
import io.github.tetradssd.world.World;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs a design in drawn worlds, and learns from the old and the new rows together, as the user
 * will.
 */
@Internal
public final class SimulatedStudies {
  private static final int DRAWS = 120;

  private final LearnedGraph.Fit today;
  private final FittedFamilies fits;
  private final EdgesToSettle toSettle;
  private final Set<Link> outOfReach;

  /** The share of each variable's cells that are empty today, as they will be in the new rows. */
  private final double[] lost;

  private final Effort effort;
  private final Laboratory laboratory;
  private final Progress progress;

  /**
   * How a design did.
   *
   * @param settled the share of the edges that ended with the true arrow, rightly dropped, or
   *     rightly put down to a hidden cause
   * @param backward the share that ended with the wrong arrow
   * @param ofReal the share that was settled among the edges that were no hidden causes
   */
  public record Outcome(Summary settled, Summary backward, Summary ofReal) {
    /** Returns the mean share that was settled. */
    public double mean() {
      return settled.mean();
    }

    /** Returns the standard error of that mean. */
    public double standardError() {
      return Math.sqrt(settled.squares() / Math.max(1, settled.n() - 1) / settled.n());
    }
  }

  /**
   * Takes today's posterior and the edges to settle. Those that the user is told are out of reach
   * never count as settled.
   */
  public SimulatedStudies(
      LearnedGraph.Fit today,
      FittedFamilies fits,
      EdgesToSettle toSettle,
      Set<Link> outOfReach,
      Laboratory laboratory,
      Progress progress) {
    this.outOfReach = outOfReach;
    BitSet ends = new BitSet();
    toSettle.all().forEach(edge -> edge.ends().forEach(ends::set));
    effort = Effort.QUICK.focusedOn(ends::get);
    this.today = today;
    CodedStudy study = today.model().study().withHidden(0);
    lost =
        IntStream.range(0, study.size())
            .mapToDouble(
                variable -> 1 - Summary.of(study.values(variable)).n() / (double) study.rows())
            .toArray();
    this.fits = fits;
    this.toSettle = toSettle;
    this.laboratory = laboratory;
    this.progress = progress;
  }

  /**
   * Simulates a design so many times.
   *
   * @param stream names the worlds, which are the same for the same name
   */
  public Outcome run(StudyDesign design, int runs, String stream) {
    int untreated = design.rows(List.of()) + laboratory.controls(design);
    List<PlannedArm> arms =
        Stream.concat(
                design.sizes().entrySet().stream()
                    .filter(each -> !each.getKey().isEmpty())
                    .map(each -> laboratory.arm(each.getKey(), each.getValue())),
                Stream.of(PlannedArm.untreated(untreated)).filter(arm -> arm.rows() > 0))
            .toList();
    ProgressStage stage =
        new ProgressStage(
            progress, "Trying " + Words.count(laboratory.samples(design), "sample"), runs);
    return Parallel.map(
            IntStream.range(0, runs).boxed().toList(),
            run -> {
              stage.advance(1);
              return once(
                  arms,
                  hiddenIn(run, stream),
                  Seeds.stream(laboratory.settings().seed(), stream + run));
            })
        .stream()
        .reduce(
            (a, b) ->
                new Outcome(
                    a.settled.plus(b.settled),
                    a.backward.plus(b.backward),
                    a.ofReal.plus(b.ofReal)))
        .orElseThrow();
  }

  /**
   * Returns the edges that are hidden causes in one world. Each edge is one in an evenly spaced
   * share of the runs, which lowers the variance of the mean.
   */
  private List<Verdicts.Pair> hiddenIn(int run, String stream) {
    RandomGenerator turns = Seeds.stream(laboratory.settings().seed(), stream + " hidden");
    return toSettle.all().stream()
        .filter(
            edge ->
                (turns.nextDouble() + run * turns.nextDouble(0.3, 0.7)) % 1
                    < toSettle.hiddenChance(edge))
        .toList();
  }

  /**
   * The chains start from other draws than the world's, since a user's chains do not know the
   * truth.
   */
  private Outcome once(List<PlannedArm> arms, List<Verdicts.Pair> hidden, RandomGenerator random) {
    List<Dag> draws = today.posterior().draws();
    List<Dag> chosen = random.ints(3, 0, draws.size()).mapToObj(draws::get).toList();
    Dag truth = chosen.get(0);
    World world = fits.world(truth, random);
    for (Verdicts.Pair edge : hidden) {
      world =
          truth.has(edge.tail(), edge.head())
              ? world.withHiddenCause(edge.tail(), edge.head())
              : truth.has(edge.head(), edge.tail())
                  ? world.withHiddenCause(edge.head(), edge.tail())
                  : world;
    }
    long seed = random.nextLong();
    Progress quiet = ProgressStage.muted(progress);
    CodedStudy study = withRows(world, arms, random);
    StudyModel before = today.model();
    Responses responses =
        new Responses(
            study,
            knownDrift(arms),
            laboratory.settings().gamma().orElseThrow(),
            new ArrayList<>(),
            quiet);
    StudyModel model =
        HiddenSearch.withEarlierHiddenCauses(
            before,
            chosen.get(1),
            new StudyModel(
                new ArmMoments(study).with(before.curves()),
                before.knowledge(),
                responses.drift().sd()),
            seed,
            quiet);
    ModelFindings opinion =
        new ModelFindings(
            model,
            model.posterior(chosen.subList(1, 3), DRAWS, effort, seed, quiet),
            responses,
            effort,
            seed,
            quiet);
    boolean setAside =
        new LearnedGraph.Measured(responses, Optional.of(opinion.predictions().all()))
            .setsModelAside(laboratory.settings().trust());
    return judged(
        truth,
        hidden,
        new PairDecisions(
                responses,
                setAside ? Optional.empty() : Optional.of(opinion),
                today.knowledge(),
                today.dataLimits(),
                new ArrayList<>(),
                quiet)
            .all(),
        responses);
  }

  /**
   * Returns the drift to assume for the new rows. With new treatments it is estimated again. New
   * doses drift as the old arms did, so it is kept.
   */
  private Optional<Drift> knownDrift(List<PlannedArm> arms) {
    return laboratory.settings().drift().isEmpty()
            && arms.stream().anyMatch(arm -> !arm.shifts().isEmpty())
        ? Optional.empty()
        : Drift.given(OptionalDouble.of(today.model().drift()));
  }

  private Outcome judged(
      Dag truth, List<Verdicts.Pair> hidden, List<PairDecision> decisions, Responses responses) {
    List<Verdicts.Pair> edges = toSettle.all();
    double[] settled = new double[edges.size()];
    double backward = 0;
    for (int i = 0; i < settled.length; i++) {
      Verdicts.Pair edge = edges.get(i);
      int tail = truth.has(edge.head(), edge.tail()) ? edge.head() : edge.tail();
      int head = edge.tail() + edge.head() - tail;
      Optional<PairDecision> decided =
          decisions.stream().filter(each -> each.joins(tail, head)).findFirst();
      if (truth.has(tail, head) && !hidden.contains(edge)) {
        settled[i] =
            decided.filter(each -> each.isArrow(tail, head)).isPresent()
                    && (!toSettle.confirming().contains(edge) || responses.shows(tail, head))
                ? 1
                : 0;
        backward += decided.filter(each -> each.isArrow(head, tail)).isPresent() ? 1 : 0;
      } else {
        PairRule.Outcome outcome =
            decided.map(each -> each.rule().outcome()).orElse(PairRule.Outcome.NONE);
        settled[i] =
            outcome == PairRule.Outcome.NONE || outcome == PairRule.Outcome.CONFOUNDED ? 1 : 0;
      }
      settled[i] = outOfReach.contains(edge.link(responses.study())) ? 0 : settled[i];
    }
    return new Outcome(
        new Summary(1, Summary.of(settled).mean(), 0),
        new Summary(1, backward / settled.length, 0),
        IntStream.range(0, settled.length)
            .filter(i -> !hidden.contains(edges.get(i)))
            .mapToObj(i -> new Summary(1, settled[i], 0))
            .reduce(Summary.EMPTY, Summary::plus));
  }

  /** A study of several batches, or with a matrix, gets the new rows as one more. */
  private CodedStudy withRows(World world, List<PlannedArm> arms, RandomGenerator random) {
    CodedStudy study = today.model().study().withHidden(0);
    int batch =
        study.arms().stream().mapToInt(CodedArm::batch).max().orElseThrow()
            + (study.batches() > 1 || study.hasMatrix() ? 1 : 0);
    List<Integer> pushed =
        arms.stream().flatMap(arm -> arm.shifts().keySet().stream()).distinct().toList();
    List<CodedArm> rows = new ArrayList<>();
    for (PlannedArm arm : arms) {
      BitSet dosed = new BitSet();
      arm.doses().keySet().forEach(dosed::set);
      BitSet treatments = new BitSet();
      arm.shifts()
          .keySet()
          .forEach(target -> treatments.set(study.treatments().size() + pushed.indexOf(target)));
      rows.add(
          new CodedArm(
              batch,
              dosed,
              treatments,
              withLosses(arm.runIn(world, today.model().drift(), random), dosed, random),
              CodedArm.Provenance.SIMULATED));
    }
    return study
        .with(
            pushed.stream()
                .map(target -> new StudyLayout.Treatment(study.name(target), List.of(target)))
                .toList(),
            rows)
        .withFirstStandIns();
  }

  /**
   * Returns the columns that would be measured, with some cells empty. Doses are on the run sheet.
   */
  private double[][] withLosses(double[][] columns, BitSet dosed, RandomGenerator random) {
    for (int variable = 0; variable < lost.length; variable++) {
      for (int row = 0;
          lost[variable] > 0 && !dosed.get(variable) && row < columns[variable].length;
          row++) {
        columns[variable][row] =
            random.nextDouble() < lost[variable] ? Double.NaN : columns[variable][row];
      }
    }
    return Arrays.copyOf(columns, lost.length);
  }
}
