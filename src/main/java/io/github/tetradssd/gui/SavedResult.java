package io.github.tetradssd.gui;

import com.google.gson.JsonObject;
import io.github.tetradssd.bench.Rehearsal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A result that took long to work out, and that a laboratory may be working from. It is saved whole
 * with its box, and holds for as long as the box's inputs stay the same.
 *
 * @param key its name among the box's parameters
 * @param type the record that holds it
 */
record SavedResult<T>(String key, Class<T> type) {
  static final SavedResult<StoredProposal> PROPOSAL =
      new SavedResult<>("tetradSsdProposal", StoredProposal.class);
  static final SavedResult<Rehearsal.Content> REHEARSAL =
      new SavedResult<>("tetradSsdRehearsal", Rehearsal.Content.class);

  /** Returns the result for a box as it is now, if that is the one that was saved. */
  Optional<T> in(BoxModel box) {
    JsonObject saved = SavedJson.parse(SavedJson.text(box.getParams(), key));
    return Optional.ofNullable(saved.get("inputs"))
        .filter(inputs -> inputs.getAsString().equals(checksum(box)))
        .map(inputs -> SavedJson.GSON.fromJson(saved.get("result"), type));
  }

  /** Works a result out, and saves its content in place of any other. */
  <R> R renew(BoxModel box, Supplier<R> work, Function<R, T> content) {
    JsonObject saved = SavedJson.parse("");
    saved.addProperty("inputs", checksum(box));
    R result = work.get();
    saved.add("result", SavedJson.GSON.toJsonTree(content.apply(result)));
    box.getParams().set(key, saved.toString());
    return result;
  }

  private static String checksum(BoxModel box) {
    return UUID.nameUUIDFromBytes(
            SavedJson.GSON
                .toJson(List.of(box.inputs(), box.settings()))
                .getBytes(StandardCharsets.UTF_8))
        .toString();
  }
}
