package io.github.tetradssd;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.tetradssd.cli.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The outcome of a command run in this process.
 *
 * @param status the exit status
 * @param out standard output
 * @param err standard error
 */
public record Cli(int status, String out, String err) {
  /** Runs a command; arguments may be paths or numbers. */
  public static Cli run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new),
            new PrintWriter(out),
            new PrintWriter(err));
    return new Cli(status, out.toString(), err.toString());
  }

  /** Runs a command on the data.txt and graph.txt of a folder. */
  public static Cli on(Path folder, String command, Object... more) {
    return run(
        Stream.concat(
                Stream.of(
                    command,
                    "--dataset",
                    folder.resolve("data.txt"),
                    "--graph",
                    folder.resolve("graph.txt")),
                Stream.of(more))
            .toArray());
  }

  /** Runs a command line whose files are in a folder. */
  public static Cli in(Path folder, String line) {
    return run(
        Stream.of(line.split(" "))
            .map(
                word ->
                    word.replaceFirst(
                        "[\\w-]+\\.[a-z]{3,}$|^tenx[\\w-]*$",
                        Matcher.quoteReplacement(folder + "/") + "$0"))
            .toArray());
  }

  /** Returns the arrows in the table of an orientation's text. */
  public Set<String> arrows() {
    return Pattern.compile("(?m)^(\\S+ --> \\S+) ")
        .matcher(result())
        .results()
        .map(arrow -> arrow.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Returns the output of a command that succeeded. */
  public String result() {
    assertThat(status).as(err).isZero();
    return out;
  }

  /** Returns the JSON of a command that succeeded. */
  public JsonObject json() {
    return JsonParser.parseString(result()).getAsJsonObject();
  }

  /**
   * Returns some JSON without its columns, which differ between tables that hold the same study.
   */
  public static JsonObject withoutColumns(JsonElement result) {
    JsonObject rest = result.getAsJsonObject().deepCopy();
    rest.remove("columns");
    return rest;
  }

  /** Asserts that the command refused its input with one line that holds these words. */
  public void assertRefused(String... words) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).startsWith("Error: ").hasLineCount(1).contains(words);
  }

  /** Returns the objects of an array in some JSON. */
  public static List<JsonObject> objects(JsonObject parent, String key) {
    return parent.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }
}
