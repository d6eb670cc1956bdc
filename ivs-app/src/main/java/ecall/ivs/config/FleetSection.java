package ecall.ivs.config;

import ecall.ivs.config.table.Table;
import ecall.ivs.fleet.FleetSettings;
import ecall.ivs.fleet.Share;
import ecall.ivs.fleet.mqtt.Broker;
import ecall.ivs.fleet.mqtt.BrokerAddress;
import ecall.ivs.fleet.mqtt.Credentials;
import ecall.ivs.fleet.mqtt.Topics;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads {@code [fleet]}. */
final class FleetSection {
  private static final List<String> TLS_KEYS = List.of("ca_file", "cert_file", "key_file", "alpn");

  private FleetSection() {}

  /** Null without the section, or with any mistake in it: a guess might leak personal data. */
  static @Nullable FleetSettings read(Table root) {
    Table fleet = root.table("fleet");
    if (!fleet.present()) {
      return null;
    }
    fleet.allow(
        "broker",
        "unit",
        "share",
        "ca_file",
        "cert_file",
        "key_file",
        "username",
        "password_file",
        "alpn",
        "retain_status",
        "allow_plain_tcp",
        "keep_alive",
        "timeout",
        "max_events");
    Broker broker = broker(fleet);
    String unit = unit(fleet);
    fleet.require(
        "share",
        "write \"status\", or \"incidents\" to send each MSD too, with the occupants' consent");
    String share = fleet.choice("share", List.of("status", "incidents"));
    int maxEvents = fleet.integer("max_events", 10, 10_000, FleetSettings.DEFAULT_MAX_EVENTS);
    boolean retain = fleet.bool("retain_status", true);
    if (broker == null || unit == null || share == null || !fleet.intact()) {
      return null;
    }
    return new FleetSettings(
        broker, unit, share.equals("status") ? Share.STATUS : Share.INCIDENTS, maxEvents, retain);
  }

  /** Opens the certificates and the password, for {@code ivs check}. */
  static void checkFiles(Table root, Broker broker) {
    Table fleet = root.table("fleet");
    Credentials.problems(broker).forEach(fleet::mistake);
  }

  private static @Nullable Broker broker(Table fleet) {
    BrokerAddress address = address(fleet);
    if (fleet.has("key_file")) {
      fleet.require("cert_file", "key_file needs the certificate that it belongs to");
    }
    if (fleet.has("password_file")) {
      fleet.require("username", "MQTT sends a password only with a user name");
    }
    Duration second = Duration.ofSeconds(1);
    Duration keepAlive =
        fleet.duration("keep_alive", second, Duration.ofHours(1), Broker.DEFAULT_KEEP_ALIVE);
    Duration timeout =
        fleet.duration("timeout", second, Duration.ofMinutes(2), Broker.DEFAULT_TIMEOUT);
    String username = fleet.string("username");
    try {
      Credentials.checkUsername(username);
    } catch (IllegalArgumentException e) {
      fleet.mistake("username", String.valueOf(e.getMessage()));
    }
    String alpn = fleet.string("alpn");
    try {
      Credentials.checkAlpn(alpn);
    } catch (IllegalArgumentException e) {
      fleet.mistake("alpn", String.valueOf(e.getMessage()));
    }
    if (address == null) {
      return null;
    }
    return new Broker(
        address,
        fleet.path("ca_file"),
        fleet.path("cert_file"),
        fleet.path("key_file"),
        username,
        fleet.path("password_file"),
        alpn,
        keepAlive,
        timeout);
  }

  private static @Nullable BrokerAddress address(Table fleet) {
    fleet.require("broker", "give its address, such as \"ssl://broker.example:8883\"");
    boolean allowPlain = fleet.bool("allow_plain_tcp", false);
    String url = fleet.string("broker");
    if (url == null) {
      return null;
    }
    BrokerAddress address;
    try {
      address = BrokerAddress.parse(url);
    } catch (IllegalArgumentException e) {
      fleet.mistake("broker", String.valueOf(e.getMessage()));
      return null;
    }
    if (address.exposed() && !allowPlain) {
      fleet.mistake(
          "broker",
          "tcp:// is not encrypted; use ssl://, or on a private network set allow_plain_tcp = true");
    }
    for (String key : TLS_KEYS) {
      if (!address.tls() && fleet.has(key)) {
        fleet.mistake(key, "needs a broker that begins with ssl://");
      }
    }
    return address;
  }

  private static @Nullable String unit(Table fleet) {
    fleet.require("unit", "give this unit's name in the fleet, such as \"van-17\"");
    String unit = fleet.string("unit");
    try {
      return unit == null ? null : Topics.checkName(unit);
    } catch (IllegalArgumentException e) {
      fleet.mistake("unit", String.valueOf(e.getMessage()));
      return null;
    }
  }
}
