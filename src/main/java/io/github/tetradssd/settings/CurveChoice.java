package io.github.tetradssd.settings;

import io.github.tetradssd.Internal;

/** Whether relations may be curved. */
@Internal
public enum CurveChoice {
  /** Each is curved if its rows show that. */
  AUTO,
  /** All are straight. */
  NONE
}
