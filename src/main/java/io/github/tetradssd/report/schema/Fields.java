package io.github.tetradssd.report.schema;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.github.tetradssd.Warning;
import io.github.tetradssd.evidence.Chances;
import io.github.tetradssd.io.SettingsJson;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.settings.Task;
import io.github.tetradssd.study.ColumnRole;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The fields that several results share. */
final class Fields {
  private Fields() {}

  /** Starts a document of one row. */
  static <T> Records<T> document(T result, Settings settings) {
    return document(result, SettingsJson.inForce(settings));
  }

  /** Does the same with the settings of one task. */
  static <T> Records<T> document(T result, Task task, Settings settings) {
    return document(result, SettingsJson.of(task.inForce(settings)));
  }

  private static <T> Records<T> document(T result, JsonObject settings) {
    return Records.of(List.of(result))
        .data("formatVersion", r -> SettingsJson.FORMAT_VERSION)
        .data("settings", r -> settings);
  }

  static Records<Warning> warnings(List<Warning> warnings) {
    return Records.of(warnings)
        .data("code", Warning::code)
        .data("variables", Warning::variables)
        .data("message", Warning::message);
  }

  static <T> Records<T> chances(Records<T> records, Function<T, Optional<Chances>> chances) {
    return records
        .data("p0", row -> chances.apply(row).map(Chances::p0))
        .data("p1", row -> chances.apply(row).map(Chances::p1))
        .data("overall", row -> chances.apply(row).map(Chances::overall))
        .data("inconclusive", row -> chances.apply(row).map(Chances::inconclusive))
        .data("misleading", row -> chances.apply(row).map(Chances::misleading));
  }

  /** A prior is a ratio of counts, so it is written in full. */
  static JsonPrimitive prior(double priorH0) {
    return new JsonPrimitive(priorH0);
  }

  static Records<ColumnRole> columns(List<ColumnRole> columns) {
    return Records.of(columns)
        .data("name", ColumnRole::name)
        .data("role", ColumnRole::role)
        .data("reason", ColumnRole::reason);
  }
}
