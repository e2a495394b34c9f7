package io.github.tetradssd.learning;

import io.github.tetradssd.Progress;
import io.github.tetradssd.Warning;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.graph.BackgroundKnowledge;
import io.github.tetradssd.learning.checks.ShiftedDoses;
import io.github.tetradssd.learning.fit.StudyModel;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.posterior.score.ArmMoments;
import io.github.tetradssd.posterior.score.Drift;
import io.github.tetradssd.response.Responses;
import io.github.tetradssd.response.ScreenChecks;
import io.github.tetradssd.study.CodedStudy;
import io.github.tetradssd.study.reading.StudyCoder;
import io.github.tetradssd.support.WarningCode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Settles how the model reads a study's experiments, and finds a good DAG under that reading. */
final class ModelChoice {
  private final StudyCoder coder;
  private final BackgroundKnowledge knowledge;
  private final Settings settings;
  private final Progress progress;

  ModelChoice(
      StudyCoder coder, BackgroundKnowledge knowledge, Settings settings, Progress progress) {
    this.coder = coder;
    this.knowledge = knowledge;
    this.settings = settings;
    this.progress = progress;
  }

  /**
   * Reads shifted doses as treatments, as some are from the start. Files that can stand alone
   * become batches, if that lessens the drift.
   */
  StudyModel.Searched read(Set<String> treated, List<Warning> notes) {
    StudyModel.Searched found = search(coder.code(treated, false), knowledge);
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
      StudyModel.Searched other = search(coder.code(more, false), knowledge);
      if (!clear && other.model().drift() >= drift) {
        break;
      }
      shifted.addAll(more);
      found = other;
    }
    List<String> alike =
        shifted.size() > 1 ? ScreenChecks.pushed(found.model().study()) : List.of();
    // Only a target with causes can show that it was pushed. Where many do, the others that look
    // like them go with them.
    if (!alike.isEmpty() && 2 * shifted.size() >= alike.size()) {
      shifted.addAll(alike);
      found = search(coder.code(shifted, false), knowledge);
    }
    if (!shifted.isEmpty()) {
      notes.add(ShiftedDoses.warning(shifted));
      return found;
    }
    if (settings.drift().isEmpty()
        && found.model().drift() > 0
        && coder.canPartFiles()
        && Drift.bestFor(new ArmMoments(coder.code(treated, true)), found.dag())
            < found.model().drift()) {
      notes.add(
          WarningCode.BATCHES.saying(
              "The files differ by more than their experiments explain, so each was taken for a"
                  + " batch of its own. A treatment stays with its controls."));
      return search(coder.code(treated, true), knowledge);
    }
    return found;
  }

  /**
   * Returns the model without the means of some treatments, whose targets' readings did not follow
   * them. It would take their responses for side effects. What responded to one is no cause of its
   * target.
   */
  StudyModel.Searched without(List<Integer> weak, Responses responses, StudyModel.Searched found) {
    if (weak.isEmpty()) {
      return found;
    }
    CodedStudy study = found.model().study();
    BitSet apart = new BitSet();
    Set<Arrow> forbidden = new HashSet<>();
    for (int contrast : weak) {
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
    forbidden.addAll(knowledge.forbidden());
    return search(
        study.withApart(apart),
        new BackgroundKnowledge(knowledge.tiers(), forbidden, knowledge.required()));
  }

  private StudyModel.Searched search(CodedStudy study, BackgroundKnowledge rules) {
    return StudyModel.search(study, rules, settings.drift(), settings.seed(), progress);
  }
}
