package io.github.tetradssd.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class TerminalProgressTest {
  @Test
  void aLogGetsAPlainLineTwiceAMinute() {
    StringWriter log = new StringWriter();
    AtomicLong now = new AtomicLong();
    try (TerminalProgress progress = new TerminalProgress(new PrintWriter(log), false, now::get)) {
      for (int second = 1; second <= 80; second++) {
        now.addAndGet(1_000_000_000L);
        progress.update("Drawing graphs", second / 100.0);
      }
    }
    assertThat(log.toString().lines())
        .containsExactly("Drawing graphs: 30%", "Drawing graphs: 60%");
  }
}
