package ecall.ivs.config.toml;

/** Why a line is not TOML. The message quotes no value, since one may be a secret. */
public final class SyntaxError extends Exception {
  private static final long serialVersionUID = 1L;

  private final String reason;
  private final int line;

  SyntaxError(int line, String reason) {
    super(reason, null, false, false);
    this.reason = reason;
    this.line = line;
  }

  public int line() {
    return line;
  }

  public String reason() {
    return reason;
  }
}
