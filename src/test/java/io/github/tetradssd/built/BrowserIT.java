package io.github.tetradssd.built;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.tetradssd.Cli;
import io.github.tetradssd.Fixtures;
import io.github.tetradssd.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens the reports in a real browser, and measures what it shows. */
class BrowserIT {
  /** It is added to a copy of the page, and leaves its measures in the title. */
  private static final String MEASURE =
"""
<script>
addEventListener('load', () => {
  document.querySelectorAll('details').forEach(part => { part.open = true; });
  const labels = [...document.querySelectorAll('svg text')];
  const pixels = label => label.getAttribute('font-size')
      * Math.hypot(label.getScreenCTM().a, label.getScreenCTM().b);
  const isCut = label => {
    const own = label.getBoundingClientRect();
    const all = label.ownerSVGElement.getBoundingClientRect();
    return own.left < all.left - 1 || own.right > all.right + 1 || own.bottom > all.bottom + 1;
  };
  document.title = JSON.stringify({
    labels: labels.length,
    smallest: Math.min(...labels.map(pixels)),
    cut: labels.filter(isCut).length,
    overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
    fetched: performance.getEntriesByType('resource').length,
  });
});
</script>
""";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plan --dataset data.txt --graph graph.txt",
        "learn --experiments counts.csv --control-label non-targeting",
        "propose --dataset data.txt --runs 10"
      })
  void aPageNeedsNothingElseAndItsLabelsCanBeRead(String command) throws IOException {
    Fixtures.need(Program.run(folder, "chromium", "--version").status() == 0, "Chromium");
    Cli.in(Path.of("examples"), command + " --prefix page --out " + folder).result();
    String page = Files.readString(folder.resolve("page.html"));
    Path copy =
        Files.writeString(
            folder.resolve("measured.html"), page.replace("</body>", MEASURE + "</body>"));
    String shown =
        Program.run(
                folder,
                "chromium",
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + folder.resolve("profile"),
                "--window-size=700,900",
                "--dump-dom",
                copy.toUri())
            .result();
    JsonObject measures = JsonParser.parseString(Jsoup.parse(shown).title()).getAsJsonObject();
    assertThat(page).doesNotContain("<script", "<link", " src=", "url(");
    assertThat(measures.get("labels").getAsInt()).isGreaterThan(10);
    assertThat(measures.get("smallest").getAsDouble()).isGreaterThanOrEqualTo(8);
    assertThat(List.of("cut", "overflow", "fetched"))
        .allSatisfy(measure -> assertThat(measures.get(measure).getAsInt()).as(measure).isZero());
  }
}
