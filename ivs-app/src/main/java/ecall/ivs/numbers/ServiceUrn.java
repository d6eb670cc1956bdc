package ecall.ivs.numbers;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;

/** Emergency service URNs (RFC 5031). Letter case has no meaning, so all are kept in lower case. */
public final class ServiceUrn {
  /** The general emergency service, of which all others are sub-services. */
  public static final String SOS = "urn:service:sos";

  /** The most characters of sub-services that an element's 255 octets can carry. */
  static final int MAX_SUB_SERVICES = 291;

  private ServiceUrn() {}

  /** The URN for sub-services from a network. What a URN cannot hold is percent-encoded. */
  public static String of(String subServices) {
    if (subServices.isEmpty()) {
      return SOS;
    }
    StringBuilder urn = new StringBuilder(SOS).append('.');
    for (byte octet : subServices.toLowerCase(Locale.ROOT).getBytes(StandardCharsets.UTF_8)) {
      if (octet == '.' || inLabel((char) octet)) {
        urn.append((char) octet);
      } else {
        urn.append('%').append(HexFormat.of().toHexDigits(octet));
      }
    }
    return urn.toString();
  }

  /** Whether lower-case text is {@link #SOS} or one of its sub-services. */
  static boolean valid(String urn) {
    if (!urn.startsWith(SOS + ".")) {
      return urn.equals(SOS);
    }
    for (int i = SOS.length() + 1; i < urn.length(); i++) {
      char c = urn.charAt(i);
      if (c == '.' ? urn.charAt(i - 1) == '.' : !inLabel(c)) {
        return false;
      }
    }
    return !urn.endsWith(".") && urn.length() <= SOS.length() + 1 + MAX_SUB_SERVICES;
  }

  /** The next more general service of a sub-service. */
  static String parent(String urn) {
    return urn.substring(0, urn.lastIndexOf('.'));
  }

  private static boolean inLabel(char c) {
    return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '-';
  }
}
