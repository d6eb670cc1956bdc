package ecall.ivs.fleet.mqtt;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks a login and its files without connecting. */
public final class Credentials {
  private static final int MAX_USERNAME_LENGTH = 1024;

  private Credentials() {}

  /** What is wrong with each file, by its key in the configuration. Empty if all can be used. */
  public static Map<String, String> problems(Broker broker) {
    Map<String, String> problems = new LinkedHashMap<>();
    check(problems, "ca_file", broker.caFile(), Pem::certificates);
    check(problems, "cert_file", broker.certFile(), Pem::certificates);
    if (!problems.containsKey("cert_file")) {
      String key = broker.keyFile() != null ? "key_file" : "cert_file";
      check(problems, key, broker.certFile(), file -> new ClientIdentity(broker));
    }
    check(problems, "password_file", broker.passwordFile(), Login::password);
    return problems;
  }

  /**
   * Accepts null, and any name that Paho can send.
   *
   * @throws IllegalArgumentException with a message for people
   */
  public static void checkUsername(@Nullable String name) {
    if (name == null) {
      return;
    }
    boolean plain = !name.isBlank() && name.length() <= MAX_USERNAME_LENGTH;
    for (int i = 0; plain && i < name.length(); i++) {
      plain = Topics.isPlain(name.charAt(i));
    }
    if (!plain) {
      throw new IllegalArgumentException(
          "must have 1 to 1,024 letters, digits and ASCII punctuation marks");
    }
  }

  /**
   * Accepts null, and a protocol name that TLS can carry.
   *
   * @throws IllegalArgumentException with a message for people
   */
  public static void checkAlpn(@Nullable String name) {
    if (name != null && !name.matches("[!-~&&[^,]]{1,255}")) {
      throw new IllegalArgumentException(
          "must be one protocol name, such as \"x-amzn-mqtt-ca\", of up to 255 ASCII characters");
    }
  }

  private interface Reading {
    void read(Path file) throws LinkException;
  }

  private static void check(
      Map<String, String> problems, String key, @Nullable Path file, Reading reading) {
    try {
      if (file != null) {
        reading.read(file);
      }
    } catch (LinkException e) {
      problems.put(key, e.reason());
    }
  }
}
