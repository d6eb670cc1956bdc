package ecall.simulator.timeline;

/** Something cannot happen in the bench's present state, such as a clear-down without a call. */
public final class Impossible extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Impossible(String why) {
    super(why);
  }
}
