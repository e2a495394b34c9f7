package io.github.tetradssd.gui;

import static org.assertj.core.api.Assertions.assertThat;

import edu.cmu.tetrad.util.Parameters;
import edu.cmu.tetrad.util.TetradSerializable;
import edu.cmu.tetradapp.model.DataWrapper;
import io.github.tetradssd.Progress;
import io.github.tetradssd.RealStudies;
import io.github.tetradssd.Screen;
import io.github.tetradssd.Truth;
import io.github.tetradssd.Warning;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.learning.LearnedGraph;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.tetrad.Adapters;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What a box of ours passes on to the boxes under it. */
class ChildBoxTest {
  private static DataWrapper data(DataTable rows) {
    DataWrapper box = new DataWrapper(Adapters.toTetrad(rows));
    box.setName("Data1");
    return box;
  }

  private static <T extends BoxModel> T named(T box, String name) {
    box.setName(name);
    return box;
  }

  private final DataWrapper data = data(RealStudies.table(Path.of("examples/data.txt")));
  private final ProposeBox parent =
      named(new ProposeBox(new TetradSerializable[] {data}, new Parameters()), "First");

  @Test
  void aChildGetsAllTheRowsAndHowTheyAreRead() throws Exception {
    parent.loadSheet(Path.of("examples/round1.csv"));
    parent.setSettings(
        Settings.defaults().with(Setting.LEAVE_OUT, "Stress").with(Setting.BUDGET, 20));
    for (TetradSerializable[] parents :
        List.of(new TetradSerializable[] {parent}, new TetradSerializable[] {data, parent})) {
      ProposeBox child = named(new ProposeBox(parents, new Parameters()), "Second");
      child.loadSheet(Path.of("examples/round2.csv"));
      LearnedGraph learned =
          SavingTest.savedAndOpened(
                  named(new LearnBox(new TetradSerializable[] {child}, new Parameters()), "Third"))
              .learn(Progress.NONE);
      assertThat(learned.rows()).isEqualTo(435);
      assertThat(learned.graph().variables()).hasSize(6).doesNotContain("Stress");
      assertThat(child.settings().budget()).isEmpty();
    }
  }

  @Test
  void theModelThatIsReplacedIsNoParent() {
    DataWrapper other = data(RealStudies.table(Path.of("examples/kinase.txt")));
    assertThat(
            named(
                    new ProposeBox(new TetradSerializable[] {other, parent}, parent.getParams()),
                    "Renamed")
                .sources())
        .hasSize(1);
    assertThat(
            named(new LearnBox(new TetradSerializable[] {other, parent}, new Parameters()), "First")
                .sources())
        .hasSize(1);
  }

  @Test
  void treatmentsThatWereGivenAsDosesCanBeNamedAsSuch() {
    Screen screen =
        new Screen(Truth.of("A", "B 1 A", "C 1 B", "D 1 C"), new Random(27)).observe(300);
    List.of("A", "B", "C", "D").forEach(target -> screen.treat(target, 100, Map.of(target, -2.0)));
    LearnBox box = new LearnBox(new TetradSerializable[] {data(screen.table())}, new Parameters());
    LearnedGraph guessed = box.learn(Progress.NONE);
    assertThat(guessed.warnings()).extracting(Warning::code).contains("not-randomised");
    assertThat(Report.of(guessed).text(false)).contains("read as treatments:");
    box.asTreatments().forEach(each -> box.setRole(each.getKey(), each.getValue()));
    assertThat(box.learn(Progress.NONE).warnings())
        .extracting(Warning::code)
        .doesNotContain("not-randomised");
    assertThat(box.asTreatments()).isEmpty();
  }
}
