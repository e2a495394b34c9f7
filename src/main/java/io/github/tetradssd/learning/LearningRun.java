package io.github.tetradssd.learning;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.MatchedData;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.CausalGraph;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.learning.checks.ArrowChecks;
import io.github.tetradssd.learning.checks.FitChecks;
import io.github.tetradssd.learning.checks.Predictions;
import io.github.tetradssd.learning.fit.HiddenSearch;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.posterior.DagPosterior;
import io.github.tetradssd.posterior.sampling.Effort;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.response.ScreenChecks;
import io.github.tetradssd.settings.Trust;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.Handling;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.study.WholeStudy;
import io.github.tetradssd.study.reading.StudyCoder;
import io.github.tetradssd.support.Limits;
import io.github.tetradssd.support.WarningCode;
import io.github.tetradssd.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One run of learning: it measures the responses, holds the model to them, and gives the graph of
 * one or the other.
 */
final class LearningRun {
  private static final int USUAL_DRAWS = 2000;
  private static final int FEWEST_DRAWS = 200;

  /** Past this many variables, the default number of draws falls in proportion. */
  private static final int MANY_VARIABLES = 200;

  /**
   * Hidden causes can fit much, so they rescue a contradicted model only if so many responses then
   * bear it out.
   */
  private static final int RESCUED = 10;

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
    coder =
        new StudyCoder(
            given,
            settings.trust() != Trust.MODEL
                && !given.table().handlings().stream().allMatch(Handling::isUntreated),
            notes);
  }

  /** Learns, with one chain starting from a graph if there is one. A pilot needs no experiments. */
  LearnedGraph from(Optional<CausalGraph> unmatched, boolean pilot) {
    Optional<CausalGraph> start = unmatched.map(this::spelledAsData);
    StudyLayout asGiven = coder.layout(Set.of());
    Set<String> treated = ScreenChecks.uncontrolled(asGiven, notes);
    boolean tooLarge = coder.isStreamed() || asGiven.nodes() > Limits.LEARNED_VARIABLES;
    if (settings.trust() == Trust.EXPERIMENTS || (tooLarge && settings.trust() == Trust.AUTO)) {
      Responses responses = measure(treated.isEmpty() ? asGiven : coder.layout(treated));
      if (pilot || !responses.contrasts().isEmpty()) {
        ScreenChecks.weak(responses, notes);
        return fromResponses(new LearnedGraph.Measured(responses, Optional.empty()), start);
      }
      if (!tooLarge) {
        throw new InputException(
            "--trust experiments needs doses, or treatments with their controls, and the study has"
                + " none. Name the untreated rows with --control-label, or leave that setting"
                + " out.");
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
    return withModel(treated, start);
  }

  private LearnedGraph withModel(Set<String> treated, Optional<CausalGraph> start) {
    ModelChoice choice = new ModelChoice(coder, knowledge, settings, progress);
    StudyModel.Searched asRead = choice.read(treated, notes);
    Responses responses = measure(asRead.model().study());
    List<Integer> weak = ScreenChecks.weak(responses, notes);
    StudyModel.Searched plain = choice.without(weak, responses, asRead);
    StudyModel.Searched found =
        HiddenSearch.in(
            plain, settings.hiddenCauses(), settings.drift().isEmpty(), settings.seed(), progress);
    StudyModel model = found.model();
    CodedStudy study = model.study();
    if (study.size() > MANY_VARIABLES) {
      LearnedGraph.Measured first = check(model, found.dag(), responses);
      if (setsAside(first)) {
        return fromResponses(first, start);
      }
    }
    int draws =
        settings
            .draws()
            .orElse(
                Math.max(
                    FEWEST_DRAWS,
                    USUAL_DRAWS * MANY_VARIABLES / Math.max(MANY_VARIABLES, study.size())));
    DagPosterior posterior =
        model.posterior(
            study.size() > coder.variables().size()
                ? Collections.nCopies(study.size() > MANY_VARIABLES ? 4 : 2, found.dag())
                : start.map(this::parentsIn).stream().toList(),
            draws,
            Effort.FULL,
            settings.seed(),
            progress);
    LearnedGraph.Measured measured = check(model, ArrowChecks.best(model, posterior), responses);
    if (setsAside(measured)) {
      return fromResponses(measured, start);
    }
    if (found != plain
        && measured.agreement().filter(own -> own.borneOut() < RESCUED).isPresent()) {
      LearnedGraph.Measured unaided = check(plain.model(), plain.dag(), responses);
      if (setsAside(unaided)) {
        return fromResponses(unaided, start);
      }
    }
    FitChecks.ofRows(asRead.model().study(), notes);
    if (study.isDiscrete() && settings.drift().orElse(0) > 0) {
      notes.add(
          WarningCode.UNUSED_SETTING.saying(
              "--drift has no effect on the model, since every variable is discrete."));
    }
    ModelEvidence evidence =
        new ModelEvidence(
            model,
            posterior,
            responses,
            new ArrowChecks(
                responses.gamma(),
                given.isComposition() ? Set.copyOf(coder.variables()) : coder.unequallyLost(),
                settings.seed()),
            notes,
            progress);
    Set<String> overruled =
        weak.stream().map(i -> responses.contrasts().get(i).target()).collect(Collectors.toSet());
    return finish(
        measured,
        evidence.with(shown(responses, new ArrayList<>()), overruled),
        Optional.of(evidence),
        start);
  }

  private Responses measure(StudyLayout study) {
    Responses responses =
        new Responses(study, settings.drift(), settings.gamma().orElseThrow(), notes, progress);
    ScreenChecks.ofCovariates(
        responses,
        given.covariates().stream()
            .filter(name -> !given.depth().equals(Optional.of(name)))
            .collect(Collectors.toSet()),
        notes);
    return responses;
  }

  private static LearnedGraph.Measured check(StudyModel model, Dag dag, Responses responses) {
    return new LearnedGraph.Measured(
        responses,
        Optional.of(new Predictions(model, dag, responses).all())
            .filter(all -> !responses.contrasts().isEmpty()));
  }

  private boolean setsAside(LearnedGraph.Measured measured) {
    return settings.trust() == Trust.AUTO
        && measured.agreement().filter(Agreement::contradictsModel).isPresent();
  }

  private GraphEvidence shown(Responses responses, List<Warning> why) {
    return given.isComposition() || ScreenChecks.isSpoiled(responses, why)
        ? GraphEvidence.of(Stream.empty())
        : ResponseEvidence.of(responses, knowledge, coder.unequallyLost(), progress);
  }

  private LearnedGraph fromResponses(LearnedGraph.Measured measured, Optional<CausalGraph> start) {
    List<Warning> spoiled = new ArrayList<>();
    GraphEvidence evidence = shown(measured.responses(), spoiled);
    notes.addAll(spoiled);
    if (spoiled.isEmpty()) {
      ScreenChecks.silent(measured.responses(), notes);
    }
    return finish(measured, evidence, Optional.empty(), start);
  }

  private LearnedGraph finish(
      LearnedGraph.Measured measured,
      GraphEvidence evidence,
      Optional<ModelEvidence> model,
      Optional<CausalGraph> start) {
    evidence.warnOfLoops(notes);
    Agreement agreement = measured.agreement().orElse(new Agreement(0, 0, 0));
    if (agreement.contradictsModel()) {
      notes.add(
          0,
          WarningCode.MODEL_CONTRADICTED.saying(
              "The experiments contradict the model of all the rows: "
                  + agreement.describe()
                  + ". Loops, hidden causes, side effects or noisy readings can do that. "
                  + (model.isPresent()
                      ? "Its arrows are not to be relied on; --trust experiments gives the graph of"
                          + " the responses alone."
                      : "So its graph is set aside; --trust model shows it.")));
    } else if (model.isPresent() && !agreement.isChecked()) {
      notes.add(
          WarningCode.MODEL_UNCHECKED.saying(
              "Too few experiments have clear responses to check the model, so test an inferred"
                  + " arrow before you rely on it."));
    }
    return new LearnedGraph(
        measured, evidence, model, start, given.logged(), coder.roles(), settings, notes);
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
                    Stream.concat(graph.parents(name).stream(), graph.neighbors(name).stream())
                        .mapToInt(names::indexOf)
                        .filter(node -> node >= 0)
                        .sorted()
                        .toArray())
            .toArray(int[][]::new));
  }
}
