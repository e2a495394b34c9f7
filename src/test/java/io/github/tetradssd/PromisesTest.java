package io.github.tetradssd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import io.github.tetradssd.plan.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a release has promised: its stored plans open whole, and its API stays. */
public class PromisesTest {

  private static final Path STORED = Path.of("src/test/resources/stored");

  @ParameterizedTest
  @CsvSource({
    "format-1.json,examples/data.txt,examples/graph.txt",
    "shift-plan.json,examples/data.txt,examples/graph.txt",
    "discrete-plan.json,examples/discrete.txt,src/test/resources/stored/discrete-graph.txt"
  })
  void aPlanStoredInFormatOneGivesEveryFieldAgain(String name, String data, String graph)
      throws IOException {
    Path stored = STORED.resolve(name);
    assertKept(
        stored,
        Cli.run(
                "plan",
                "--dataset",
                data,
                "--graph",
                graph,
                "--settings",
                stored,
                "--format",
                "json")
            .result());
  }

  @Test
  void aPlanStoredWithSettingsForTablesGivesEveryFieldAgain() throws IOException {
    aPlanStoredInFormatOneGivesEveryFieldAgain(
        "tables-plan.json", "examples/data.txt", "examples/graph.txt");
  }

  /** The list is that of the released classes. To promise more, add lines of target/api.txt. */
  @Test
  void everyPromisedMemberIsStillThere() throws IOException {
    List<String> api = PromisedApi.in(Path.of("target/classes"));
    Files.write(Path.of("target/api.txt"), api);
    assertThat(Files.readAllLines(STORED.resolve("api.txt"))).isSubsetOf(api);
  }

  @Test
  void theListTellsGenericTypesAndRecordComponentsApart() {
    assertThat(PromisedApi.describe(Plan.class))
        .contains("plan.Plan: List<plan.Experiment> experiments()");
    assertThat(PromisedApi.describe(Warning.class))
        .contains("Warning: record of [code, variables, message]");
    assertThat(PromisedApi.describe(Progress.class))
        .contains("Progress: implemented by [void update(String, double)]");
  }

  /** The stored files are the released program's output, which scripts have come to rely on. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "edge|edge --correlation 0.3 --observations 100",
        "count|count --graph examples/graph.txt",
        "budget|plan --dataset examples/data.txt --graph examples/graph.txt --budget 150"
            + " --knowledge examples/knowledge.txt",
        "simulate|simulate --dataset examples/data.txt --graph examples/graph.txt --sequential"
            + " --runs 100",
        "orient|orient --dataset examples/data.txt --graph examples/graph.txt --k 20 --experiment"
            + " Kinase=examples/kinase.txt"
      })
  void everyFieldOfTheOtherResultsIsKept(String name, String command) throws IOException {
    Function<String, String> output =
        format -> Cli.run((Object[]) (command + " --format " + format).split(" ")).result();
    assertKept(STORED.resolve(name + ".json"), output.apply("json"));
    assertThat(output.apply("csv"))
        .startsWith(Files.readAllLines(STORED.resolve(name + ".csv")).get(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"learn", "propose"})
  void everyColumnOfTheResultsOnAllRowsIsKept(String command) throws IOException {
    assertThat(Cli.run(command, "--dataset", "examples/data.txt", "--format", "csv").result())
        .startsWith(Files.readAllLines(STORED.resolve(command + ".csv")).get(0));
  }

  /** A proposal's sizes come from simulation, so only its fields and its question are promised. */
  @Test
  void everyFieldOfAProposalIsKept() throws IOException {
    JsonObject old =
        JsonParser.parseString(Files.readString(STORED.resolve("propose.json"))).getAsJsonObject();
    JsonObject now =
        Cli.in(
                Path.of("examples"),
                "propose --dataset data.txt --experiments round1.csv --runs 40 --format json")
            .json();

    assertThat(fields("", now).toList()).containsAll(fields("", old).toList());
    for (String same : List.of("settings", "openEdges")) {
      assertKept(same, old.get(same), now.get(same), Set.of());
    }
  }

  private static Stream<String> fields(String place, JsonElement json) {
    return json instanceof JsonObject object
        ? object.asMap().entrySet().stream()
            .flatMap(field -> fields(place + "/" + field.getKey(), field.getValue()))
        : json instanceof JsonArray items
            ? items.asList().stream().flatMap(item -> fields(place, item))
            : Stream.of(place);
  }

  /**
   * Asserts that some JSON still has every field of a stored one, with the same value.
   *
   * @param workedOutAfresh the keys under which only the names of the fields must be kept
   */
  public static void assertKept(Path stored, String now, String... workedOutAfresh)
      throws IOException {
    assertKept(
        "",
        JsonParser.parseString(Files.readString(stored)),
        JsonParser.parseString(now),
        Set.of(workedOutAfresh));
  }

  private static Set<String> fields(JsonElement value) {
    return value instanceof JsonArray items && !items.isEmpty()
        ? fields(items.get(0))
        : value instanceof JsonObject object ? object.keySet() : Set.of();
  }

  private static void assertKept(
      String place, JsonElement old, JsonElement now, Set<String> afresh) {
    assertThat(now).as(place).isInstanceOf(old.getClass());
    if (afresh.contains(place.substring(place.lastIndexOf('/') + 1))) {
      assertThat(fields(now)).as(place).containsAll(fields(old));
    } else if (old instanceof JsonObject fields) {
      fields
          .asMap()
          .forEach(
              (key, value) ->
                  assertKept(place + "/" + key, value, now.getAsJsonObject().get(key), afresh));
    } else if (old instanceof JsonArray items) {
      // Further warnings may follow the stored ones.
      assertThat(now.getAsJsonArray().size())
          .as(place)
          .isBetween(items.size(), place.equals("/warnings") ? Integer.MAX_VALUE : items.size());
      for (int i = 0; i < items.size(); i++) {
        assertKept(place + "/" + i, items.get(i), now.getAsJsonArray().get(i), afresh);
      }
    } else if (old instanceof JsonPrimitive value && value.isNumber()) {
      assertThat(now.getAsDouble()).as(place).isCloseTo(value.getAsDouble(), within(1e-8));
    } else {
      assertThat(now).as(place).isEqualTo(old);
    }
  }
}
