package ecall.ivs.fleet.mqtt;

import java.nio.file.Path;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.jspecify.annotations.Nullable;

/** What a client says when it connects, and what the broker's refusals mean. */
final class Login {
  // Tokens that serve as passwords reach a few thousand characters; MQTT allows 65,535 octets.
  private static final int MAX_PASSWORD_LENGTH = 16_384;

  private Login() {}

  static void fill(MqttConnectOptions options, Broker broker) throws LinkException {
    options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    options.setKeepAliveInterval((int) broker.keepAlive().toSeconds());
    if (broker.username() != null) {
      options.setUserName(broker.username());
    }
    if (broker.passwordFile() != null) {
      options.setPassword(password(broker.passwordFile()).toCharArray());
    }
  }

  /** The file's one line. Spaces in it count, and line ends around it do not. */
  static String password(Path file) throws LinkException {
    var lines = CredentialFile.read(file).lines().filter(line -> !line.isBlank()).toList();
    if (lines.size() != 1 || lines.get(0).length() > MAX_PASSWORD_LENGTH) {
      throw LinkException.refused(
          file + " must hold the password alone, on one line of at most 16,384 characters");
    }
    return lines.get(0);
  }

  /** The meaning of a return code of MQTT 3.1.1, 3.2.2.3; null for Paho's own codes. */
  static @Nullable LinkException refusal(int code) {
    return switch (code) {
      case 1 -> LinkException.refused("the broker does not speak MQTT 3.1.1");
      case 2 -> LinkException.refused("the broker refused the client's name");
      case 3 -> LinkException.outage("the broker is not in service");
      case 4 -> LinkException.refused("the broker refused the login: wrong user name or password");
      case 5 -> LinkException.refused("the broker refused the login: not authorised");
      default -> null;
    };
  }
}
