package io.github.tetradssd.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import io.github.tetradssd.Cli;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.study.visits.VisitNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Units that were measured at several visits. */
class VisitsTest {
  private static final List<String> VISITS = List.of("Baseline", "Week 4", "Week 12");

  @TempDir Path folder;

  /**
   * Writes one trial as a long table, whose visits are in no order, and as a wide one. Some miss
   * the last visit.
   */
  @BeforeEach
  void writeBothForms() throws IOException {
    Random random = new Random(1);
    List<String> tall = new ArrayList<>(List.of("subject,arm,visit,visit_date,Age,Pain"));
    List<String> wide = new ArrayList<>(List.of("arm,Age,Pain@Baseline,Pain@Week 4,Pain@Week 12"));
    for (int subject = 0; subject < 80; subject++) {
      String arm = subject % 2 == 0 ? "placebo" : "drug";
      double age = 50 + 10 * random.nextGaussian();
      double pain = 50 + 10 * random.nextGaussian();
      StringBuilder row = new StringBuilder(arm + "," + age);
      int first = tall.size();
      for (String visit : VISITS) {
        boolean missed = visit.equals("Week 12") && subject % 5 == 0;
        row.append(',').append(missed ? "" : pain);
        if (!missed) {
          tall.add(
              first,
              String.join(
                  ",",
                  "s" + subject,
                  arm,
                  visit,
                  "2024-0" + (1 + VISITS.indexOf(visit)) + "-" + (10 + subject % 17),
                  age + "",
                  pain + ""));
        }
        pain +=
            3 * random.nextGaussian() - (arm.equals("drug") && visit.equals("Baseline") ? 5 : 0);
      }
      wide.add(row.toString());
    }
    Files.write(folder.resolve("long.csv"), tall);
    Files.write(folder.resolve("wide.csv"), wide);
  }

  private JsonObject learn(String arguments) {
    return Cli.in(folder, "learn --format json --experiments " + arguments).json();
  }

  @Test
  void aLongTableGivesWhatItsWideFormGives() {
    JsonObject tall = learn("long.csv");
    JsonObject wide = learn("wide.csv");
    for (String field :
        List.of("variables", "rows", "comparisons", "edges", "treatmentArrows", "responses")) {
      assertThat(tall.get(field)).as(field).isEqualTo(wide.get(field));
    }
    assertThat(learn("long.csv --unit-column subject --time-column visit").get("edges"))
        .isEqualTo(wide.get("edges"));
    assertThat(Cli.objects(tall, "columns"))
        .extracting(
            column -> column.get("name").getAsString() + " " + column.get("role").getAsString())
        .contains(
            "subject unit",
            "visit time",
            "visit_date ignored",
            "Age variable",
            "Pain@Week 4 variable");
  }

  @Test
  void timeDirectsTheEdgesAndTheBaselineIsNoOutcome() {
    JsonObject result = learn("long.csv");
    assertThat(Cli.objects(result, "edges"))
        .filteredOn(edge -> edge.get("inGraph").getAsBoolean())
        .extracting(edge -> edge.get("from") + ">" + edge.get("to"))
        .containsExactlyInAnyOrder(
            "\"Pain@Baseline\">\"Pain@Week 4\"", "\"Pain@Week 4\">\"Pain@Week 12\"");
    assertThat(Cli.objects(result, "comparisons"))
        .extracting(each -> each.get("variable").getAsString())
        .containsExactly("Age", "Pain@Week 4", "Pain@Week 12");
    assertThat(Cli.objects(result, "comparisons").get(1).get("standardError").getAsDouble())
        .isLessThan(1);
    assertThat(Cli.objects(learn("wide.csv --time-column none"), "comparisons"))
        .hasSize(4)
        .allMatch(each -> each.get("standardError").getAsDouble() > 1.5);
  }

  @Test
  void theRealTrialIsAdjustedForItsBaselineWithoutBeingAsked() {
    JsonObject result =
        Cli.in(
                Fixtures.shared("data/trials"),
                "learn --experiments beat-the-blues.csv --control-label TAU --format json")
            .json();
    assertThat(result.get("rows").getAsInt()).isEqualTo(100);
    assertThat(Cli.objects(result, "comparisons"))
        .filteredOn(each -> each.get("variable").getAsString().equals("bdi.2m"))
        .singleElement()
        .satisfies(
            each -> {
              assertThat(each.get("difference").getAsDouble()).isCloseTo(-3.954, within(5e-4));
              assertThat(each.get("standardError").getAsDouble()).isCloseTo(1.726, within(5e-4));
            });
  }

  @Test
  void aCovariateOrAColumnToLeaveOutIsNamedAsInTheLongTable() {
    assertThat(learn("long.csv --covariates Age").get("variables").toString())
        .doesNotContain("Age");
    assertThat(learn("long.csv --leave-out Pain").get("variables").toString())
        .isEqualTo("[\"Age\"]");
  }

  @Test
  void namedVisitsThatCannotBeReadAreRefused() throws IOException {
    Cli.in(folder, "learn --experiments long.csv --time-column vist")
        .assertRefused("--time-column", "visit");
    Cli.in(folder, "learn --experiments long.csv --time-column visit --unit-column none")
        .assertRefused("--unit-column");
    Files.writeString(
        folder.resolve("long.csv"),
        Files.readString(folder.resolve("long.csv"))
            .replace("s3,drug,Week 4", "s3,placebo,Week 4"));
    Cli.in(folder, "learn --experiments long.csv --time-column visit")
        .assertRefused("\"arm\" changes between the visits");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bdi.3m,bdi.pre,bdi.12m | pre,3m,12m",
        "score_post,score_pre,age | pre,post",
        "y_week10,y_week2,y_day3 | day3,week2,week10",
        "x@Spring,x@Autumn,x@Screening | Screening,Spring,Autumn",
        "x@10,x@0,x@2 | 0,2,10",
        "wind_2m,wind_10m |",
        "ir_1,ir_2,l_11 |",
        "blood_base,height |"
      })
  void namesGiveTheOrderOfTheVisits(String names, String order) {
    assertThat(
            VisitNames.in(List.of(names.split(","))).byVariable().values().stream()
                .sorted(Comparator.comparingInt(Visits.Visit::place))
                .map(Visits.Visit::label))
        .isEqualTo(order == null ? List.of() : List.of(order.split(",")));
  }
}
