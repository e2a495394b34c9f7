package io.github.tetradssd.response;

import io.github.tetradssd.Internal;
import io.github.tetradssd.data.Grouping;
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
@Internal
public final class Contrasts {

  /**
   * Rounding error can leave this share of the sum of squares after the mean of equal values is
   * subtracted.
   */
  private static final double ROUNDING = 1e-26;

  private final StudyLayout study;
  private final ArmTable arms;
  private final BitSet baselines;

  private Contrasts(StudyLayout study, ArmTable arms) {
    this.study = study;
    this.arms = arms;
    baselines = study.baselines();
  }

  /**
   * Returns them in the order of their labels. Arms that were handled alike count as one
   * experiment, whatever their batches.
   */
  static List<Contrast> in(StudyLayout study, ArmTable arms) {
    Contrasts finder = new Contrasts(study, arms);
    return Parallel.map(alike(study), finder::of).stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparing(Contrast::label))
        .toList();
  }

  /** Returns each set of arms that were handled alike. */
  public static List<int[]> alike(StudyLayout study) {
    return Grouping.of(
            study.arms().size(),
            arm -> List.of(study.arms().get(arm).dosed(), study.arms().get(arm).treatments()))
        .members();
  }

  /** Returns the names of an arm's treatments and doses. */
  public static String label(StudyLayout study, ArmLayout arm) {
    return Stream.concat(
            arm.treatments().stream().mapToObj(i -> study.treatments().get(i).label()),
            arm.dosed().stream().mapToObj(study::name))
        .collect(Collectors.joining("+"));
  }

  private List<Contrast> of(int[] alike) {
    ArmLayout arm = study.arms().get(alike[0]);

    String label = label(study, arm);
    List<Contrast> found = new ArrayList<>();
    BitSet varied = new BitSet();
    for (int target : arm.dosed().stream().toArray()) {
      BitSet others = (BitSet) arm.dosed().clone();
      others.or(baselines);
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
            .filter(own -> !arm.centred() && arms.controlsOf(own).length > 0)
            .toArray();
    if (compared.length > 0 && (!arm.treatments().isEmpty() || !varied.equals(arm.dosed()))) {
      String target =
          moved.isEmpty()
              ? label
              : moved.stream().mapToObj(study::name).collect(Collectors.joining("+"));
      found.add(
          new Contrast(
              label,
              target,
              moved.stream().boxed().toList(),
              without(baselines, moved),
              compared,
              Optional.empty(),
              0,
              arm.treatments().isEmpty()));
    }
    return found;
  }

  /**
   * Returns whether some doses can be used for a slope. They cannot if they hardly vary. Nor can
   * they if only their mean has moved, because the target may then still follow its causes.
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
    return own.squares() > ROUNDING * own.n() * own.mean() * own.mean()
        && (dose.isShare()
            || study.arms().get(alike[0]).centred()
            || !PushedDoses.looksPushed(own, usual));
  }

  private static BitSet without(BitSet all, BitSet some) {
    BitSet rest = (BitSet) all.clone();
    rest.andNot(some);
    return rest;
  }
}
