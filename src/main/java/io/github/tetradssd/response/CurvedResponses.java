package io.github.tetradssd.response;

import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.evidence.numeric.Student;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.study.arms.LineFit;
import java.util.Arrays;
import java.util.List;

/**
 * Looks for the responses to doses that a slope cannot show: those in which high and low doses act
 * alike.
 */
final class CurvedResponses {
  /** The chance of finding one in a study that has none. */
  private static final double FALSE_FINDING = 0.05;

  private CurvedResponses() {}

  /**
   * Returns whether any continuous variable clearly follows the distance of a dose from the mean
   * dose.
   */
  static boolean existIn(Responses responses) {
    StudyLayout study = responses.study();
    ArmTable arms = new ArmTable(study);
    List<Contrast> doses =
        responses.contrasts().stream()
            .filter(each -> each.dose().filter(dose -> !dose.isShare()).isPresent())
            .toList();
    List<double[]> distances =
        doses.stream()
            .map(
                contrast -> {
                  double[] centred =
                      Centred.of(contrast.dose().orElseThrow().values(study), arms).rows();
                  return Arrays.stream(arms.places(contrast.arms()))
                      .mapToDouble(row -> Math.abs(centred[row]))
                      .toArray();
                })
            .toList();
    int[] variables = study.all(StudyLayout.Role.MEASURED);
    double level = FALSE_FINDING / doses.size() / variables.length;
    for (int variable : doses.isEmpty() ? new int[0] : variables) {
      double[] centred = Centred.of(study.values(variable), arms).rows();
      for (int i = 0; i < doses.size() && study.levels(variable) == 0; i++) {
        double[] own =
            Arrays.stream(arms.places(doses.get(i).arms()))
                .mapToDouble(row -> centred[row])
                .toArray();
        LineFit line = LineFit.of(distances.get(i), own, Grouping.whole(own.length));
        double t = line.slope() / line.slopeError();
        if (doses.get(i).watches(variable)
            && Double.isFinite(t)
            && Student.twoSided(t, line.residualDegrees()) < level) {
          return true;
        }
      }
    }
    return false;
  }
}
