package ecall.ivs.fleet;

import ecall.ivs.fleet.mqtt.Broker;
import ecall.ivs.fleet.mqtt.Topics;

/**
 * The {@code [fleet]} section.
 *
 * @param unit the unit's name in its topics, and its MQTT client id
 * @param maxEvents how many events the outbox holds
 * @param retainStatus whether the status and the last will are retained messages
 */
public record FleetSettings(
    Broker broker, String unit, Share share, int maxEvents, boolean retainStatus) {
  /** Enough for an incident that redials for all of its thirteen hours. */
  public static final int DEFAULT_MAX_EVENTS = 5000;

  public FleetSettings {
    Topics.checkName(unit);
  }

  /** Settings for a broker that asks for no login, such as {@code tcp://127.0.0.1:1883}. */
  public static FleetSettings of(String url, String unit, Share share) {
    return new FleetSettings(Broker.at(url), unit, share, DEFAULT_MAX_EVENTS, true);
  }
}
