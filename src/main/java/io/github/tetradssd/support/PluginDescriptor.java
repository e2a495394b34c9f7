package io.github.tetradssd.support;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Properties;

/** The file {@code plugin-descriptor}: our version, our box, and the Tetrad versions it fits. */
@Internal
public final class PluginDescriptor {
  private static final Properties PROPERTIES = load();

  private PluginDescriptor() {}

  /** Returns an entry, which must be there. */
  public static String get(String key) {
    return requireNonNull(PROPERTIES.getProperty(key), key).strip();
  }

  /** Returns the version of this plugin. */
  public static String version() {
    return get("version");
  }

  private static Properties load() {
    try (InputStream in = Internal.class.getResourceAsStream("plugin-descriptor")) {
      Properties properties = new Properties();
      properties.load(new InputStreamReader(in, StandardCharsets.UTF_8));
      return properties;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
