package io.github.tetradssd.io;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.io.text.JsonText;
import io.github.tetradssd.io.text.TextFile;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import io.github.tetradssd.settings.SettingRules;
import io.github.tetradssd.settings.value.ValueType;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Settings as versioned JSON: the {@code settings} of a plan, and what a saved box holds. */
@Internal
public final class SettingsJson {
  /** The version of every JSON document that we write. */
  public static final int FORMAT_VERSION = 1;

  private SettingsJson() {}

  /** Returns every setting in force, as a plan records them. */
  public static JsonObject inForce(Settings settings) {
    return of(SettingRules.inForce(settings));
  }

  /** Returns some settings that are given as plain data. */
  public static JsonObject of(Map<Setting, Object> settings) {
    JsonObject json = new JsonObject();
    settings.forEach((setting, value) -> json.add(setting.key(), toJson(value)));
    return json;
  }

  /** Returns a document that holds just the settings that were given, as their text. */
  public static JsonObject document(Settings settings) {
    JsonObject given = new JsonObject();
    Arrays.stream(Setting.values())
        .filter(settings::isGiven)
        .forEach(s -> given.addProperty(s.key(), settings.text(s)));
    JsonObject document = new JsonObject();
    document.addProperty("formatVersion", FORMAT_VERSION);
    document.add("settings", given);
    return document;
  }

  /** Reads the settings of a stored plan. */
  public static Settings read(Path file) {
    return TextFile.parse(file, new ArrayList<>(), SettingsJson::parse);
  }

  /** Reads the settings of a plan or of a {@link #document}. */
  public static Settings parse(String text) {
    if (!(JsonText.parse(text) instanceof JsonObject root
        && root.get("settings") instanceof JsonObject stored
        && root.get("formatVersion") instanceof JsonPrimitive version)) {
      throw new InputException(
          "it has no \"formatVersion\" and \"settings\". Give the JSON of a plan.");
    }
    if (!version.getAsString().equals(String.valueOf(FORMAT_VERSION))) {
      throw new InputException(
          "it has format version "
              + version
              + ", from a newer tetrad-ssd. Update tetrad-ssd to open it.");
    }
    Settings settings = Settings.defaults();
    for (Map.Entry<String, JsonElement> entry : stored.entrySet()) {
      settings = settings.withValue(Setting.named(entry.getKey()), toData(entry.getValue()));
    }
    return settings;
  }

  /** Numbers stay text, since a seed has more digits than a double. */
  private static Object toData(JsonElement json) {
    if (json instanceof JsonArray items) {
      return items.asList().stream()
          .map(item -> item.isJsonPrimitive() ? item.getAsString() : item.toString())
          .toList();
    }
    if (json instanceof JsonObject object) {
      Map<String, Object> fields = new LinkedHashMap<>();
      object.asMap().forEach((name, value) -> fields.put(name, toData(value)));
      return fields;
    }
    return json.isJsonNull() ? "" : json.getAsString();
  }

  private static JsonElement toJson(Object data) {
    if (data instanceof Number) {
      return new JsonPrimitive(new BigDecimal(ValueType.spell(data)));
    }
    if (data instanceof Boolean flag) {
      return new JsonPrimitive(flag);
    }
    if (data instanceof List<?> items) {
      JsonArray array = new JsonArray();
      items.forEach(item -> array.add(toJson(item)));
      return array;
    }
    if (data instanceof Map<?, ?> fields) {
      JsonObject object = new JsonObject();
      fields.forEach((name, value) -> object.add(name.toString(), toJson(value)));
      return object;
    }
    return new JsonPrimitive(data.toString());
  }
}
