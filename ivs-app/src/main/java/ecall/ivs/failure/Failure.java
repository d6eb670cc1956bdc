package ecall.ivs.failure;

/** Ends a command with a message for people, an exit status, and no stack trace. */
public final class Failure extends RuntimeException {
  /** The exit status for a request that was refused or failed. */
  public static final int REFUSED = 1;

  /** The exit status for bad input or usage. */
  public static final int BAD_INPUT = 2;

  private static final long serialVersionUID = 1L;

  private final int status;

  private Failure(int status, String message) {
    super(message);
    this.status = status;
  }

  public static Failure refused(String message) {
    return new Failure(REFUSED, message);
  }

  public static Failure badInput(String message) {
    return new Failure(BAD_INPUT, message);
  }

  public int status() {
    return status;
  }
}
