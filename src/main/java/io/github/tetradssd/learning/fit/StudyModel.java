package io.github.tetradssd.learning.fit;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Progress;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.posterior.DagPosterior;
import io.github.tetradssd.posterior.Families;
import io.github.tetradssd.posterior.ParentRules;
import io.github.tetradssd.posterior.SampledModel;
import io.github.tetradssd.posterior.sampling.Effort;
import io.github.tetradssd.posterior.sampling.Listing;
import io.github.tetradssd.posterior.sampling.Sampler;
import io.github.tetradssd.posterior.score.ArmMoments;
import io.github.tetradssd.posterior.score.CountScore;
import io.github.tetradssd.posterior.score.Curves;
import io.github.tetradssd.posterior.score.FamilyFit;
import io.github.tetradssd.posterior.score.HiddenScores;
import io.github.tetradssd.posterior.score.LinearScore;
import io.github.tetradssd.posterior.score.ResidualDrift;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.support.Seeds;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/**
 * A coded study under one drift, with the score that suits its variables. Safe to share between
 * threads.
 */
@Internal
public final class StudyModel implements SampledModel {
  /** The best DAG is sought among this many draws. */
  public static final int CANDIDATES = 20;

  private static final int MOST_DRIFT_ROUNDS = 5;

  /**
   * The first values that fill the empty cells weaken every relation. Their influence fades after
   * this many rounds of drawing them again.
   */
  private static final int COMPLETION_ROUNDS = 3;

  private static final int COMPLETIONS_PER_ROUND = 3;

  private final ArmMoments moments;
  private final BackgroundKnowledge knowledge;
  private final double drift;
  private final LinearScore linear;
  private final double[] penalties;
  private final boolean complete;

  /** Whether its score is BDeu, and not that of a regression. */
  private final boolean byCounts;

  private final Families families;
  private final Families straightFamilies;

  /**
   * A model with a good DAG for it.
   *
   * @param model the model
   * @param dag the DAG
   */
  public record Searched(StudyModel model, Dag dag) {
    /** Returns the model with any curves that its rows show, and a good DAG for that. */
    public Searched withCurves(long seed, Progress progress) {
      return CurveSearch.in(this, seed, progress);
    }

    /**
     * Alternates between drawing any empty cells under the DAG, and searching for a DAG for those
     * rows.
     */
    Searched withCellsDrawn(int rounds, long seed, Progress progress) {
      RandomGenerator random = Seeds.stream(seed, "empty cells");
      Searched found = this;
      for (int round = 0; round < rounds && !model.complete; round++) {
        StudyModel next = found.model;
        Dag richer = EmptyCells.withSpareParents(found.dag, next.families);
        for (int i = 0; i < COMPLETIONS_PER_ROUND; i++) {
          progress.checkCancelled();
          next = next.redrawn(richer, random);
        }
        found =
            new Searched(
                next, new Sampler(next.families, seed, progress).search(Optional.of(found.dag)));
      }
      return found;
    }
  }

  /** Takes the drift as given. Counts have none. */
  public StudyModel(ArmMoments moments, BackgroundKnowledge knowledge, double drift) {
    this(
        LinearScore.of(moments, moments.study().isDiscrete() ? 0 : drift),
        knowledge,
        drift,
        new double[0]);
  }

  /**
   * Takes the score at that drift, and the prior log odds against an edge out of each variable, if
   * they differ.
   */
  StudyModel(LinearScore linear, BackgroundKnowledge knowledge, double drift, double[] penalties) {
    this(
        linear,
        knowledge,
        drift,
        penalties,
        rulesOf(linear.moments().study(), knowledge),
        linear.moments().study().isDiscrete());
  }

  private static ParentRules rulesOf(CodedStudy study, BackgroundKnowledge knowledge) {
    return StudyRules.of(
        study, study.isDiscrete() ? CountScore.nodes(study) : study.nodes(), knowledge);
  }

  private StudyModel(
      LinearScore linear,
      BackgroundKnowledge knowledge,
      double drift,
      double[] penalties,
      ParentRules rules,
      boolean byCounts) {
    this.byCounts = byCounts;
    moments = linear.moments();
    CodedStudy study = moments.study();
    this.knowledge = knowledge;
    this.drift = study.isDiscrete() ? 0 : drift;
    this.linear = linear;
    this.penalties = penalties;
    complete = study.isComplete();
    int known = study.size() - moments.hiddenCount();
    families = new Families(byCounts ? new CountScore(study) : linear, rules, known, penalties);
    straightFamilies =
        curvedParents().isEmpty()
            ? families
            : new Families(linear.straight(), rules, known, penalties);
  }

  /**
   * Returns this model, which must have no hidden causes, with other relations that may be curved.
   */
  StudyModel with(Curves curves) {
    return new StudyModel(moments.with(curves), knowledge, drift);
  }

  /**
   * Finds a good DAG. It starts with a large drift, so that the variation within arms decides first
   * and no false edge is added to explain the arms' means. Unless the drift is given, it then
   * alternates between estimating the drift and searching for a DAG.
   */
  public static Searched search(
      CodedStudy study,
      BackgroundKnowledge knowledge,
      OptionalDouble drift,
      long seed,
      Progress progress) {
    boolean matters = ResidualDrift.matters(study);
    StudyModel model =
        new StudyModel(
            new ArmMoments(study), knowledge, matters ? ResidualDrift.LARGEST : drift.orElse(0));
    Searched first = model.firstSearch(seed, progress);
    model = first.model;
    Dag dag = first.dag;
    for (int round = 0; matters && round < MOST_DRIFT_ROUNDS; round++) {
      progress.update("Searching for a good graph", round / (double) MOST_DRIFT_ROUNDS);
      double best =
          drift.isPresent() ? drift.getAsDouble() : ResidualDrift.bestFor(model.moments, dag);
      if (best == model.drift) {
        break;
      }
      model = new StudyModel(model.moments, knowledge, best);
      dag = new Sampler(model.families, seed, progress).search(Optional.of(dag));
    }
    return new Searched(model, dag);
  }

  /**
   * Returns the posterior: exactly for a very small study, and else from chains, of which the first
   * start at some DAGs.
   */
  public DagPosterior posterior(
      List<Dag> starts, int draws, Effort effort, long seed, Progress progress) {
    return Listing.fits(this)
        ? Listing.of(families, draws, Seeds.stream(seed, "listing"))
        : new Sampler(this, seed, progress).sample(starts, draws, effort);
  }

  /**
   * Returns the posterior under the linear score, in which the effects of a discrete variable's
   * parents add up.
   */
  public DagPosterior additivePosterior(int draws, Effort effort, long seed, Progress progress) {
    StudyModel additive =
        new StudyModel(
            linear,
            knowledge,
            drift,
            penalties,
            StudyRules.of(study(), study().nodes(), knowledge),
            false);
    // Cells that were drawn under this model's DAG would only repeat its opinion.
    StudyModel own = complete ? additive : additive.firstSearch(seed, progress).model;
    return own.posterior(List.of(), draws, effort, seed, progress);
  }

  /** Returns a good DAG from a random order, with any empty cells drawn under it. */
  public Searched firstSearch(long seed, Progress progress) {
    return new Searched(this, new Sampler(families, seed, progress).search(Optional.empty()))
        .withCellsDrawn(COMPLETION_ROUNDS, seed, progress);
  }

  /** Returns the best of some drawn DAGs. */
  public Dag best(DagPosterior posterior) {
    List<Dag> candidates = posterior.spaced(CANDIDATES);
    List<Double> scores = candidates.stream().map(families::of).toList();
    return candidates.get(scores.indexOf(Collections.max(scores)));
  }

  /** Returns the rows. */
  public CodedStudy study() {
    return moments.study();
  }

  /** Returns the knowledge. */
  public BackgroundKnowledge knowledge() {
    return knowledge;
  }

  /** Returns the drift, in residual standard deviations. */
  public double drift() {
    return drift;
  }

  @Override
  public Families families() {
    return families;
  }

  @Override
  public Families straightFamilies() {
    return straightFamilies;
  }

  @Override
  public Map<Integer, int[]> curvedParents() {
    return curves().parents();
  }

  @Override
  public boolean isComplete() {
    return complete;
  }

  @Override
  public StudyModel redrawn(Dag dag, RandomGenerator random) {
    if (complete) {
      return this;
    }
    LinearScore plain =
        LinearScore.of(new ArmMoments(EmptyCells.redrawn(this, dag, random)).with(curves()), drift);
    return new StudyModel(
        HiddenScores.scaled(HiddenScores.withEarlierHiddenCauses(linear, dag, plain)),
        knowledge,
        drift,
        penalties,
        families.rules(),
        byCounts);
  }

  /** Returns the relations that may be curved. */
  public Curves curves() {
    return moments.curves();
  }

  /** Returns a variable's family. The batch is no regressor, since rows are centred within it. */
  public Family family(int variable, int[] parents) {
    FamilyFit fit =
        linear.fit(
            variable, Arrays.stream(parents).filter(node -> node < study().nodes()).toArray());
    return family(variable, parents, fit);
  }

  /** Does the same with every relation straight. */
  public Family straightFamily(int variable, int[] parents) {
    return family(variable, parents, linear.straight().fit(variable, parents));
  }

  Family family(int variable, int[] parents, FamilyFit fit) {
    return study().levels(variable) == 0
        ? new ContinuousFamily(this, variable, parents, fit)
        : new LevelFamily(this, variable, parents, fit);
  }

  /** Returns the linear score. */
  public LinearScore linear() {
    return linear;
  }
}
