package io.github.tetradssd.proposal.design;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.Scale;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.intervention.Controls;
import io.github.tetradssd.intervention.ExperimentKinds;
import io.github.tetradssd.intervention.Intervention;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.study.CodedArm;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.support.Seeds;
import io.github.tetradssd.support.Words;
import io.github.tetradssd.world.Assignment;
import io.github.tetradssd.world.PlannedArm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What may be done to a study's variables, and what it costs. */
@Internal
public final class Laboratory {
  /** The fewest rows of an experiment. */
  public static final int FEWEST_ROWS = 6;

  private final CodedStudy study;
  private final Settings settings;
  private final OptionalInt sharedControls;
  private final List<Scale> scales;
  private final SortedMap<Integer, Intervention> allowed = new TreeMap<>();
  private final BitSet treated = new BitSet();

  /**
   * Takes a graph that comes from the model, and settings whose variables are spelled as the
   * study's are. In a trial, only the variables that the user names may be set.
   */
  public Laboratory(LearnedGraph today, Settings settings) {
    study = today.fit().orElseThrow().model().study();
    Set<String> logged = today.logged();
    this.settings = settings;
    scales =
        Arrays.stream(study.all(StudyLayout.Role.MEASURED))
            .mapToObj(variable -> measure(variable, logged.contains(study.name(variable))))
            .toList();
    // Controls are counted here for the design as a whole, so no treatment brings its own.
    ExperimentKinds kinds = settings.with(Setting.CONTROLS, Controls.OBSERVATIONAL).kinds();
    sharedControls = kinds.sharedControls();
    for (int variable : study.all(StudyLayout.Role.MEASURED)) {
      String name = study.name(variable);
      if (!settings.cannotIntervene().contains(name)
          && !study.variables().get(variable).isBaseline()
          && ((settings.targets().isEmpty() && !today.isTrial())
              || settings.targets().contains(name))) {
        Intervention kind = kinds.planned(name, asTwoLevels(variable).orElse(scales.get(variable)));
        List<Assignment> trial = kind.assign(FEWEST_ROWS, new SplittableRandom(0));
        if (trial.stream().anyMatch(done -> done.shift() != 0 || !done.equals(trial.get(0)))) {
          allowed.put(variable, kind);
          treated.set(variable, !trial.get(0).sets());
        }
      }
    }
  }

  /** A number with only two values, such as 0 and 1, can be set to nothing in between. */
  private Optional<Scale> asTwoLevels(int variable) {
    double[] values = Arrays.stream(study.values(variable)).filter(Double::isFinite).toArray();
    Scale scale = scales.get(variable);
    return study.levels(variable) > 0 || Arrays.stream(values).distinct().limit(3).count() != 2
        ? Optional.empty()
        : Optional.of(
            Scale.of(
                new Column.Categories(
                    Arrays.stream(values)
                        .mapToObj(value -> Words.plain(Words.rounded(scale.asMeasured(value), 12)))
                        .toList())));
  }

  /** Returns the variables that may be targets. */
  public Set<Integer> targets() {
    return allowed.keySet();
  }

  /** Returns what is done to a target. */
  public Intervention intervention(int target) {
    return requireNonNull(allowed.get(target));
  }

  /**
   * Returns the same as an experiment on its own, in which a treatment has as many controls unless
   * the user says otherwise.
   */
  public Intervention withItsControls(int target, double drift) {
    Settings own =
        settings.controls() == Controls.SHARED && !settings.isGiven(Setting.CONTROL_N)
            ? settings.with(Setting.CONTROLS, Controls.OWN)
            : settings;
    return own.with(Setting.DRIFT, Math.min(1, drift))
        .kinds()
        .planned(study.name(target), asTwoLevels(target).orElse(scales.get(target)));
  }

  /** Returns how a variable varies where nothing was done to it. */
  public Scale scale(int variable) {
    return scales.get(variable);
  }

  /** Returns whether an experiment pushes its targets, and does not set them. None does both. */
  public boolean treats(List<Integer> targets) {
    return !targets.isEmpty() && treated.get(targets.get(0));
  }

  /** Returns the controls that a design needs. Shared ones follow Dunnett's square-root rule. */
  public int controls(StudyDesign design) {
    if (treated.isEmpty()) {
      return 0;
    }
    int count = 0;
    int rows = 0;
    for (Map.Entry<List<Integer>, Integer> each : design.sizes().entrySet()) {
      count += treats(each.getKey()) ? 1 : 0;
      rows += treats(each.getKey()) ? each.getValue() : 0;
    }
    return count == 0
        ? 0
        : switch (settings.controls()) {
          case OWN -> rows;
          case SHARED -> sharedControls.orElse((int) Math.ceil(rows / Math.sqrt(count)));
          case OBSERVATIONAL -> 0;
        };
  }

  /** Returns a design's samples, with its controls. */
  public int samples(StudyDesign design) {
    return design.sizes().values().stream().mapToInt(rows -> rows).sum() + controls(design);
  }

  /** Returns a design's cost, with that of its controls. */
  public double cost(StudyDesign design) {
    double cost = cost(List.of(), design.rows(List.of()) + controls(design));
    for (Map.Entry<List<Integer>, Integer> each : design.sizes().entrySet()) {
      cost += each.getKey().isEmpty() ? 0 : cost(each.getKey(), each.getValue());
    }
    return cost;
  }

  /** Returns one experiment's cost. */
  public double cost(List<Integer> targets, int rows) {
    return settings.costs().of(targets.stream().map(study::name).toList(), rows);
  }

  /**
   * Returns what is done to each unit of an experiment. Each target's values are in a random order
   * of their own.
   */
  public List<Map<String, Assignment>> units(List<Integer> targets, int rows) {
    List<Map<String, Assignment>> units =
        Stream.<Map<String, Assignment>>generate(TreeMap::new).limit(rows).toList();
    for (int target : targets) {
      SplittableRandom random = Seeds.stream(settings.seed(), "doses" + targets + target);
      List<Assignment> own = new ArrayList<>(intervention(target).assign(rows, random));
      Collections.shuffle(own, new Random(random.nextLong()));
      for (int row = 0; row < rows; row++) {
        units.get(row).put(study.name(target), own.get(row));
      }
    }
    return units;
  }

  /** Returns the same units as numbers. */
  public PlannedArm arm(List<Integer> targets, int rows) {
    List<Map<String, Assignment>> units = units(targets, rows);
    PlannedArm arm = PlannedArm.untreated(rows);
    for (int target : targets) {
      Scale scale = scales.get(target);
      List<String> levels = study.variables().get(target).levels();
      List<Assignment> own =
          units.stream().map(unit -> requireNonNull(unit.get(study.name(target)))).toList();
      if (treated.get(target)) {
        arm.shifts().put(target, own.get(0).shift() * scale.sd());
      } else {
        arm.doses()
            .put(
                target,
                own.stream()
                    .map(Assignment::value)
                    .mapToDouble(
                        value ->
                            levels.isEmpty()
                                ? (study.hasMatrix() ? 0 : scale.mean().orElse(0))
                                    + scale.sd() * scale.standardise(Double.parseDouble(value))
                                : levels.indexOf(value))
                    .toArray());
      }
    }
    return arm;
  }

  /**
   * Untreated rows give the scale, or else those in which the variable was not set. Differences
   * between arms are no part of it.
   */
  private Scale measure(int variable, boolean logged) {
    List<CodedArm> untreated = study.arms().stream().filter(CodedArm::isUntreated).toList();
    List<CodedArm> arms =
        Summary.of(CodedArm.joined(untreated, variable)).n() >= FEWEST_ROWS
            ? untreated
            : study.armsOfMechanism(variable);
    if (study.column(variable, arms::contains) instanceof Column.Categories levels) {
      return Scale.of(levels);
    }
    List<Summary> parts =
        arms.stream()
            .map(arm -> Summary.of(arm.values()[variable]))
            .filter(part -> part.n() > 0)
            .toList();
    Summary all = parts.stream().reduce(Summary.EMPTY, Summary::plus);
    double within = parts.stream().mapToDouble(Summary::squares).sum() / (all.n() - parts.size());
    Summary everywhere = Summary.of(study.values(variable));
    return new Scale(
        Arrays.stream(
                CodedArm.joined(arms.stream().filter(arm -> !arm.centred()).toList(), variable))
            .filter(Double::isFinite)
            .average(),
        Math.sqrt(within > 0 ? within : everywhere.squares() / everywhere.n()),
        all.n(),
        Collections.emptySortedMap(),
        logged);
  }

  /** Returns what a user should know about the experiments on some targets. */
  public List<Warning> warningsOf(Collection<Integer> targets) {
    ExperimentKinds kinds = settings.kinds();
    return Stream.of(
            settings.costs().unlisted(targets.stream().map(study::name).toList()).stream(),
            kinds
                .warnings(
                    targets.stream()
                        .map(target -> Map.entry(study.name(target), intervention(target)))
                        .toList())
                .stream(),
            targets.stream()
                .flatMap(
                    target -> kinds.planned(study.name(target), scale(target)).warnings().stream())
                .distinct())
        .flatMap(warnings -> warnings)
        .toList();
  }

  /** Returns the settings. */
  public Settings settings() {
    return settings;
  }

  /**
   * Returns how far an experiment typically moves a continuous target, in its own units. A
   * treatment's shift is scaled down, since its controls add noise. Two levels count as 1 SD from
   * their middle.
   */
  double push(int target) {
    return scale(target).sd()
        * (treated.get(target)
            ? 0.75
                * Math.abs(
                    intervention(target)
                        .assign(FEWEST_ROWS, new SplittableRandom(0))
                        .get(0)
                        .shift())
            : intervention(target).spread() > 0 ? intervention(target).spread() : 1);
  }

  /** Returns the controls that some more rows of one experiment add to a design. */
  int moreControls(StudyDesign design, List<Integer> targets, int rows) {
    return treats(targets) ? controls(design.plus(targets, rows)) - controls(design) : 0;
  }
}
