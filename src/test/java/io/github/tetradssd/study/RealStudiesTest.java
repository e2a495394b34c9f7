package io.github.tetradssd.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tetradssd.Cli;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.graph.Arrow;
import io.github.tetradssd.io.graph.GraphFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Whole studies, as their authors published them. */
class RealStudiesTest {
  @Test
  void theLightTunnelsControlsServeAsObservationsAndNoTestedArrowIsBackward() {
    Path files = Fixtures.shared("data/light-tunnel-20");
    Set<String> truth =
        GraphFile.read(files.resolve("truth.txt")).arrows().stream()
            .map(Arrow::toString)
            .collect(Collectors.toSet());
    for (String controls : List.of("", " --control-label none")) {
      assertThat(Cli.in(files, "orient --search fges --experiments study.txt" + controls).arrows())
          .contains("pol_1 --> angle_1")
          .isSubsetOf(truth);
    }
  }

  @Test
  void sachsDrugsAreReadThroughTheirMapAndTheirSideEffectsAreNamed() {
    Cli run =
        Cli.in(
            Fixtures.shared("data/sachs"),
            "orient --search fges --dataset data.txt --experiments experiments.txt --target-map"
                + " targets.txt --transform log --controls observational");
    assertThat(run.arrows()).contains("pkc --> jnk", "pkc --> p38");
    assertThat(run.err()).contains("column \"condition\"", "logarithms", "side effects");
  }
}
