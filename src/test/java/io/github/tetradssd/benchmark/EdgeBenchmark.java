package io.github.tetradssd.benchmark;

import io.github.tetradssd.evidence.Criterion;
import io.github.tetradssd.evidence.EdgeTest;
import io.github.tetradssd.evidence.Evidence;
import io.github.tetradssd.evidence.PowerCurve;
import io.github.tetradssd.evidence.PredictiveSampler;
import io.github.tetradssd.plan.DesignMethod;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.settings.LoneEdge;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One edge's n*, exactly and by the paper's Algorithm 1. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 8, time = 1)
public class EdgeBenchmark {
  private static final int DRAWS = 10_000;

  private final Settings settings =
      Settings.defaults().with(Setting.METHOD, DesignMethod.PUBLISHED);
  private final EdgeTest test = settings.loneEdge(0.3, 100, 0.5);
  private final PowerCurve informed =
      LoneEdge.curve(settings.with(Setting.EVIDENCE, Evidence.INFORMED), 0.3, 100, 0.5);

  @Benchmark
  public int informed() {
    return informed
        .sampleSize(Criterion.OVERALL, settings.assurance(), settings.maxN())
        .orElseThrow();
  }

  @Benchmark
  public int exact() {
    return test.sampleSize(Criterion.OVERALL, settings.assurance(), settings.maxN()).orElseThrow();
  }

  /** Doubles and then bisects, which takes far fewer steps than the paper's scan over every n. */
  @Benchmark
  public int algorithmOne() {
    int low = 1;
    int high = 64;
    while (!meetsByAlgorithmOne(high)) {
      low = high;
      high *= 2;
    }
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (meetsByAlgorithmOne(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private boolean meetsByAlgorithmOne(int n) {
    double p1 = PredictiveSampler.of(test, PredictiveSampler.Density.NORMAL).p1(n, DRAWS, 1);
    return test.priorH0() * test.p0(n) + (1 - test.priorH0()) * p1 >= settings.assurance();
  }
}
