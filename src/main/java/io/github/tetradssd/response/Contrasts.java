package io.github.tetradssd.response;

import io.github.tetradssd.data.Grouping;
import io.github.tetradssd.data.LeastSquares;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.study.ArmLayout;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the comparisons that a study's arms allow. */
final class Contrasts {

  /** Doses with more than this multiple of the usual variance were set, whatever their mean. */
  private static final double WIDE = 2;

  private final StudyLayout study;
  private final ArmTable arms;

  private Contrasts(StudyLayout study, ArmTable arms) {
    this.study = study;
    this.arms = arms;
  }

  /**
   * Returns them in the order of their labels. Arms that were handled alike count as one
   * experiment, whatever their batches.
   */
  static List<Contrast> in(StudyLayout study, ArmTable arms) {
    Contrasts finder = new Contrasts(study, arms);
    return Parallel.map(
            Grouping.of(
                    arms.size(),
                    arm ->
                        List.of(study.arms().get(arm).dosed(), study.arms().get(arm).treatments()))
                .members(),
            finder::of)
        .stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparing(Contrast::label))
        .toList();
  }

  private List<Contrast> of(int[] alike) {
    ArmLayout arm = study.arms().get(alike[0]);
    List<StudyLayout.Treatment> treatments =
        arm.treatments().stream().mapToObj(study.treatments()::get).toList();
    String label =
        Stream.concat(
                treatments.stream().map(StudyLayout.Treatment::label),
                arm.dosed().stream().mapToObj(study::name))
            .collect(Collectors.joining("+"));
    List<Contrast> found = new ArrayList<>();
    BitSet varied = new BitSet();
    for (int target : arm.dosed().stream().toArray()) {
      BitSet others = (BitSet) arm.dosed().clone();
      others.clear(target);
      for (Reading dose : Reading.of(study, target)) {
        Centred doses = Centred.of(dose.values(study), arms);
        if (isRandomised(dose, doses, alike)) {
          varied.set(target);
          found.add(
              new Contrast(
                  label,
                  study.name(target),
                  List.of(target),
                  others,
                  alike,
                  Optional.of(dose),
                  arms.within(doses, alike).squares(),
                  true));
        }
      }
    }
    BitSet moved = study.targetsOf(arm);
    int[] compared =
        Arrays.stream(alike)
            .filter(
                own -> !arm.centred() && arms.controlSets().get(arms.controlSet(own)).length > 0)
            .toArray();
    if (compared.length > 0 && (!treatments.isEmpty() || !varied.equals(arm.dosed()))) {
      String target =
          moved.isEmpty()
              ? label
              : moved.stream().mapToObj(study::name).collect(Collectors.joining("+"));
      found.add(
          new Contrast(
              label,
              target,
              moved.stream().boxed().toList(),
              new BitSet(),
              compared,
              Optional.empty(),
              0,
              treatments.isEmpty()));
    }
    return found;
  }

  /**
   * Doses that hardly vary say little by their slope. Those that only moved the mean may have been
   * pushed and not set, and then still follow their causes.
   */
  private boolean isRandomised(Reading dose, Centred doses, int[] alike) {
    Summary own = arms.within(doses, alike);
    int[] controls =
        Arrays.stream(alike)
            .map(arms::controlSet)
            .distinct()
            .flatMap(set -> Arrays.stream(arms.controlSets().get(set)))
            .distinct()
            .toArray();
    Summary usual = arms.within(doses, controls);
    return own.squares() > LeastSquares.COLLINEAR * own.n() * own.mean() * own.mean()
        && (dose.isShare() || study.arms().get(alike[0]).centred() || !looksPushed(own, usual));
  }

  /** Returns whether some values have a clearly other mean than usual, and are not much wider. */
  static boolean looksPushed(Summary own, Summary usual) {
    double variance = own.squares() / (own.n() - 1);
    double usualVariance = usual.squares() / (usual.n() - 1);
    return variance <= WIDE * usualVariance
        && Math.abs(own.mean() - usual.mean())
            > Responses.CLEAR
                * Math.sqrt(Math.max(variance, usualVariance) * (1.0 / own.n() + 1.0 / usual.n()));
  }
}
