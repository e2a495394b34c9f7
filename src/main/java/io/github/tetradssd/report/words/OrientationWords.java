package io.github.tetradssd.report.words;

import io.github.tetradssd.Internal;
import io.github.tetradssd.evidence.Hypothesis;
import io.github.tetradssd.experiment.Orientation;
import io.github.tetradssd.experiment.OrientedEdge;
import io.github.tetradssd.experiment.TestOutcome;
import io.github.tetradssd.report.figure.GraphPictures;
import io.github.tetradssd.support.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What experiments have settled, in sentences. */
@Internal
public final class OrientationWords {
  private OrientationWords() {}

  /** Returns how many of some edges or circles were settled, from the basis of each. */
  public static String settled(String verb, String noun, List<OrientedEdge.Basis> bases) {
    int tested = Collections.frequency(bases, OrientedEdge.Basis.TESTED);
    int implied = Collections.frequency(bases, OrientedEdge.Basis.IMPLIED);
    List<String> open =
        Stream.of(
                OrientedEdge.Basis.INCONCLUSIVE,
                OrientedEdge.Basis.CONFLICT,
                OrientedEdge.Basis.UNTESTED)
            .filter(bases::contains)
            .map(
                basis ->
                    Words.whole(Collections.frequency(bases, basis))
                        + (basis == OrientedEdge.Basis.CONFLICT ? " in " : " ")
                        + Words.id(basis))
            .toList();
    return "The experiments "
        + verb
        + " "
        + Words.whole(tested + implied)
        + " of the "
        + Words.count(bases.size(), noun)
        + " ("
        + Words.whole(tested)
        + " tested, "
        + Words.whole(implied)
        + " implied)"
        + (open.isEmpty() ? "." : ", leaving " + Words.list(open) + ".");
  }

  /**
   * Names the least sure of the tested findings, if it is doubtful, and says what a further
   * experiment would add.
   */
  public static Optional<String> doubt(Orientation result) {
    List<TestOutcome> doubtful =
        result.edges().stream()
            .flatMap(edge -> support(result, edge))
            .filter(test -> test.probability() < GraphPictures.SURE)
            .sorted(Comparator.comparingDouble(TestOutcome::probability))
            .toList();
    if (doubtful.isEmpty()) {
      return Optional.empty();
    }
    TestOutcome least = doubtful.get(0);
    Hypothesis found = least.decisiveFor().orElseThrow();
    boolean fromOtherEnd = found == Hypothesis.H0 && !result.nextPlan().isOfPag();
    double odds =
        least.probability()
            / (1 - least.probability())
            * result.nextPlan().settings().thresholds(0.5).k1();
    return Optional.of(
        "The finding \""
            + Subject.of(result.nextPlan()).finding(least.target(), least.neighbor(), found)
            + "\" has a probability of only "
            + Words.chance(least.probability())
            + (doubtful.size() > 1
                ? ", and "
                    + Words.count(doubtful.size() - 1, "other finding")
                    + (doubtful.size() > 2 ? " are" : " is")
                    + " under "
                    + GraphPictures.SURE
                    + " too"
                : "")
            + ". "
            + (fromOtherEnd
                ? "An experiment on "
                    + least.neighbor()
                    + " that decisively moves "
                    + least.target()
                : "Further samples on " + least.target() + " that are decisive in the same way")
            + " would raise it to "
            + Words.chance(odds / (1 + odds))
            + " or more.");
  }

  /**
   * Returns the tests that an edge rests on: the best for an arrow, and else that of each settled
   * circle.
   */
  private static Stream<TestOutcome> support(Orientation result, OrientedEdge edge) {
    Stream<TestOutcome> agreeing =
        edge.tests().stream()
            .filter(
                test ->
                    edge.basis() != OrientedEdge.Basis.CONFLICT
                        && test.mark()
                            .filter(
                                mark -> result.graph().has(mark, test.target(), test.neighbor()))
                            .isPresent());
    if (edge.arrow().isEmpty()) {
      return agreeing;
    }
    return edge.basis() == OrientedEdge.Basis.TESTED
        ? agreeing.max(Comparator.comparingDouble(TestOutcome::probability)).stream()
        : Stream.empty();
  }
}
