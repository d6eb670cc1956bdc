package ecall.ivs.fleet.mqtt;

import java.util.Locale;

/** Where a broker listens. An IPv6 host is without its brackets. */
public record BrokerAddress(boolean tls, String host, int port) {
  private static final int MAX_HOST_LENGTH = 253;

  /**
   * Reads {@code ssl://host[:port]} or {@code tcp://host[:port]}, which other tools write as {@code
   * mqtts} and {@code mqtt}. No message repeats the text, which may hold a password.
   *
   * @throws IllegalArgumentException with a message for people
   */
  public static BrokerAddress parse(String text) {
    String url = text.strip().toLowerCase(Locale.ROOT);
    int mark = url.indexOf("://");
    boolean tls =
        switch (url.substring(0, Math.max(mark, 0))) {
          case "ssl", "mqtts", "tls" -> true;
          case "tcp", "mqtt" -> false;
          default ->
              throw new IllegalArgumentException(
                  "must begin with ssl:// or tcp://, as in ssl://broker.example:8883");
        };
    String rest = url.substring(mark + 3);
    if (rest.contains("@")) {
      throw new IllegalArgumentException("must hold no login: the password belongs in a file");
    }
    if (rest.endsWith("/")) {
      rest = rest.substring(0, rest.length() - 1);
    }
    int colon = rest.lastIndexOf(':');
    if (colon <= rest.lastIndexOf(']')) {
      return new BrokerAddress(tls, host(rest), tls ? 8883 : 1883);
    }
    return new BrokerAddress(tls, host(rest.substring(0, colon)), port(rest.substring(colon + 1)));
  }

  private static String host(String text) {
    boolean ipv6 = text.startsWith("[") && text.endsWith("]") && text.contains(":");
    String host = ipv6 ? text.substring(1, text.length() - 1) : text;
    String allowed = ipv6 ? "0123456789abcdef:." : "0123456789abcdefghijklmnopqrstuvwxyz.-_";
    if (!consistsOf(host, allowed) || host.length() > MAX_HOST_LENGTH) {
      throw new IllegalArgumentException(
          "needs a host name, an IPv4 address or an IPv6 address in brackets, and no path");
    }
    return host;
  }

  private static int port(String text) {
    int port = consistsOf(text, "0123456789") && text.length() <= 5 ? Integer.parseInt(text) : 0;
    if (port < 1 || port > 65535) {
      throw new IllegalArgumentException("needs a port from 1 to 65535, and no path after it");
    }
    return port;
  }

  private static boolean consistsOf(String text, String allowed) {
    for (int i = 0; i < text.length(); i++) {
      if (allowed.indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Whether traffic is readable on a network: no TLS, and not on loopback. Asks no resolver. */
  public boolean exposed() {
    boolean loopback = host.equals("localhost") || host.equals("::1") || isLoopbackV4();
    return !tls && !loopback;
  }

  // Anything else that begins with 127. would go to the resolver, as a name.
  private boolean isLoopbackV4() {
    String[] parts = host.split("\\.", -1);
    boolean valid = parts.length == 4 && parts[0].equals("127");
    for (String part : parts) {
      valid &= part.length() <= 3 && consistsOf(part, "0123456789") && Integer.parseInt(part) < 256;
    }
    return valid;
  }

  @Override
  public String toString() {
    return (tls ? "ssl://" : "tcp://")
        + (host.contains(":") ? "[" + host + "]" : host)
        + ":"
        + port;
  }
}
