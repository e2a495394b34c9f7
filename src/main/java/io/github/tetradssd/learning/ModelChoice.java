package io.github.tetradssd.learning;

import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.graph.dags.Dag;
import io.github.tetradssd.learning.checks.ShiftedDoses;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.posterior.score.ResidualDrift;
import io.github.tetradssd.response.Drift;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.response.ScreenChecks;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.StudyLayout;
import io.github.tetradssd.study.reading.StudyCoder;
import io.github.tetradssd.support.WarningCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Settles how the model reads a study's experiments, and finds a good DAG under that reading. */
final class ModelChoice {
  private final StudyCoder coder;
  private final BackgroundKnowledge knowledge;
  private final Settings settings;
  private final Progress progress;

  /**
   * A study under one reading of its experiments.
   *
   * @param treated the targets whose doses are read as treatments
   * @param responses its responses
   * @param found its model, under the same drift
   * @param notes what measuring the responses found
   */
  record Fitted(
      Set<String> treated, Responses responses, StudyModel.Searched found, List<Warning> notes) {}

  ModelChoice(
      StudyCoder coder, BackgroundKnowledge knowledge, Settings settings, Progress progress) {
    this.coder = coder;
    this.knowledge = knowledge;
    this.settings = settings;
    this.progress = progress;
  }

  /**
   * Reads shifted doses as treatments, as some are from the start. Files that can stand alone
   * become batches, if they differ.
   *
   * @param responses those of the study as it was given, with their notes
   */
  Fitted read(
      Set<String> treated, Responses responses, List<Warning> measuring, List<Warning> notes) {
    Fitted asGiven = fit(treated, coder.code(treated, false), responses, measuring);
    Set<String> shifted = ShiftedDoses.in(coder.table(), asGiven.found, responses.drift(), notes);
    if (!shifted.isEmpty()) {
      return fit(shifted, coder.code(shifted, false));
    }
    if (settings.drift().isEmpty() && coder.canPartFiles()) {
      CodedStudy apart = coder.code(treated, true);
      Dag dag = asGiven.found.dag();
      if (ResidualDrift.amongAgreeingArms(apart, dag)
          < ResidualDrift.amongAgreeingArms(asGiven.found.model().study(), dag)) {
        notes.add(
            WarningCode.BATCHES.saying(
                "The files differ by more than their experiments explain, so each was taken for a"
                    + " batch of its own. A treatment stays with its controls."));
        return fit(treated, apart);
      }
    }
    return asGiven;
  }

  private Fitted fit(Set<String> treated, CodedStudy study) {
    List<Warning> notes = new ArrayList<>();
    return fit(treated, study, measure(study, Drift.given(settings.drift()), notes), notes);
  }

  /**
   * Fits the model. If the responses do not show the drift, it is estimated from the arms that
   * should agree under the model.
   */
  private Fitted fit(
      Set<String> treated, CodedStudy coded, Responses responses, List<Warning> notes) {
    CodedStudy study = coded.withNoise(responses::noise);
    CodedStudy agreeing = ResidualDrift.withoutTreatedMeans(study);
    if (responses.drift().source() != Drift.Source.NOTHING || !ResidualDrift.matters(agreeing)) {
      return new Fitted(
          treated, responses, search(study, knowledge, responses.drift().sd()), notes);
    }
    StudyModel.Searched found =
        StudyModel.search(agreeing, knowledge, OptionalDouble.empty(), settings.seed(), progress);
    Drift drift = new Drift(found.model().drift(), Drift.Source.UNTREATED_AND_DOSED_ARMS);
    return new Fitted(
        treated,
        measure(study, Optional.of(drift), new ArrayList<>()),
        study.treatments().isEmpty() ? found : search(study, knowledge, drift.sd()),
        notes);
  }

  Responses measure(StudyLayout study, Optional<Drift> drift, List<Warning> notes) {
    return new Responses(study, drift, settings.gamma().orElseThrow(), notes, progress);
  }

  /**
   * Returns the model without the means of the treatments that hardly moved their own targets,
   * since it would take their responses for side effects. A variable that responded to such a
   * treatment may not be a cause of its target.
   */
  StudyModel.Searched withoutWeakTreatments(Fitted fitted) {
    Responses responses = fitted.responses;
    CodedStudy study = fitted.found.model().study();
    BitSet apart = new BitSet();
    Set<Arrow> forbidden = new HashSet<>(knowledge.forbidden());
    for (int contrast : ScreenChecks.weak(responses)) {
      Arrays.stream(responses.contrasts().get(contrast).arms()).forEach(apart::set);
      responses
          .to(contrast)
          .filter(Responses.Response::isShown)
          .forEach(
              response ->
                  forbidden.add(
                      new Arrow(
                          study.name(response.reading().variable()),
                          response.contrast().target())));
    }
    return apart.isEmpty()
        ? fitted.found
        : search(
            study.withApart(apart),
            new BackgroundKnowledge(knowledge.tiers(), forbidden, knowledge.required()),
            fitted.found.model().drift());
  }

  private StudyModel.Searched search(CodedStudy study, BackgroundKnowledge rules, double drift) {
    return StudyModel.search(study, rules, OptionalDouble.of(drift), settings.seed(), progress);
  }
}
