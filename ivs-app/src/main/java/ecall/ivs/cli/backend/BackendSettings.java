package ecall.ivs.cli.backend;

import ecall.ivs.fleet.mqtt.Broker;
import org.jspecify.annotations.Nullable;

/**
 * How a backend subscribes.
 *
 * @param clientId names its session, so no two backends may share it
 * @param keepSession whether the broker keeps messages while the backend is away
 * @param group the shared subscription to join, if any
 */
public record BackendSettings(
    Broker broker, String clientId, boolean keepSession, @Nullable String group) {
  /** A lone backend with a kept session, at a broker that asks for no login. */
  public static BackendSettings of(String url, String clientId) {
    return new BackendSettings(Broker.at(url), clientId, true, null);
  }
}
