package io.github.tetradssd.io.text;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonWriter;
import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** JSON as text, with errors that users can act on. */
@Internal
public final class JsonText {
  private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");

  private JsonText() {}

  /** Parses a document. */
  public static JsonElement parse(String text) {
    try {
      return JsonParser.parseString(text);
    } catch (JsonParseException e) {
      Matcher place = PLACE.matcher(String.valueOf(e.getMessage()));
      throw new InputException(
          "the JSON is damaged"
              + (place.find() ? " at " + place.group() : "")
              + ". Check that the file is whole.");
    }
  }

  /** Writes a document, indented and with a final line feed. */
  public static String write(JsonElement element) {
    StringWriter text = new StringWriter();
    JsonWriter writer = new JsonWriter(text);
    writer.setIndent("  ");
    try {
      new Gson().getAdapter(JsonElement.class).write(writer, element);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }
}
