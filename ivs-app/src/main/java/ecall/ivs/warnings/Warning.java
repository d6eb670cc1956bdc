package ecall.ivs.warnings;

import ecall.ivs.at.ResponseLine;
import ecall.ivs.text.Spelling;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * A primary notification of the Earthquake and Tsunami Warning System (TS 23.041 9.4.1.3).
 *
 * @param messageId the two octets of the message identifier
 * @param serial the two octets of the serial number
 * @param warningType the two octets of the warning type
 * @param network the MCC and MNC that it came from, such as 44010; empty if they were not known
 * @param receivedMs when it first came, on the monotonic clock
 */
public record Warning(int messageId, int serial, int warningType, String network, long receivedMs) {
  private static final int EARTHQUAKE_ID = 0x1100;
  private static final int TEST_ID = 0x1103;
  private static final int USER_ALERT = 0x0100;
  private static final int POPUP = 0x0080;

  /** What the warning is of, in the order of the codes. */
  public enum Type {
    EARTHQUAKE,
    TSUNAMI,
    EARTHQUAKE_AND_TSUNAMI,
    TEST,
    OTHER;

    /** The name in JSON, such as {@code earthquake-and-tsunami}. */
    public String label() {
      return Spelling.of(this);
    }
  }

  /** The area in which a serial number means the same message, in the order of the codes. */
  public enum Scope {
    CELL_IMMEDIATE,
    NETWORK,
    /** A location, service or tracking area. */
    AREA,
    CELL;

    /** The name in JSON, such as {@code cell-immediate}. */
    public String label() {
      return Spelling.of(this);
    }
  }

  public Warning {
    if ((messageId | serial | warningType) >>> 16 != 0) {
      throw new IllegalArgumentException("each field of a warning has two octets");
    }
  }

  /** Reads the three values of a +CPNERU line. Null if one is not two octets of hex. */
  static @Nullable Warning parse(ResponseLine line, String network, long nowMs) {
    int messageId = hex(line.text(0));
    int serial = hex(line.text(1));
    int warningType = hex(line.text(2));
    if (messageId < 0 || serial < 0 || warningType < 0) {
      return null;
    }
    return new Warning(messageId, serial, warningType, network, nowMs);
  }

  Warning from(String otherNetwork) {
    return new Warning(messageId, serial, warningType, otherNetwork, receivedMs);
  }

  private static int hex(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!HexFormat.isHexDigit(text.charAt(i))) {
        return -1;
      }
    }
    return text.isEmpty() || text.length() > 4 ? -1 : HexFormat.fromHexDigits(text);
  }

  public Scope scope() {
    return Scope.values()[serial >> 14];
  }

  /** The message code, which tells one event from another. */
  public int code() {
    return (serial >> 4) & 0x3FF;
  }

  /** The update number, which counts the changes to one message. */
  public int update() {
    return serial & 0xF;
  }

  /** The type; where its code is a reserved one, what the identifier says. */
  public Type type() {
    Type[] types = Type.values();
    int code = warningType >> 9 < types.length ? warningType >> 9 : messageId - EARTHQUAKE_ID;
    return code >= 0 && code < types.length ? types[code] : Type.OTHER;
  }

  /** The bit that asks to alert the user, as it was sent. See {@link #alerts}. */
  public boolean userAlert() {
    return (warningType & USER_ALERT) != 0;
  }

  /** The bit that asks for a pop-up, as it was sent. */
  public boolean popup() {
    return (warningType & POPUP) != 0;
  }

  /** Whether the identifier or the type marks it as a test. */
  public boolean test() {
    return messageId == TEST_ID || type() == Type.TEST;
  }

  /** Whether to alert the occupants: it asks for that, and is no test. */
  public boolean alerts() {
    return userAlert() && !test();
  }
}
