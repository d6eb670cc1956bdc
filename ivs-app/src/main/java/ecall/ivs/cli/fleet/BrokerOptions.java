package ecall.ivs.cli.fleet;

import ecall.ivs.failure.Failure;
import ecall.ivs.fleet.mqtt.Broker;
import ecall.ivs.fleet.mqtt.BrokerAddress;
import ecall.ivs.fleet.mqtt.Credentials;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to reach a broker. They mirror the keys of {@code [fleet]}. */
final class BrokerOptions {
  @Option(
      names = "--broker",
      paramLabel = "URL",
      description = "ssl://HOST[:PORT] or tcp://HOST[:PORT] (default: tcp://127.0.0.1:1883).")
  private String url = "tcp://127.0.0.1:1883";

  @Option(
      names = "--ca-file",
      paramLabel = "FILE",
      description = "The authorities to trust, in PEM (default: those that Java trusts).")
  private @Nullable Path caFile;

  @Option(names = "--cert-file", paramLabel = "FILE", description = "This backend's certificate.")
  private @Nullable Path certFile;

  @Option(
      names = "--key-file",
      paramLabel = "FILE",
      description = "Its key, if that is not in the certificate's file.")
  private @Nullable Path keyFile;

  @Option(names = "--username", paramLabel = "NAME", description = "The user name to log in with.")
  private @Nullable String username;

  @Option(names = "--password-file", paramLabel = "FILE", description = "A file with its password.")
  private @Nullable Path passwordFile;

  @Option(
      names = "--alpn",
      paramLabel = "NAME",
      description = "The protocol name to offer in TLS, such as x-amzn-mqtt-ca on port 443.")
  private @Nullable String alpn;

  @Option(names = "--allow-plain-tcp", description = "Allow tcp:// beyond loopback.")
  private boolean allowPlain;

  Broker broker() {
    BrokerAddress address = address();
    if (!address.tls() && (caFile != null || certFile != null || keyFile != null)) {
      throw Failure.badInput("certificates need a --broker that begins with ssl://");
    }
    if (!address.tls() && alpn != null) {
      throw Failure.badInput("--alpn needs a --broker that begins with ssl://");
    }
    if (keyFile != null && certFile == null) {
      throw Failure.badInput("--key-file needs --cert-file");
    }
    if (passwordFile != null && username == null) {
      throw Failure.badInput("--password-file needs --username");
    }
    try {
      Credentials.checkUsername(username);
    } catch (IllegalArgumentException e) {
      throw Failure.badInput("--username " + e.getMessage());
    }
    try {
      Credentials.checkAlpn(alpn);
    } catch (IllegalArgumentException e) {
      throw Failure.badInput("--alpn " + e.getMessage());
    }
    Broker broker =
        new Broker(
            address,
            caFile,
            certFile,
            keyFile,
            username,
            passwordFile,
            alpn,
            Broker.DEFAULT_KEEP_ALIVE,
            Broker.DEFAULT_TIMEOUT);
    var problems = Credentials.problems(broker).values();
    if (!problems.isEmpty()) {
      throw Failure.badInput(String.join("; ", problems));
    }
    return broker;
  }

  private BrokerAddress address() {
    BrokerAddress address;
    try {
      address = BrokerAddress.parse(url);
    } catch (IllegalArgumentException e) {
      throw Failure.badInput("--broker " + e.getMessage());
    }
    if (address.exposed() && !allowPlain) {
      throw Failure.badInput(
          "--broker: tcp:// is not encrypted; use ssl://, or on a private network add --allow-plain-tcp");
    }
    return address;
  }
}
