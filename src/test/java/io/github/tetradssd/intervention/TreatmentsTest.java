package io.github.tetradssd.intervention;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import io.github.tetradssd.Cli;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.Simulations;
import io.github.tetradssd.data.Moments;
import io.github.tetradssd.data.Observations;
import io.github.tetradssd.evidence.Summary;
import io.github.tetradssd.io.table.DataFile;
import io.github.tetradssd.io.table.DataFormat;
import io.github.tetradssd.support.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Planning, simulating and running treatments and informed evidence, through the command line. */
class TreatmentsTest {
  private static final Path EXAMPLE = Path.of("examples");
  private static final Observations OBSERVED =
      DataFile.read(EXAMPLE.resolve("data.txt"), DataFormat.DETECT, List.of(), new ArrayList<>());

  @TempDir Path folder;

  static Stream<String> kinds() {
    return Stream.of("objective", "informed")
        .flatMap(
            evidence ->
                Stream.of(
                        "",
                        " --shift 2",
                        " --shift 2 --controls shared",
                        " --shift -1.5 --controls observational",
                        " --shift 3 --drift 0.1")
                    .map(kind -> "--evidence " + evidence + kind));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void promisesAreKeptInSimulation(String kind) {
    assertKept(EXAMPLE, kind);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void promisesAreKeptOnRealData(String kind) {
    Stream.of("retention", "abalone", "airfoil")
        .forEach(name -> assertKept(Fixtures.shared("data/" + name), kind));
  }

  @Test
  void theSharedControlsMakeTheTotalLeast() {
    for (String evidence : List.of("objective", "informed")) {
      String kind = "--shift 2 --controls shared --evidence " + evidence;
      JsonObject best = json("plan", kind);
      int controls = best.get("sharedControls").getAsInt();
      assertThat(
              Cli.objects(best, "targets").stream().mapToInt(t -> t.get("n").getAsInt()).sum()
                  + controls)
          .isEqualTo(best.get("totalSamples").getAsInt());
      assertThat(
              IntStream.range(controls / 2, 2 * controls)
                  .mapToObj(n -> json("plan", kind + " --control-n " + n))
                  .filter(plan -> plan.getAsJsonArray("openEdges").isEmpty())
                  .mapToInt(plan -> plan.get("totalSamples").getAsInt())
                  .min())
          .hasValue(best.get("totalSamples").getAsInt());
    }
  }

  @Test
  void someTargetsAreShiftedAndOthersDosed() throws IOException {
    JsonObject plan = json("plan", "--shift Kinase=-20%");
    List<JsonObject> targets = Cli.objects(plan, "targets");
    List<JsonObject> arms = Cli.objects(targets.get(0), "arms");
    assertThat(arms)
        .extracting(arm -> arm.get("n").getAsInt())
        .containsOnly(targets.get(0).get("n").getAsInt() / 2);
    assertThat(arms.get(0).get("change").getAsDouble())
        .isCloseTo(-0.2 * targets.get(0).get("centre").getAsDouble(), within(1e-6));
    assertThat(Cli.objects(targets.get(1), "arms")).isEmpty();
    assertThat(
            json(
                "plan",
                "--settings " + Files.writeString(folder.resolve("p.json"), plan.toString())))
        .isEqualTo(plan);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void budgetsBarsAndWholeComponentsWorkWithEveryKind(String kind) {
    JsonObject spent = json("plan", kind + " --budget 171 --cannot-intervene Ligand");
    assertThat(spent.get("totalCost").getAsDouble()).isBetween(100.0, 171.0);
    Simulations.assertOneAtATimeKeepsTo(
        json("plan", kind + " --budget 171"),
        json("simulate", kind + " --budget 171 --sequential --runs 40"));
    assertThat(
            json("simulate", kind + " --all-correct 0.7 --runs 500")
                .get("allCorrect")
                .getAsDouble())
        .isGreaterThan(0.67);
  }

  @Test
  void theSavingIsNeverStatedWithoutItsPrice() {
    long informed = json("plan", "--evidence informed").get("totalSamples").getAsLong();
    assertThat(run("plan", "--k 6 --full").result().replace('\n', ' '))
        .contains(
            "Informed evidence would need " + informed + " samples, at a price", "half as large");
    assertThat(run("plan", "--objective least-cost").result().replace('\n', ' '))
        .contains("--evidence informed needs", "half as large");
    assertThat(run("plan", "--evidence informed").result().replace('\n', ' '))
        .contains("half as large");
    assertThat(
            Cli.run("edge", "--correlation", 0.999, "--observations", 500, "--evidence", "informed")
                .result())
        .contains("needs 6 samples", "price");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--k 6",
        "--shift 2",
        "--shift Kinase=2 --controls shared --evidence informed",
        "--shift 2 --controls shared"
      })
  void aFilledRunSheetGoesStraightIntoOrientAndIsNeverOverwritten(String kind) throws IOException {
    String settings = kind + " --assurance 0.95";
    long units = json("plan", settings + " --out " + folder).get("totalSamples").getAsLong();
    Path sheet = folder.resolve("plan_run_sheet.csv");
    List<String> blank = Files.readAllLines(sheet);
    assertThat(blank)
        .hasSize((int) units + 1)
        .startsWith("unit,target,arm,set to,Factor,Kinase,Ligand,Phosphatase,Receptor");
    Random random = new Random(5);
    String filled =
        blank.get(0).replace(',', ';')
            + blank.stream()
                .skip(1)
                .map(line -> "\r\n" + measure(line.replace("\"", "").split(",", -1), random))
                .collect(Collectors.joining());
    Files.writeString(sheet, filled);
    assertThat(Cli.objects(json("orient", settings + " --experiments " + sheet), "edges"))
        .extracting(edge -> edge.get("from") + ">" + edge.get("to"))
        .contains("\"Receptor\">\"Kinase\"", "\"Kinase\">\"Factor\"");
    run("plan", settings + " --out " + folder).result();
    assertThat(Files.readString(sheet)).isEqualTo(filled);
    assertThat(Files.readAllLines(folder.resolve("plan_run_sheet_2.csv"))).isEqualTo(blank);
  }

  @Test
  void dosesHaveExactlyTheStatedSpreadAndAWarningIfNeverObserved() throws IOException {
    Cli plan = run("plan", "--intervention-sd 4 --format json --out " + folder);
    assertThat(plan.err()).contains("outside its observed range", "negative");
    JsonObject kinase = Cli.objects(plan.json(), "targets").get(0);
    Summary doses =
        Summary.of(
            Files.readAllLines(folder.resolve("plan_run_sheet.csv")).stream()
                .filter(line -> line.contains("\"Kinase\""))
                .mapToDouble(line -> Double.parseDouble(line.split(",")[3]))
                .toArray());
    assertThat(doses.mean()).isCloseTo(kinase.get("centre").getAsDouble(), within(1e-3));
    assertThat(Math.sqrt(doses.squares() / doses.n()))
        .isCloseTo(kinase.get("spread").getAsDouble(), within(1e-3));
  }

  @Test
  void aScreenWithAControlLabelEqualsSeparateFilesAndCanBeToppedUp() throws IOException {
    Random random = new Random(2);
    String heading = "unit;target;x;y;Factor;Kinase;Ligand;Phosphatase;Receptor\n";
    String treated =
        IntStream.range(0, 12)
            .mapToObj(i -> measure(new String[] {"1", "Kinase", "treated", ""}, random) + "\n")
            .collect(Collectors.joining());
    String controls =
        IntStream.range(0, 90)
            .mapToObj(i -> measure(new String[] {"1", "non-targeting", "", ""}, random) + "\n")
            .collect(Collectors.joining());
    Path screen = Files.writeString(folder.resolve("screen.csv"), heading + treated + controls);
    JsonObject fromTable =
        json("orient", "--experiments " + screen + " --control-label non-targeting");
    assertThat(
            Cli.withoutColumns(
                json(
                    "orient",
                    "--experiment Kinase="
                        + Files.writeString(folder.resolve("t.csv"), heading + treated)
                        + " --control "
                        + Files.writeString(folder.resolve("c.csv"), heading + controls))))
        .isEqualTo(Cli.withoutColumns(fromTable));
    assertThat(Cli.objects(fromTable, "topUps"))
        .isNotEmpty()
        .allMatch(topUp -> topUp.get("moreRows").getAsInt() % 2 == 0);
    run("orient", "--experiments " + screen + " --control-label NT")
        .assertRefused("\"NT\"", "non-targeting");
  }

  @Test
  void badInputIsNamed() throws IOException {
    run("plan", "--shift 0").assertRefused("--shift", "other than 0");
    run("plan", "--shift Kinas=2").assertRefused("Did you mean \"Kinase\"");
    run("plan", "--shift 2 --sizes Kinase=5").assertRefused("\"Kinase\"", "at least 6");
    assertThat(run("plan", "--drift 0.2").err()).contains("no effect without --shift");
    assertThat(run("plan", "--shift 2 --controls observational").err()).contains("drift");
    String kinase = "--experiment Kinase=examples/kinase.txt";
    run("orient", kinase + " --shift 2").assertRefused("no controls", "--control");
    assertThat(run("orient", kinase + " " + kinase).result())
        .isEqualTo(run("orient", kinase).result());
    assertThat(
            run(
                    "orient",
                    kinase
                        + " --control "
                        + Files.writeString(folder.resolve("c.csv"), "Kinase,Factor\n1,2\n3,1\n"))
                .err())
        .contains("93 and 2 units", "the controls have no column for Receptor");
  }

  /**
   * Runs one unit of a sheet in a chain like the example's, and writes it as a German spreadsheet
   * would.
   */
  private static String measure(String[] unit, Random random) {
    Map<String, Double> values = new TreeMap<>();

    for (String edge :
        List.of(
            ">Ligand",
            "Ligand>Receptor",
            "Receptor>Kinase",
            "Kinase>Factor",
            "Kinase>Phosphatase")) {
      String[] ends = edge.split(">");
      Moments both =
          OBSERVED.moments(
              ends[0].isEmpty() ? List.of(ends[1]) : List.of(ends[1], ends[0]), List.of());
      double r = ends[0].isEmpty() ? 0 : both.correlation(0, 1);
      double cause =
          ends[0].isEmpty() ? 0 : (values.get(ends[0]) - both.mean(1).orElseThrow()) / both.sd(1);
      double own =
          both.mean(0).orElseThrow()
              + both.sd(0)
                  * (r * cause
                      + Math.sqrt(1 - r * r) * random.nextGaussian()
                      + (unit[1].equals(ends[1]) && unit[2].equals("treated") ? 2 : 0));
      values.put(
          ends[1],
          unit[1].equals(ends[1]) && !unit[3].isEmpty() ? Double.parseDouble(unit[3]) : own);
    }
    return (String.join(";", List.of(unit).subList(0, 4))
            + ";"
            + values.entrySet().stream()
                .map(
                    e ->
                        e.getKey().equals(unit[1]) && !unit[3].isEmpty()
                            ? ""
                            : Words.fixed(e.getValue(), 4))
                .collect(Collectors.joining(";")))
        .replace('.', ',');
  }

  private static void assertKept(Path files, String kind) {
    JsonObject simulation =
        Cli.on(files, "simulate", (Object[]) (kind + " --runs 4000 --format json").split(" "))
            .json();
    List<JsonObject> tests =
        Cli.objects(simulation, "components").stream()
            .flatMap(c -> Cli.objects(c, "edges").stream())
            .toList();
    assertThat(tests)
        .isNotEmpty()
        .allSatisfy(
            test ->
                assertThat(test.get("achieved").getAsDouble())
                    .as(files + " " + test)
                    .isGreaterThan(
                        test.get("promised").getAsDouble()
                            - 0.03
                            - 2 * test.get("standardError").getAsDouble()));
  }

  private static JsonObject json(String command, String options) {
    return run(command, options + " --format json").json();
  }

  private static Cli run(String command, String options) {
    return Cli.on(EXAMPLE, command, (Object[]) options.split(" "));
  }
}
