package ecall.ivs.numbers;

import ecall.ivs.text.Spelling;

/** Where an emergency number comes from. */
public enum Source {
  /** The unit itself: the numbers of TS 22.101, and {@code numbers.always}. */
  DEFAULT,
  SIM,
  NETWORK;

  /** The name in JSON. */
  public String label() {
    return Spelling.of(this);
  }
}
