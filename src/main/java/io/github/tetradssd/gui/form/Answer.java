package io.github.tetradssd.gui.form;

import io.github.tetradssd.evidence.Design;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.settings.SettingGroup;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * An answer, in words, to one of the two questions that lead the settings.
 *
 * @param words what the user sees
 * @param holds whether some settings amount to it
 * @param choose makes them so
 */
record Answer(String words, Predicate<Settings> holds, UnaryOperator<Settings> choose) {
  /** Returns the answers to a group's question, of which the first that holds is shown. */
  static List<Answer> to(SettingGroup group) {
    return switch (group) {
      case EXPERIMENT ->
          List.of(
              dose("Set it to any value I choose", Design.NORMAL),
              dose("Set it to a high or a low value", Design.TWO_LEVEL),
              new Answer(
                  "Push it one way (drug, knock-down)",
                  s -> s.kinds().hasTreatments(),
                  s -> s.with(Setting.SHIFT, -2)));
      case GOAL ->
          List.of(
              sure("Fairly sure: 4 edges in 5 settled", 0.8),
              sure("Sure: 9 in 10", 0.9),
              sure("Very sure: 19 in 20", 0.95),
              new Answer("As I type below", s -> true, s -> s));
      default -> List.of();
    };
  }

  private static Answer dose(String words, Design design) {
    return new Answer(
        words,
        s -> !s.kinds().hasTreatments() && s.design() == design,
        s ->
            s.without(Setting.SHIFT, Setting.CONTROLS, Setting.CONTROL_N, Setting.DRIFT)
                .withValue(Setting.DESIGN, design == Design.NORMAL ? "" : design));
  }

  private static Answer sure(String words, double assurance) {
    return new Answer(
        words, s -> s.assurance() == assurance, s -> s.with(Setting.ASSURANCE, assurance));
  }
}
