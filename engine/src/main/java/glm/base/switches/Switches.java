package glm.base.switches;

/** The state of one engine's switches. */
public final class Switches {
  private final boolean[] states = new boolean[Switch.values().length];

  public Switches() {
    for (Switch each : Switch.values()) {
      set(each, each.initially());
    }
  }

  public boolean isOn(Switch which) {
    return states[which.ordinal()];
  }

  public void set(Switch which, boolean on) {
    states[which.ordinal()] = on;
  }
}
