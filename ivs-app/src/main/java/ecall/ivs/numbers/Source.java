package ecall.ivs.numbers;

import java.util.Locale;

/** Where an emergency number comes from. */
public enum Source {
  /** The unit itself: the numbers of TS 22.101, and {@code numbers.always}. */
  DEFAULT,
  SIM,
  NETWORK;

  /** The name in JSON. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
