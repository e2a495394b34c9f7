package io.github.tetradssd.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import edu.cmu.tetrad.data.BoxDataSet;
import edu.cmu.tetrad.data.ContinuousVariable;
import edu.cmu.tetrad.data.DataSet;
import edu.cmu.tetrad.data.VerticalDoubleDataBox;
import edu.cmu.tetrad.graph.Graph;
import io.github.tetradssd.graph.Graphs;
import io.github.tetradssd.tetrad.Adapters;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeptGraphTest {
  private final KeptGraph kept = new KeptGraph();

  @Test
  void theGraphIsKeptUntilACellChanges() {
    DataSet data =
        new BoxDataSet(
            new VerticalDoubleDataBox(new double[][] {{1, 2, 3}}),
            List.of(new ContinuousVariable("a")));
    AtomicInteger runs = new AtomicInteger();
    Supplier<Graph> ask =
        () ->
            kept.get(
                List.of(KeptGraph.checksum(data)),
                progress -> {
                  Graph graph = Adapters.toTetrad(Graphs.parse("a --- b"));
                  graph.getNode("a").addAttribute("run", runs.incrementAndGet());
                  return graph;
                });
    ask.get().clear();
    assertThat(ask.get().getNode("a").getAttribute("run")).isEqualTo(1);
    data.setDouble(1, 0, -2);
    assertThat(ask.get().getNode("a").getAttribute("run")).isEqualTo(2);
  }

  /** Tetrad 7.6.10 interrupts the thread that asks, and 7.4.0 kills it. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @SuppressWarnings({"deprecation", "removal"})
  void stoppingTheCallerCancelsTheWork(boolean killed) throws Exception {
    assumeTrue(!killed || Runtime.version().feature() < 20, "newer Javas cannot kill a thread");
    CountDownLatch started = new CountDownLatch(1);
    CountDownLatch ended = new CountDownLatch(1);
    Thread caller =
        new Thread(
            new FutureTask<>(
                () ->
                    kept.get(
                        List.of(),
                        progress -> {
                          started.countDown();
                          while (!progress.isCancelled()) {
                            Thread.onSpinWait();
                          }
                          ended.countDown();
                          throw new CancellationException();
                        })));
    caller.start();
    started.await();
    if (killed) {
      caller.stop();
    } else {
      caller.interrupt();
    }
    assertThat(ended.await(5, TimeUnit.MINUTES)).isTrue(); // a guard against a hang
  }
}
