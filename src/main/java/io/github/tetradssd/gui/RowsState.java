package io.github.tetradssd.gui;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.plan.Settings;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * What a {@link RowsBox} saves: its own settings, and each data set's role. A role is kept under
 * its data set's label, with a checksum of the data, so that it survives a new name as well as an
 * edited cell.
 */
final class RowsState {
  private static final String CHECKSUM = "data";
  private static final String CONTROLS = "controls";

  private static final String SETTINGS = "settings";

  private final JsonObject byLabel;
  private final JsonObject settings;

  RowsState(String state) {
    JsonObject document = SavedJson.parse(state);
    byLabel = Objects.requireNonNullElseGet(document.getAsJsonObject("roles"), JsonObject::new);
    settings = Objects.requireNonNullElseGet(document.getAsJsonObject(SETTINGS), JsonObject::new);
  }

  /** Returns the inherited settings, with those that this box has otherwise. */
  Settings over(Settings inherited) {
    Settings all = inherited;
    for (String key : settings.keySet()) {
      all = all.with(Setting.named(key), settings.get(key).getAsString());
    }
    return all;
  }

  /**
   * Returns the state with those of some settings in which the box differs from what it inherits.
   */
  String state(Settings own, Settings inherited, List<Setting> kept) {
    JsonObject differing = new JsonObject();
    kept.stream()
        .filter(
            setting ->
                !own.text(setting).equals(inherited.text(setting))
                    || (own.isGiven(setting) && !inherited.isGiven(setting)))
        .forEach(setting -> differing.addProperty(setting.key(), own.text(setting)));
    return document(byLabel, differing);
  }

  /** Returns the roles of those data sets that have one. The data decide before the label does. */
  Map<RowsBox.Source, RowsBox.Role> of(List<RowsBox.Source> sources) {
    Set<String> unclaimed = new LinkedHashSet<>(byLabel.keySet());
    Map<RowsBox.Source, JsonPrimitive> checksums = new IdentityHashMap<>();
    sources.forEach(source -> checksums.put(source, checksum(source)));
    BiPredicate<RowsBox.Source, String> sameLabel = (source, label) -> source.label().equals(label);
    BiPredicate<RowsBox.Source, String> sameData =
        (source, label) ->
            Objects.equals(checksums.get(source), byLabel.getAsJsonObject(label).get(CHECKSUM));
    Map<RowsBox.Source, RowsBox.Role> roles = new IdentityHashMap<>();
    for (BiPredicate<RowsBox.Source, String> match :
        List.of(sameData.and(sameLabel), sameData, sameLabel)) {
      for (RowsBox.Source source : sources) {
        unclaimed.stream()
            .filter(label -> !roles.containsKey(source) && match.test(source, label))
            .findFirst()
            .ifPresent(
                label -> {
                  unclaimed.remove(label);
                  JsonObject role = byLabel.getAsJsonObject(label);
                  roles.put(
                      source,
                      new RowsBox.Role(
                          role.get("target").getAsString(),
                          role.get("byColumn").getAsBoolean(),
                          role.has(CONTROLS),
                          role.has(CONTROLS) ? role.get(CONTROLS).getAsString() : ""));
                });
      }
    }
    return roles;
  }

  /** Returns the state that holds some roles. */
  String state(List<RowsBox.Source> sources, Map<RowsBox.Source, RowsBox.Role> roles) {
    JsonObject changed = new JsonObject();
    for (RowsBox.Source source : sources) {
      RowsBox.Role role = roles.get(source);
      if (role != null) {
        JsonObject stored = new JsonObject();
        stored.addProperty("target", role.target());
        stored.addProperty("byColumn", role.byColumn());
        if (role.controls()) {
          stored.addProperty(CONTROLS, role.label());
        }
        stored.add(CHECKSUM, checksum(source));
        changed.add(source.label(), stored);
      }
    }
    return document(changed, settings);
  }

  private static String document(JsonObject byLabel, JsonObject settings) {
    JsonObject state = SavedJson.parse("");
    state.add("roles", byLabel);
    if (!settings.isEmpty()) {
      state.add(SETTINGS, settings);
    }
    return state.toString();
  }

  private static JsonPrimitive checksum(RowsBox.Source source) {
    return new JsonPrimitive(Long.toHexString(KeptGraph.checksum(source.data())));
  }
}
