package io.github.tetradssd.host;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Internal;
import io.github.tetradssd.support.PluginDescriptor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.net.MalformedURLException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * A jar of Tetrad or causal-cmd, checked so that a wrong one gets a plain message.
 *
 * @param path the file
 * @param version the version of Tetrad in it, or empty if it does not say
 */
@Internal
public record HostJar(Path path, String version) {
  /** A class that is in every jar that can run a search. */
  public static final String LIBRARY = "edu.cmu.tetrad.graph.Graph";

  /** Class files of Java n have the major version n plus this. */
  private static final int CLASS_VERSION_OFFSET = 44;

  /**
   * Checks that a file is a jar with a class that this Java can run, from a supported Tetrad.
   *
   * @param expected what the file should be, in words
   */
  public static HostJar open(Path path, String className, String expected) {
    if (!Files.isRegularFile(path)) {
      throw new InputException(
          path + ": there is no such file. Give the path of " + expected + ".");
    }
    try (ZipFile jar = new ZipFile(path.toFile())) {
      byte[] main = read(jar, className.replace('.', '/') + ".class");
      if (main.length < 8 || read(jar, LIBRARY.replace('.', '/') + ".class").length == 0) {
        throw new InputException(
            path + ": this is not " + expected + ". Give the jar that holds the whole program.");
      }
      int java = ByteBuffer.wrap(main).getShort(6) - CLASS_VERSION_OFFSET;
      if (java > Runtime.version().feature()) {
        throw new InputException(
            path
                + ": it needs Java "
                + java
                + " or newer, and this is Java "
                + Runtime.version().feature()
                + ". Start tetrad-ssd with a newer Java.");
      }
      HostJar host =
          new HostJar(
              path, new String(read(jar, "resources/version"), StandardCharsets.UTF_8).strip());
      if (host.compareVersion(PluginDescriptor.get("tetrad.oldest")) < 0) {
        throw new InputException(
            path
                + ": this is Tetrad "
                + host.version
                + ", and tetrad-ssd needs "
                + PluginDescriptor.get("tetrad.oldest")
                + " or newer. Update Tetrad.");
      }
      return host;
    } catch (IOException e) {
      throw new InputException(
          path + ": this is not a readable jar. Give the path of " + expected + ".");
    }
  }

  /** Returns the Tetrad launch jars beside our own jar, the bundled one first. */
  public static List<Path> besideOurs() {
    try (Stream<Path> files = Files.list(ourJar().getParent())) {
      return files
          .filter(file -> file.getFileName().toString().matches("(?i)tetrad.*launch.*\\.jar"))
          .sorted(
              Comparator.comparing(
                      (Path file) -> !file.endsWith(PluginDescriptor.get("tetrad.bundled")))
                  .thenComparing(Comparator.naturalOrder()))
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  /** Returns the given jar, or else the one beside ours. */
  public static Path orDefault(@Nullable Path given) {
    return Optional.ofNullable(given)
        .or(() -> besideOurs().stream().findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    "There is no Tetrad launch jar beside "
                        + ourJar()
                        + ". Put one there, or name one with --tetrad."));
  }

  /** Returns whether the version is past the newest that is known to work. */
  boolean isUntried() {
    return compareVersion(PluginDescriptor.get("tetrad.newest")) > 0;
  }

  /** Returns a file in the jar, which is empty if there is none. */
  String text(String entry) {
    try (ZipFile jar = new ZipFile(path.toFile())) {
      return new String(read(jar, entry), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Calls a static method of ours on a new class loader that holds both jars, since Tetrad finds
   * classes by name. The arguments and the result must be of the JDK's own types.
   *
   * @param resources texts to serve in place of the jar's own
   */
  public @Nullable Object call(
      Map<String, String> resources, String className, String method, Object... arguments) {
    try {
      URL[] urls = {ourJar().toUri().toURL(), path.toUri().toURL()};
      ClassLoader loader =
          new URLClassLoader(urls, ClassLoader.getPlatformClassLoader()) {
            @Override
            public InputStream getResourceAsStream(String name) {
              String text = resources.get(name);
              return text == null
                  ? super.getResourceAsStream(name)
                  : new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
            }
          };
      Thread.currentThread().setContextClassLoader(loader);
      return Arrays.stream(loader.loadClass(className).getMethods())
          .filter(m -> m.getName().equals(method))
          .findAny()
          .orElseThrow()
          .invoke(null, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof LinkageError error) {
        throw unknownLayout(error.toString());
      }
      throw new IllegalStateException(e.getCause());
    } catch (LinkageError e) {
      throw unknownLayout(e.toString());
    } catch (ReflectiveOperationException | MalformedURLException e) {
      throw new IllegalStateException(e);
    }
  }

  InputException unknownLayout(String evidence) {
    return new InputException(
        path
            + ": this Tetrad is laid out in a way that tetrad-ssd does not know ("
            + evidence
            + "). Use a version from "
            + PluginDescriptor.get("tetrad.oldest")
            + " to "
            + PluginDescriptor.get("tetrad.newest")
            + ".");
  }

  /** Compares with another version; a jar that does not say is given the benefit of the doubt. */
  private int compareVersion(String other) {
    return numbers(version).length == 0 ? 0 : Arrays.compare(numbers(version), numbers(other));
  }

  private static int[] numbers(String version) {
    return Pattern.compile("\\d{1,6}")
        .matcher(version)
        .results()
        .limit(3)
        .mapToInt(n -> Integer.parseInt(n.group()))
        .toArray();
  }

  private static byte[] read(ZipFile jar, String name) throws IOException {
    ZipEntry entry = jar.getEntry(name);
    return entry == null ? new byte[0] : jar.getInputStream(entry).readAllBytes();
  }

  private static Path ourJar() {
    try {
      return Path.of(HostJar.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
