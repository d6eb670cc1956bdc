package ecall.simulator.story;

/** A story did not go as it should. */
public final class Unmet extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Unmet(String why) {
    super(why);
  }
}
