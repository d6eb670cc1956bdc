package ecall.simulator.car;

/** The ways to crash, each with its change of speed: x is forward, and y to the right. */
public enum Impact {
  FRONT("from the front", -45, 4),
  REAR("from behind", 28, -2),
  LEFT("from the left", -9, 31),
  RIGHT("from the right", -9, -31),
  ROLLOVER("with a rollover", -22, 14);

  private final String phrase;
  private final int forwardKmh;
  private final int rightwardKmh;

  Impact(String phrase, int forwardKmh, int rightwardKmh) {
    this.phrase = phrase;
    this.forwardKmh = forwardKmh;
    this.rightwardKmh = rightwardKmh;
  }

  String phrase() {
    return phrase;
  }

  public int forwardKmh() {
    return forwardKmh;
  }

  public int rightwardKmh() {
    return rightwardKmh;
  }
}
