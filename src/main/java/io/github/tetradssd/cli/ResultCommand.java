package io.github.tetradssd.cli;

import static java.util.Objects.requireNonNull;

import io.github.tetradssd.InputException;
import io.github.tetradssd.Progress;
import io.github.tetradssd.cli.terminal.TerminalProgress;
import io.github.tetradssd.plan.Setting;
import io.github.tetradssd.report.Result;
import io.github.tetradssd.settings.Task;
import java.io.PrintWriter;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that works out one result, prints it, and sends its warnings to standard error. */
abstract class ResultCommand implements Callable<Integer> {
  private enum Format {
    TEXT,
    JSON,
    CSV
  }

  @Spec @Nullable CommandSpec spec;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      order = 90,
      description = "What goes to standard output: text (the default), json or csv.")
  String format = "text";

  @Option(
      names = "--full",
      order = 91,
      description = "Print the details too, and all of a long list.")
  boolean full;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 92,
      description =
          "How many threads to use; by default one for each core. The result is the same.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = GroupedHelp.ALL, order = 93, description = "Explain every option.")
  boolean allHelp;

  /** Returns the options that the short help explains, or none if the command has few. */
  List<String> usualOptions() {
    return List.of();
  }

  /** Returns the task whose defaults and help the command's settings have. */
  Task task() {
    return Task.PLAN;
  }

  /** Returns the settings that the command takes as options. */
  Collection<Setting> settings() {
    return task().settings();
  }

  abstract Result compute(Progress progress);

  CommandSpec spec() {
    return requireNonNull(spec);
  }

  @Override
  public Integer call() {
    Format chosen = requireNonNull(EnumOptions.parse(Format.class, "--format", format));
    if (threads < 1 || threads > 1024) {
      throw new InputException("--threads must be from 1 to 1024, not " + threads + ".");
    }
    PrintWriter err = spec().commandLine().getErr();
    Result result = computeInPool(err);
    PrintWriter out = spec().commandLine().getOut();
    out.print(
        switch (chosen) {
          case TEXT -> result.text(full);
          case JSON -> result.json();
          case CSV -> result.csv();
        });
    out.flush();
    result.warningLines(full).forEach(line -> err.println("Warning: " + line));
    return 0;
  }

  private Result computeInPool(PrintWriter err) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try (TerminalProgress progress = new TerminalProgress(err, System.console() != null)) {
      return CompletableFuture.supplyAsync(() -> compute(progress), pool).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdownNow();
    }
  }
}
