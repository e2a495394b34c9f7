package io.github.tetradssd.built;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tetradssd.Program;
import io.github.tetradssd.support.PluginDescriptor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real Tetrad's scan, with its interface HasKnowledge replaced by AcceptsKnowledge. */
class RenamedKnowledgeIT {
  private static final String UTILS = "edu.cmu.tetrad.algcomparison.utils.";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"HasKnowledge", "AcceptsKnowledge"})
  void theScanFindsOurAlgorithmOnceAndItTakesKnowledge(String name) throws Exception {
    Path tetrad = Path.of("target", PluginDescriptor.get("tetrad.bundled"));
    Path source =
        Files.writeString(
            folder.resolve(name + ".java"),
            "package edu.cmu.tetrad.algcomparison.utils; import edu.cmu.tetrad.data.Knowledge;"
                + " public interface "
                + name
                + " { Knowledge getKnowledge(); void setKnowledge(Knowledge k); }");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    tetrad.toString(),
                    "-d",
                    folder.toString(),
                    source.toString()))
        .isZero();

    URL[] path = {folder.toUri().toURL(), Program.JAR.toUri().toURL(), tetrad.toUri().toURL()};
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader host =
        new URLClassLoader(path, ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String wanted) throws ClassNotFoundException {
            if (wanted.equals(UTILS + "HasKnowledge") && !wanted.equals(UTILS + name)) {
              throw new ClassNotFoundException(wanted);
            }
            return super.findClass(wanted);
          }
        }) {
      Thread.currentThread().setContextClassLoader(host);
      Class<?> scan = host.loadClass("edu.cmu.tetrad.annotation.AlgorithmAnnotations");
      List<Class<?>> ours = new ArrayList<>();
      for (Object found :
          (List<?>)
              scan.getMethod("getAnnotatedClasses")
                  .invoke(scan.getMethod("getInstance").invoke(null))) {
        ours.add((Class<?>) found.getClass().getMethod("getClazz").invoke(found));
      }
      ours.removeIf(type -> !type.getSimpleName().startsWith("InterventionSampleSize"));
      assertThat(ours).hasSize(1);
      assertThat(
              host.loadClass(UTILS + name)
                  .getMethod("getKnowledge")
                  .invoke(ours.get(0).getConstructor().newInstance()))
          .isNotNull();
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }
}
