package io.github.tetradssd.settings.value;

import io.github.tetradssd.Internal;

/** What a setting declares about its values. */
@Internal
public interface Declaration {
  /** Returns what the setting can hold. */
  ValueType<?> type();

  /** Returns the default as text, which is empty if the setting is off by default. */
  String defaultText();

  /** Names the setting in a message. */
  String describe();
}
