package io.github.tetradssd.gui;

import static org.assertj.core.api.Assertions.assertThat;

import edu.cmu.tetrad.data.BoxDataSet;
import edu.cmu.tetrad.data.ContinuousVariable;
import edu.cmu.tetrad.data.DataSet;
import edu.cmu.tetrad.data.DiscreteVariable;
import edu.cmu.tetrad.data.MixedDataBox;
import edu.cmu.tetrad.graph.Node;
import edu.cmu.tetrad.graph.NodeVariableType;
import edu.cmu.tetrad.util.Parameters;
import edu.cmu.tetradapp.model.DataWrapper;
import edu.cmu.tetradapp.model.GraphWrapper;
import edu.cmu.tetradapp.model.KnowledgeEditable;
import io.github.tetradssd.Cli;
import io.github.tetradssd.Progress;
import io.github.tetradssd.data.Column;
import io.github.tetradssd.data.DataTable;
import io.github.tetradssd.io.graph.GraphFile;
import io.github.tetradssd.io.table.DataFile;
import io.github.tetradssd.io.table.DataFormat;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.report.Report;
import io.github.tetradssd.tetrad.Adapters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tetrad's Data boxes make the same study table as files do. */
class TablesInBoxesTest {
  private static final Path FAULTS = Path.of("src/test/resources/table-faults");

  private final PlanBox plan =
      new PlanBox(
          new GraphWrapper(Adapters.toTetrad(GraphFile.read(FAULTS.resolve("graph.txt")))),
          new DataWrapper(load(FAULTS.resolve("data.csv"))),
          new Parameters());

  @ParameterizedTest
  @CsvSource({
    "weeks.csv,batchColumn,Woche,batches.csv",
    "plates.csv,unitColumn,none,batches.csv",
    "drugs.csv,targetMap,U0126=KLF1,screen.csv",
    "guides.csv,transform,auto,screen.csv"
  })
  void theOrientingBoxHasItsOwnSettingsForTables(
      String file, String setting, String value, String twin) {
    OrientBox box = orienting(load(FAULTS.resolve(file)));
    box.setSettings(box.settings().with(Setting.named(setting), value));
    OrientBox.Role role = new OrientBox.Role("target", true, true, "ctrl");
    assertThat(box.roles(box.sources().get(0))).contains(role);
    box.setRole(box.sources().get(0), role);

    assertThat(Report.of(box.orient(Progress.NONE)).text(false)).isEqualTo(onTheCommandLine(twin));
    assertThat(box.settings().text(Setting.named(setting))).isEqualTo(value);
    assertThat(plan.settings()).isEqualTo(Settings.defaults());
  }

  @Test
  void columnsThatTetradMarksCountWhateverTheirNames(@TempDir Path folder) throws IOException {
    DataSet rows =
        load(
            Files.write(
                folder.resolve("marked.csv"),
                Files.readAllLines(FAULTS.resolve("screen.csv")).stream()
                    .map(
                        line ->
                            line.replaceAll("target$", "inhibited,micromolar")
                                .replaceAll("KLF1$", "1,10")
                                .replaceAll("ctrl$", "0,0"))
                    .toList()));
    rows.getVariable("inhibited").setNodeVariableType(NodeVariableType.INTERVENTION_STATUS);
    rows.getVariable("micromolar").setNodeVariableType(NodeVariableType.INTERVENTION_VALUE);
    OrientBox box = orienting(rows);
    box.setSettings(box.settings().with(Setting.TARGET_MAP, "inhibited=KLF1"));
    box.setRole(
        box.sources().get(0),
        box.roles(box.sources().get(0)).stream()
            .filter(role -> role.byColumn() && role.label().equals("none"))
            .findFirst()
            .orElseThrow());
    assertThat(Report.of(box.orient(Progress.NONE)).text(false))
        .isEqualTo(onTheCommandLine("screen.csv"));
  }

  private OrientBox orienting(DataSet experiments) {
    return new OrientBox(
        new KnowledgeEditable[] {plan, new DataWrapper(experiments)}, new Parameters());
  }

  private static String onTheCommandLine(String file) {
    return Cli.in(
            FAULTS,
            "orient --dataset data.csv --graph graph.txt --control-label ctrl --experiments "
                + file)
        .result();
  }

  private static DataSet load(Path file) {

    DataTable table =
        (DataTable) DataFile.read(file, DataFormat.DETECT, List.of(), new ArrayList<>());
    List<Node> nodes =
        table.variables().stream()
            .<Node>map(
                name ->
                    table.column(name) instanceof Column.Categories labels
                        ? new DiscreteVariable(name, new ArrayList<>(labels.levels()))
                        : new ContinuousVariable(name))
            .toList();
    DataSet data = new BoxDataSet(new MixedDataBox(nodes, table.rows()), nodes);
    for (int column = 0; column < nodes.size(); column++) {
      for (int row = 0; row < table.rows(); row++) {
        String text = table.column(nodes.get(column).getName()).text(row);
        if (nodes.get(column) instanceof DiscreteVariable levels) {
          data.setInt(row, column, levels.getIndex(text));
        } else {
          data.setDouble(row, column, Double.parseDouble(text));
        }
      }
    }
    return data;
  }
}
