package io.github.tetradssd.model.mixed;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import io.github.tetradssd.Cli;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.support.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * All four pairs of target and neighbour, in the chain Age, Smoker, Bronchitis, Cough, Sleep with a
 * common cause Sex.
 */
class DiscreteDataTest {
  private static final String HEADING = "Age,Bronchitis,Cough,Sex,Sleep,Smoker";

  @TempDir Path folder;
  private final Random random = new Random(8);

  @BeforeEach
  void writeTheStudy() throws IOException {
    write("data.txt", HEADING, Stream.generate(() -> unit("", "")).limit(1500));
    Files.writeString(
        folder.resolve("graph.txt"),
        "Age --- Smoker\nSmoker --- Bronchitis\nBronchitis --- Cough\nCough --- Sleep\n"
            + Stream.of("Age", "Smoker", "Bronchitis", "Cough", "Sleep")
                .map(name -> "Sex --> " + name + "\n")
                .collect(Collectors.joining()));
  }

  @Test
  void thePlanSpeaksTheUsersLevels() {
    assertThat(run("plan", "--targets Smoker,Cough --full").result().replace('\n', ' '))
        .contains(
            "set Smoker at random to \"never\" or \"yes\", equally often. Record Smoker, Age and"
                + " whether Bronchitis is yes.")
        .contains("logistic");
    JsonObject smoker =
        Cli.objects(run("plan", "--targets Smoker --format json").json(), "targets").get(0);
    assertThat(Cli.objects(smoker, "arms"))
        .extracting(arm -> arm.get("level").getAsString())
        .containsExactly("never", "yes");
    assertThat(Cli.objects(smoker, "tests"))
        .extracting(test -> test.get("counted").toString())
        .containsExactly("[]", "[\"yes\"]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--k 6",
        "--evidence informed",
        "--design two-level",
        "--shift -2 --evidence informed",
        "--shift 2 --controls shared",
        "--method published"
      })
  void everyPairKeepsItsPromiseInSimulation(String settings) {
    JsonObject simulation =
        run(
                "simulate",
                settings + " --targets Age,Smoker,Bronchitis,Cough,Sleep --runs 600 --format json")
            .json();
    assertThat(Cli.objects(Cli.objects(simulation, "components").get(0), "edges"))
        .hasSizeGreaterThan(6)
        .allSatisfy(
            test ->
                assertThat(test.get("achieved").getAsDouble())
                    .as(test.toString())
                    .isGreaterThan(
                        test.get("promised").getAsDouble()
                            - 0.03
                            - 2 * test.get("standardError").getAsDouble()));
  }

  @Test
  void aBudgetBuysWholeArms() {
    JsonObject plan = run("plan", "--budget 201 --objective least-cost --format json").json();
    assertThat(plan.get("totalSamples").getAsInt()).isBetween(150, 201);
    assertThat(Cli.objects(plan, "targets"))
        .allMatch(
            target ->
                Cli.objects(target, "arms").stream().map(arm -> arm.get("n")).distinct().count()
                    <= 1);
  }

  @Test
  void aRunSheetOfLevelsAndDosesGoesIntoOrient() throws IOException {
    String settings = "--targets Smoker,Cough --assurance 0.97 --evidence informed";
    run("plan", settings + " --out " + folder).result();
    List<String> sheet = Files.readAllLines(folder.resolve("plan_run_sheet.csv"));
    Path filled =
        write(
            "filled.csv",
            sheet.get(0),
            sheet.stream()
                .skip(1)
                .map(line -> line.replace("\"", "").split(",", -1))
                .map(
                    cells ->
                        String.join(",", List.of(cells).subList(0, 4))
                            + ","
                            + unit(cells[1], cells[3])));
    assertThat(run("orient", settings + " --experiments " + filled).result())
        .contains(
            "(4 tested, 0 implied)",
            "Age --> Smoker  ",
            "Smoker --> Bronchitis  ",
            "Bronchitis --> Cough  ",
            "Cough --> Sleep  ");
  }

  @Test
  void levelsAreMatchedByNameAndControlsCanBeAnArm() throws IOException {
    List<String> rows =
        IntStream.range(0, 300)
            .mapToObj(i -> unit("Smoker", i % 2 == 0 ? "yes" : "never"))
            .toList();
    String expected =
        run("orient", "--experiment Smoker=" + write("e.csv", HEADING, rows.stream())).result();
    assertThat(expected).contains("Smoker --> Bronchitis  tested");
    assertThat(
            run(
                    "orient",
                    "--experiment Smoker="
                        + write("e.csv", HEADING, rows.stream().map(String::toUpperCase)))
                .result())
        .isEqualTo(expected);
    Path smokers = write("e.csv", HEADING, rows.stream().filter(row -> row.endsWith("yes")));
    assertThat(run("orient", "--experiment Smoker=" + smokers).err())
        .contains("only the arm \"yes\"", "empty");
    assertThat(
            run(
                    "orient",
                    "--experiment Smoker="
                        + smokers
                        + " --control "
                        + write("c.csv", HEADING, Stream.generate(() -> unit("", "")).limit(400)))
                .result())
        .contains("Smoker --> Bronchitis  tested");
    Cli respelled =
        run(
            "orient",
            "--experiment Smoker="
                + write("e.csv", HEADING, rows.stream().map(row -> row.replace(",yes,", ",Y,"))));
    assertThat(respelled.err())
        .contains("\"Y\", which was never observed", "cannot test Bronchitis --- Smoker");
  }

  @Test
  void anInconclusiveCountCanBeToppedUp() throws IOException {
    Path few =
        write(
            "e.csv",
            "Smoker,Bronchitis",
            Stream.of("yes,yes", "yes,no", "yes,no", "never,no", "never,no", "never,no"));
    assertThat(
            Cli.objects(
                run("orient", "--experiment Smoker=" + few + " --format json").json(), "topUps"))
        .singleElement()
        .matches(topUp -> topUp.get("moreRows").getAsInt() > 6);
  }

  @Test
  void codesStayContinuousUntilTheUserSaysOtherwise() throws IOException {
    write(
        "data.txt",
        "a,b,id,c,rare,d",
        IntStream.range(0, 600)
            .mapToObj(
                i ->
                    i % 2
                        + ","
                        + (random.nextInt(5) == 0 ? 2 : i % 2)
                        + ",s"
                        + i
                        + ","
                        + i % 3
                        + ","
                        + (i < 2 ? "x" : "y")
                        + ","
                        + i % 2));
    Files.writeString(folder.resolve("graph.txt"), "a --- b\nid --- c\nrare --- d\n");
    assertThat(run("plan", "--k 6").err()).contains("--numCategories 3");
    Cli plan = run("plan", "--numCategories 3");
    assertThat(plan.result()).containsPattern("set [ab] at random to \"0\"");
    assertThat(plan.err())
        .contains(
            "id has 600 categories, like an ID", "rare was observed at \"x\" in under 5 rows");
    Path decimals =
        write("e.csv", "a,b", IntStream.range(0, 40).mapToObj(i -> i % 2 + ".0," + i % 2 + ".00"));
    assertThat(run("orient", "--numCategories 3 --experiment a=" + decimals).result())
        .contains("a --> b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pc", "fges"})
  void theSearchFitsTheDataAndSaysHow(String search) {
    Cli mixed = Cli.run("plan", "--dataset", folder.resolve("data.txt"), "--search", search);
    assertThat(mixed.result() + mixed.err())
        .contains("The data are mixed", "degenerate Gaussian")
        .doesNotContain("left out");
    Cli college =
        Cli.run(
            "plan",
            "--dataset",
            Fixtures.shared("data/college-plans/data.txt"),
            "--search",
            search,
            "--data-type",
            "discrete");
    assertThat(college.result() + college.err())
        .contains("The data are discrete", search.equals("pc") ? "whether iq is" : "BDeu");
  }

  private String unit(String target, String value) {
    boolean male = random.nextBoolean();
    double age =
        target.equals("Age") ? Double.parseDouble(value) : random.nextGaussian() + (male ? 0.3 : 0);
    double liking = 1.5 * age + Math.log(1 / random.nextDouble() - 1);
    String smoker =
        target.equals("Smoker") ? value : liking > 1 ? "yes" : liking > -1 ? "once" : "never";
    boolean ill =
        random.nextDouble()
            < Map.of("yes", 0.65, "once", 0.35, "never", 0.15).get(smoker) + (male ? 0.1 : 0);
    double cough =
        target.equals("Cough")
            ? Double.parseDouble(value)
            : (ill ? 1.5 : 0) + random.nextGaussian();
    return String.join(
        ",",
        Words.fixed(age, 3),
        ill ? "yes" : "no",
        Words.fixed(cough, 3),
        male ? "m" : "f",
        Words.fixed(random.nextGaussian() - 0.7 * cough, 3),
        smoker);
  }

  private Path write(String name, String heading, Stream<String> rows) throws IOException {
    return Files.write(folder.resolve(name), Stream.concat(Stream.of(heading), rows).toList());
  }

  private Cli run(String command, String options) {
    return Cli.on(folder, command, (Object[]) options.split(" "));
  }
}
