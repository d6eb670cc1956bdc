package ecall.simulator.at;

import org.jspecify.annotations.Nullable;

/** Ends a command line with a final result code other than {@code OK}. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The values of {@code +CME ERROR} in use (TS 27.007 9.2.1). */
  public enum Cause {
    NOT_ALLOWED(3, "operation not allowed"),
    NO_SIM(10, "SIM not inserted"),
    PIN_REQUIRED(11, "SIM PIN required"),
    NO_SERVICE(30, "no network service"),
    INCORRECT_PARAMETERS(50, "Incorrect parameters");

    private final int code;
    private final String text;

    Cause(int code, String text) {
      this.code = code;
      this.text = text;
    }
  }

  private final String result;
  private final @Nullable Cause reason;

  private Refusal(String result, @Nullable Cause reason) {
    super(result, null, false, false);
    this.result = result;
    this.reason = reason;
  }

  public static Refusal error() {
    return new Refusal("ERROR", null);
  }

  public static Refusal noCarrier() {
    return new Refusal("NO CARRIER", null);
  }

  public static Refusal of(Cause cause) {
    return new Refusal("ERROR", cause);
  }

  /** The result code under this setting of {@code +CMEE}. */
  String resultCode(int cmee) {
    if (reason == null || cmee == 0) {
      return result;
    }
    return "+CME ERROR: " + (cmee == 1 ? String.valueOf(reason.code) : reason.text);
  }
}
