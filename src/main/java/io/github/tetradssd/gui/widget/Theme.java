package io.github.tetradssd.gui.widget;

import io.github.tetradssd.Internal;
import io.github.tetradssd.report.figure.Chart;
import java.awt.Color;
import java.awt.Font;

/** The editors' colours and fonts. */
@Internal
public final class Theme {
  public static final Color INK = new Color(Chart.INK);
  public static final Color MUTED = new Color(Chart.MUTED);
  public static final Color ACCENT = new Color(Chart.BLUE);
  public static final Color PALE = new Color(0xE8F2F9);
  public static final Color PANEL = new Color(0xF5F7F9);
  public static final Color RULE = new Color(0xD9DEE3);
  public static final Color CAUTION = new Color(0xFFF4D6);
  public static final Color ERROR = new Color(0xFDE7E1);
  public static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  public static final Font STRONG = TEXT.deriveFont(Font.BOLD);

  private Theme() {}
}
