package io.github.tetradssd.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tetradssd.Fixtures;
import io.github.tetradssd.benchmark.AlarmStudy;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A small, seeded part of the benchmark's study of false alarms. */
class FalseAlarmsTest {
  @Test
  void soundExperimentsRaiseAnAlarmInUnderOneOfAHundred() {
    int draws = Fixtures.runs(400, 3000);
    int alarms =
        Stream.of(AlarmStudy.Design.values())
            .mapToInt(
                design ->
                    AlarmStudy.count(design, 60, draws, new Random(design.ordinal())).get("any"))
            .sum();
    assertThat(alarms).isLessThan(AlarmStudy.Design.values().length * draws / 100);
  }
}
