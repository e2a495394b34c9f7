package io.github.tetradssd.posterior.score;

import io.github.tetradssd.Internal;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.support.Parallel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How far the means of arms differ beyond what a DAG explains, in residual standard deviations. It
 * is the study's drift only among arms that should agree, since a treatment's effects would pass
 * for it.
 */
@Internal
public final class ResidualDrift {
  /** The squares of the drifts that are compared. */
  private static final double[] SQUARES = {0, 0.01, 0.03, 0.1, 0.3, 1, 3, 10};

  /** The drift from which an estimate starts, so that no false edge explains it away first. */
  public static final double LARGEST = Math.sqrt(SQUARES[SQUARES.length - 1]);

  /** Any drift must beat none by this much in log marginal likelihood. */
  private static final double MARGIN = 3;

  private ResidualDrift() {}

  /**
   * Returns whether drift can matter: the linear score applies, and some batch has several arms.
   */
  public static boolean matters(CodedStudy study) {
    return !study.isDiscrete() && study.arms().size() > study.batches();
  }

  /** Returns the drift that fits a DAG best. */
  public static double bestFor(ArmMoments moments, Dag dag) {
    List<Double> fits =
        Parallel.map(
            Arrays.stream(SQUARES).boxed().toList(),
            square ->
                LinearScore.ofDrift(moments, Math.sqrt(square), dag) + (square == 0 ? MARGIN : 0));
    return Math.sqrt(SQUARES[fits.indexOf(Collections.max(fits))]);
  }

  /**
   * Returns a study in which only the untreated and the dosed arms are compared with each other.
   */
  public static CodedStudy withoutTreatedMeans(CodedStudy study) {
    BitSet treated = new BitSet();
    IntStream.range(0, study.arms().size())
        .forEach(arm -> treated.set(arm, !study.arms().get(arm).treatments().isEmpty()));
    return study.withApart(treated);
  }

  /** Returns the drift among those arms that fits a DAG best. */
  public static double amongAgreeingArms(CodedStudy study, Dag dag) {
    CodedStudy agreeing = withoutTreatedMeans(study);
    return matters(agreeing) ? bestFor(new ArmMoments(agreeing), dag) : 0;
  }
}
