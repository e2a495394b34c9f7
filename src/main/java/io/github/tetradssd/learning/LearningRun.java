package io.github.tetradssd.learning;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.Mark;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.learning.checks.FitChecks;
import io.github.tetradssd.learning.checks.Predictions;
import io.github.tetradssd.learning.checks.ShiftedDoses;
import io.github.tetradssd.learning.decision.DataLimits;
import io.github.tetradssd.learning.decision.ModelFindings;
import io.github.tetradssd.learning.decision.PairDecisions;
import io.github.tetradssd.learning.fit.HiddenSearch;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.learning.outcome.CauseChances;
import io.github.tetradssd.learning.outcome.Outcome;
import io.github.tetradssd.learning.outcome.OutcomeAnalysis;
import io.github.tetradssd.learning.outcome.OutcomeName;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.posterior.DagPosterior;
import io.github.tetradssd.posterior.sampling.Effort;
import io.github.tetradssd.response.Drift;
import io.github.tetradssd.response.Reading;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.response.ScreenChecks;
import io.github.tetradssd.response.comparison.Comparisons;
import io.github.tetradssd.settings.Trust;
import io.github.tetradssd.study.ArmLayout;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.Handling;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.study.WholeStudy;
import io.github.tetradssd.study.reading.StudyCoder;
import io.github.tetradssd.support.Lazy;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One run of learning. It measures the responses, and checks the model's predictions against them.
 * The graph comes from the model, or from the responses alone if they contradict it.
 */
final class LearningRun {
  private static final int USUAL_DRAWS = 2000;
  private static final int FEWEST_DRAWS = 200;

  /** Past this many variables, the default number of draws falls in proportion. */
  private static final int MANY_VARIABLES = 200;

  /** Past this many, the burn-in is shorter too. */
  private static final int VERY_MANY_VARIABLES = 1000;

  /**
   * Hidden causes can fit almost anything. So a contradicted model is accepted with them only if it
   * then predicts this many responses.
   */
  private static final int FEWEST_HITS_WITH_HIDDEN_CAUSES = 10;

  private final WholeStudy given;
  private final BackgroundKnowledge knowledge;
  private final Settings settings;
  private final List<Warning> notes;
  private final Progress progress;
  private final StudyCoder coder;
  private final Optional<Reading> outcome;

  /** What the model says, and how to fit it again. */
  private record Modelled(ModelFindings opinion, CauseChances.Refits refits) {}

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
    coder =
        new StudyCoder(
            given,
            settings.trust() != Trust.MODEL
                && !given.table().handlings().stream().allMatch(Handling::isUntreated),
            notes);
    outcome =
        settings
            .outcome()
            .map(name -> OutcomeName.in(coder.layout(Set.of()), coder.roles().list(), name));
  }

  /** Learns, with one chain starting from a graph if there is one. A pilot needs no experiments. */
  LearnedGraph from(Optional<CausalGraph> unmatched, boolean pilot) {
    Optional<CausalGraph> start = unmatched.map(this::spelledAsData);
    StudyLayout asGiven = coder.layout(Set.of());
    Set<String> treated = ShiftedDoses.presumed(asGiven, notes);
    ModelChoice choice = new ModelChoice(coder, knowledge, settings, progress);
    List<Warning> measuring = new ArrayList<>();
    boolean tooLarge = coder.isStreamed() || asGiven.nodes() > Limits.LEARNED_VARIABLES;
    Responses responses =
        choice.measure(
            tooLarge || settings.trust() == Trust.EXPERIMENTS
                ? coder.layout(treated)
                : coder.code(treated, false),
            Drift.given(settings.drift()),
            measuring);

    if (settings.trust() == Trust.EXPERIMENTS
        || asGiven.measured().size() == 1
        || (settings.trust() == Trust.AUTO && (tooLarge || responses.hasSingleRows()))) {
      if (pilot || !responses.contrasts().isEmpty()) {
        notes.addAll(measuring);
        return finish(
            new LearnedGraph.Measured(responses, Optional.empty()),
            Optional.empty(),
            treated,
            start);
      }
      if (!tooLarge) {
        throw new InputException(
            (settings.trust() == Trust.EXPERIMENTS
                    ? "--trust experiments"
                    : "A study of one variable")
                + " needs doses, or treatments with their controls, and the study has none. Name"
                + " the untreated rows with --control-label"
                + (settings.trust() == Trust.EXPERIMENTS ? ", or leave that setting out." : "."));
      }
    }
    if (tooLarge) {
      throw new InputException(
          "The study has "
              + Words.whole(asGiven.nodes())
              + " variables and treatments in "
              + Words.count(asGiven.rows(), "row")
              + ", and the model takes at most "
              + Words.whole(Limits.LEARNED_VARIABLES)
              + ". Keep the variables of interest. Experiments with controls can be read at any"
              + " size with --trust experiments.");
    }
    ModelChoice.Fitted fitted = choice.read(treated, responses, measuring, notes);
    notes.addAll(fitted.notes());
    return withModel(fitted, choice.withoutWeakTreatments(fitted), start);
  }

  /**
   * Checks one good DAG against the responses first, so that no time is spent sampling a model that
   * they contradict.
   */
  private LearnedGraph withModel(
      ModelChoice.Fitted fitted, StudyModel.Searched straight, Optional<CausalGraph> start) {
    StudyModel.Searched plain =
        settings.allowsCurves() ? straight.withCurves(settings.seed(), progress) : straight;
    Responses responses = fitted.responses();
    boolean modelTellsDrift =
        responses.drift().source() == Drift.Source.UNTREATED_AND_DOSED_ARMS
            && responses.study().treatments().isEmpty();
    StudyModel.Searched found =
        HiddenSearch.in(plain, settings.hiddenCauses(), modelTellsDrift, settings.seed(), progress);
    LearnedGraph.Measured measured = checkedAgainstResponses(found, responses);
    if (found != plain
        && measured
            .agreement()
            .filter(own -> own.borneOut() < FEWEST_HITS_WITH_HIDDEN_CAUSES)
            .isPresent()) {
      measured =
          Optional.of(checkedAgainstResponses(plain, responses))
              .filter(this::setsAside)
              .orElse(measured);
    }
    if (setsAside(measured)) {
      return finish(measured, Optional.empty(), fitted.treated(), start);
    }
    StudyModel model = found.model();
    CodedStudy study = model.study();
    DagPosterior posterior =
        model.posterior(
            study.size() > coder.variables().size()
                ? Collections.nCopies(study.size() > MANY_VARIABLES ? 4 : 2, found.dag())
                : start.map(this::parentsIn).stream().toList(),
            settings
                .draws()
                .orElse(
                    Math.max(
                        FEWEST_DRAWS,
                        USUAL_DRAWS * MANY_VARIABLES / Math.max(MANY_VARIABLES, study.size()))),
            study.size() > VERY_MANY_VARIABLES ? Effort.LARGE : Effort.FULL,
            settings.seed(),
            progress);
    FitChecks.ofRows(fitted.found().model().study(), notes);
    if (study.isDiscrete() && settings.drift().orElse(0) > 0) {
      notes.add(
          WarningCode.UNUSED_SETTING.saying(
              "--drift has no effect on the model, since every variable is discrete."));
    }
    ModelFindings opinion =
        new ModelFindings(model, posterior, responses, Effort.FULL, settings.seed(), progress);
    FitChecks.ofChains(study, posterior, opinion.pairs(), notes);
    return finish(
        measured,
        Optional.of(
            new Modelled(opinion, Refitting.of(straight.model(), settings, USUAL_DRAWS, progress))),
        fitted.treated(),
        start);
  }

  /**
   * The search can miss the DAGs that explain the responses. So before the model is rejected, a
   * short run of the sampler looks for a better DAG.
   */
  private LearnedGraph.Measured checkedAgainstResponses(
      StudyModel.Searched found, Responses responses) {
    StudyModel model = found.model();
    Function<Dag, LearnedGraph.Measured> under =
        dag ->
            new LearnedGraph.Measured(
                responses,
                responses.contrasts().isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Predictions(model, dag, responses).all()));
    LearnedGraph.Measured first = under.apply(found.dag());
    return first.agreement().filter(Agreement::contradictsModel).isEmpty()
            || model.study().size() > MANY_VARIABLES
        ? first
        : under.apply(
            model.best(
                model.posterior(
                    List.of(found.dag()),
                    StudyModel.CANDIDATES,
                    Effort.QUICK,
                    settings.seed(),
                    progress)));
  }

  private boolean setsAside(LearnedGraph.Measured measured) {
    return measured.setsModelAside(settings.trust());
  }

  private LearnedGraph finish(
      LearnedGraph.Measured measured,
      Optional<Modelled> modelled,
      Set<String> treated,
      Optional<CausalGraph> start) {
    Optional<ModelFindings> model = modelled.map(Modelled::opinion);
    Responses responses = measured.responses();
    DataLimits dataLimits = new DataLimits(given.isComposition(), coder.unequallyLost());
    PairDecisions decisions =
        new PairDecisions(responses, model, knowledge, dataLimits, notes, progress);
    GraphEvidence evidence =
        new GraphEvidence(decisions, responses, settings.seed(), notes, progress);
    ScreenChecks.ofTreatments(
        responses,
        evidence.graph().arrows().stream().map(Arrow::from).collect(Collectors.toSet()),
        notes);
    ScreenChecks.ofCovariates(
        responses,
        given.covariates().stream()
            .filter(name -> !given.depth().equals(Optional.of(name)))
            .collect(Collectors.toSet()),
        notes);
    warnOfAgreement(
        measured.agreement().orElse(new Agreement(0, 0, 0)), model.isPresent(), responses);
    Lazy<Comparisons> comparisons =
        new Lazy<>(() -> new Comparisons(coder.asMeasured(treated), responses));
    Optional<Outcome> causes =
        outcome.map(
            reading -> causesOf(reading, responses, comparisons.get(), decisions, modelled));
    return new LearnedGraph(
        measured,
        evidence,
        model.map(
            own ->
                new LearnedGraph.Fit(
                    own.model(), own.posterior(), knowledge, dataLimits, decisions.all())),
        () ->
            responses.contrasts().isEmpty()
                ? List.of()
                : comparisons.get().all(outcome.stream().mapToInt(Reading::variable).findFirst()),
        causes,
        start,
        given,
        coder.roles(),
        settings,
        notes);
  }

  private Outcome causesOf(
      Reading reading,
      Responses responses,
      Comparisons comparisons,
      PairDecisions decisions,
      Optional<Modelled> modelled) {
    Optional<CauseChances> chances =
        modelled.map(
            own ->
                new CauseChances(
                    new CauseChances.Fit(own.opinion.model(), own.opinion.posterior()),
                    own.refits,
                    decisions.refuted(),
                    reading.variable(),
                    progress));
    Set<String> logged =
        given.logged().stream()
            .filter(name -> !given.counts().contains(name))
            .collect(Collectors.toSet());
    return new OutcomeAnalysis(
            reading, responses, comparisons, decisions, chances, logged, settings.seed())
        .result(notes);
  }

  private void warnOfAgreement(Agreement agreement, boolean modelStands, Responses responses) {
    if (agreement.contradictsModel()) {
      notes.add(
          0,
          WarningCode.MODEL_CONTRADICTED.saying(
              "The experiments contradict the model of all the rows: "
                  + agreement.describe()
                  + ". Loops, hidden causes, side effects or noisy readings can do that. "
                  + (modelStands
                      ? "Do not rely on its arrows. --trust experiments gives a graph that rests on"
                          + " the responses alone."
                      : "The model's graph was therefore not used. To see it, give --trust"
                          + " model.")));
    } else if (modelStands && !agreement.isChecked()) {
      notes.add(
          WarningCode.MODEL_UNCHECKED.saying(
              (responses.study().arms().stream().allMatch(ArmLayout::isUntreated)
                      ? "There are no experiments, so the arrows rest on correlations alone. Test"
                      : responses.contrasts().stream().allMatch(each -> each.targets().isEmpty())
                          ? "No experiment aims at any of the variables, so nothing checks the"
                              + " arrows among them. Test"
                          : "Too few of the experiments' effects are clear enough to check the"
                              + " model. Test")
                  + " an inferred arrow before you rely on it."));
    }
  }

  private CausalGraph spelledAsData(CausalGraph graph) {
    MatchedData columns =
        new MatchedData(coder.table().values(coder.variables()), graph.variables(), "the data");
    List<String> unknown =
        graph.variables().stream()
            .filter(
                name ->
                    !columns.has(name)
                        && given.roles().list().stream()
                            .noneMatch(column -> column.name().equals(name)))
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
                    graph.adjacent(name).stream()
                        .filter(other -> !graph.has(Mark.ARROW, other, name))
                        .mapToInt(names::indexOf)
                        .filter(node -> node >= 0)
                        .sorted()
                        .toArray())
            .toArray(int[][]::new));
  }
}
