package glm.library.help;

import glm.eval.BuiltinGroup;
import glm.eval.Library;

/** The built-in that shows the manual. */
public enum HelpBuiltins implements BuiltinGroup {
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
