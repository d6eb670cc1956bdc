package ecall.ivs.fleet.mqtt;

import java.io.IOException;

/** Why a connection failed or ended. The message is for people, and holds no secret. */
public final class LinkException extends IOException {
  private static final long serialVersionUID = 1L;

  /** Whether someone has to act. */
  public enum Kind {
    /** The network or the broker is away, which is normal for a vehicle. */
    OUTAGE,
    /** The broker hung up without a reason. Once is an outage; every time is a refusal. */
    HUNG_UP,
    /** A certificate, a login or a file is wrong, and trying again will not mend it. */
    REFUSED
  }

  private final Kind kind;

  LinkException(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  static LinkException outage(String message) {
    return new LinkException(Kind.OUTAGE, message);
  }

  /** A failure that someone has to mend. */
  public static LinkException refused(String message) {
    return new LinkException(Kind.REFUSED, message);
  }

  public Kind kind() {
    return kind;
  }

  /** The message, which is never null. */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
