package glm.library.help;

import glm.eval.Library;
import glm.eval.Section;

/** The built-in that shows the manual. */
public enum HelpSection implements Section {
  HELP;

  @Override
  public String functions() {
    return "help";
  }

  @Override
  public Library load() {
    return new Help();
  }
}
