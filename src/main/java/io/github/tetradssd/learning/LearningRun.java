package io.github.tetradssd.learning;

import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.learning.checks.ArrowChecks;
import io.github.tetradssd.learning.checks.FitChecks;
import io.github.tetradssd.learning.checks.ResponseChecks;
import io.github.tetradssd.learning.checks.ShiftedDoses;
import io.github.tetradssd.learning.fit.DirectEffects;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.learning.fit.Verdicts;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.posterior.DagPosterior;
import io.github.tetradssd.posterior.sampling.Effort;
import io.github.tetradssd.posterior.score.ArmMoments;
import io.github.tetradssd.posterior.score.Drift;
import io.github.tetradssd.study.CodedArm;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.WholeStudy;
import io.github.tetradssd.study.reading.StudyCoder;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * One run of learning: it settles how to read the experiments, draws from the posterior, and checks
 * the result.
 */
final class LearningRun {
  private static final int USUAL_DRAWS = 2000;
  private static final int FEWEST_DRAWS = 200;

  /** Past this many variables, the default number of draws falls in proportion. */
  private static final int MANY_VARIABLES = 200;

  private final WholeStudy given;
  private final BackgroundKnowledge knowledge;
  private final Settings settings;
  private final List<Warning> notes;
  private final Progress progress;
  private final StudyCoder coder;

  LearningRun(
      WholeStudy given,
      BackgroundKnowledge knowledge,
      Settings settings,
      List<Warning> notes,
      Progress progress) {
    this.given = given;
    this.knowledge = knowledge;
    this.settings = settings;
    this.notes = notes;
    this.progress = progress;
    coder = new StudyCoder(given, settings.leaveOut(), notes);
  }

  /** Learns, with one chain starting from a graph if there is one. */
  LearnedGraph from(Optional<CausalGraph> start) {
    StudyModel model = model();
    CodedStudy study = model.study();
    FitChecks.ofRows(study, notes);
    if (study.isDiscrete() && settings.drift().orElse(0) > 0) {
      notes.add(
          WarningCode.UNUSED_SETTING.saying(
              "--drift has no effect, since every variable is discrete."));
    }
    Optional<CausalGraph> matched = start.map(this::spelledAsData);
    int draws =
        settings
            .draws()
            .orElse(
                Math.max(
                    FEWEST_DRAWS,
                    USUAL_DRAWS * MANY_VARIABLES / Math.max(MANY_VARIABLES, study.size())));
    DagPosterior posterior =
        model.posterior(
            matched.map(this::parentsIn).stream().toList(),
            draws,
            Effort.FULL,
            settings.seed(),
            progress);
    List<Verdicts.Pair> pairs =
        Verdicts.pairs(posterior.arrows(), study.size(), LearnedGraph.LISTED);
    ArrowChecks checks =
        new ArrowChecks(settings.gamma().orElseThrow(), coder.unequallyLost(), settings.seed());
    ArrowChecks.Checked checked =
        checks.arrows(model, posterior, pairs, Effort.FULL, notes, progress);
    FitChecks.ofChains(study, posterior, pairs, notes);
    DirectEffects effects = new DirectEffects(model, posterior, checked.disowned(), progress);
    ResponseChecks responses = new ResponseChecks(model, checked.best());
    List<LearnedEdge> edges =
        pairs.stream()
            .map(
                pair ->
                    new LearnedEdge(
                        new Arrow(study.name(pair.tail()), study.name(pair.head())),
                        pair.forward(),
                        pair.backward(),
                        checked.arrows().contains(pair),
                        effects
                            .of(pair.tail(), pair.head())
                            .filter(
                                size ->
                                    !responses.opposes(
                                        pair.tail(),
                                        pair.head(),
                                        size.mean(),
                                        pair.edge() > Verdicts.PRESENT ? notes : new ArrayList<>()))
                            .map(DirectEffect::of)))
            .sorted(Comparator.comparing(LearnedEdge::link))
            .toList();
    return new LearnedGraph(
        new LearnedGraph.Basis(
            model, posterior, checks, checked.uncompelled(), given.logged(), settings),
        edges,
        sideEffects(study, posterior, effects),
        matched,
        notes);
  }

  /**
   * Reads shifted doses as treatments. Files that can stand alone become batches, if that lessens
   * the drift.
   */
  private StudyModel model() {
    CodedStudy asGiven = coder.code(Set.of(), false);
    Limits.checkLearned(asGiven.nodes());
    if (asGiven.arms().stream().allMatch(CodedArm::isUntreated) && !Drift.matters(asGiven)) {
      return new StudyModel(new ArmMoments(asGiven), knowledge, settings.drift().orElse(0));
    }
    StudyModel.Searched found = search(asGiven);
    Set<String> shifted = new TreeSet<>();
    while (true) {
      double drift = found.model().drift();
      Set<String> more = new TreeSet<>(shifted);
      boolean clear = more.addAll(ShiftedDoses.in(coder.table(), found, drift));
      // Shifts that are taken for doses look like drift, so those that it hides count if they
      // explain it.
      if (!clear && !(drift > 0 && more.addAll(ShiftedDoses.in(coder.table(), found, 0)))) {
        break;
      }
      StudyModel.Searched other = search(coder.code(more, false));
      if (!clear && other.model().drift() >= drift) {
        break;
      }
      shifted.addAll(more);
      found = other;
    }
    if (!shifted.isEmpty()) {
      notes.add(ShiftedDoses.warning(shifted));
      return found.model();
    }
    if (settings.drift().isEmpty()
        && found.model().drift() > 0
        && coder.canPartFiles()
        && Drift.bestFor(new ArmMoments(coder.code(Set.of(), true)), found.dag())
            < found.model().drift()) {
      notes.add(
          WarningCode.BATCHES.saying(
              "The files differ by more than their experiments explain, so each was taken for a"
                  + " batch of its own. A treatment stays with its controls."));
      return search(coder.code(Set.of(), true)).model();
    }
    return found.model();
  }

  private StudyModel.Searched search(CodedStudy study) {
    return StudyModel.search(study, knowledge, settings.drift(), settings.seed(), progress);
  }

  private static List<SideEffect> sideEffects(
      CodedStudy study, DagPosterior posterior, DirectEffects effects) {
    List<SideEffect> found = new ArrayList<>();
    for (int node = study.size(); node < study.nodes(); node++) {
      CodedStudy.Treatment treatment = study.treatments().get(node - study.size());
      for (int variable = 0; variable < study.size(); variable++) {
        double probability = posterior.arrows().of(node, variable);
        if (probability >= LearnedGraph.LISTED && !treatment.targets().contains(variable)) {
          found.add(
              new SideEffect(
                  treatment.label(),
                  study.name(variable),
                  probability,
                  effects.of(node, variable).map(DirectEffect::of)));
        }
      }
    }
    return found.stream()
        .sorted(Comparator.comparing(SideEffect::treatment).thenComparing(SideEffect::variable))
        .toList();
  }

  private CausalGraph spelledAsData(CausalGraph graph) {
    MatchedData columns =
        new MatchedData(coder.table().values(coder.variables()), graph.variables(), "the data");
    List<String> unknown =
        graph.variables().stream()
            .filter(name -> !columns.has(name) && !given.variables().contains(name))
            .toList();
    if (graph.variables().stream().noneMatch(columns::has)) {
      columns.require(graph.variables().get(0));
    }
    if (!unknown.isEmpty()) {
      notes.add(
          WarningCode.FILE_NOTE.about(
              unknown,
              "The graph's variables "
                  + Words.quoted(unknown)
                  + " are not among those of the data, so their edges are ignored."));
    }
    return graph.renamed(name -> columns.has(name) ? columns.column(name) : name);
  }

  /**
   * An undirected edge is offered in both directions, and the chain takes the first that makes no
   * cycle.
   */
  private Dag parentsIn(CausalGraph graph) {
    List<String> names = coder.variables();
    return new Dag(
        names.stream()
            .map(
                name ->
                    Stream.concat(graph.parents(name).stream(), graph.neighbors(name).stream())
                        .mapToInt(names::indexOf)
                        .filter(node -> node >= 0)
                        .sorted()
                        .toArray())
            .toArray(int[][]::new));
  }
}
