package ecall.ivs.fleet;

import ecall.ivs.fleet.StatusFallback.Form;
import ecall.ivs.fleet.mqtt.Backoff;
import ecall.ivs.fleet.mqtt.Connection;
import ecall.ivs.fleet.mqtt.LinkException;
import ecall.ivs.fleet.mqtt.Topics;
import ecall.ivs.fleet.v1.Status;
import ecall.ivs.incident.Mode;
import ecall.ivs.service.Version;
import ecall.ivs.time.Clocks;

/** Tries the fleet settings, for {@code ivs doctor}. */
public final class FleetProbe {
  private final FleetSettings settings;
  private final Status.Builder status;

  private FleetProbe(FleetSettings settings, Mode mode) {
    this.settings = settings;
    status = Payloads.status(Version.current(), mode, settings.share()).toBuilder();
  }

  /**
   * Does what the unit does: it logs in under the unit's own id, with its last will, and publishes
   * a status, which says that the unit is stopped. The broker would drop a running unit for that
   * id, so ask a running unit for its {@link LinkState} instead.
   *
   * @throws LinkException whose {@link LinkException#reason} names the cause
   */
  public static void check(FleetSettings settings, Mode mode) throws LinkException {
    new FleetProbe(settings, mode).run();
  }

  private void run() throws LinkException {
    Connection first = newConnection();
    try {
      attempt(first, settings.retainStatus() ? Form.RETAINED : Form.UNRETAINED);
    } catch (LinkException failure) {
      if (!first.reachedBroker()) {
        throw failure;
      }
      // A broker gives no reason for hanging up, so find out what it does take.
      if (settings.retainStatus() && works(Form.UNRETAINED)) {
        throw LinkException.refused(LinkHealth.RETAIN_REFUSED);
      }
      if (works(Form.NONE)) {
        throw LinkException.refused(
            "the broker takes the login, but no status or last will on "
                + Topics.status(settings.unit())
                + "; check its access list");
      }
      throw failure;
    }
  }

  private boolean works(Form form) {
    try {
      Thread.sleep(Backoff.standard().minSpacingMs());
      attempt(newConnection(), form);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    } catch (LinkException e) {
      return false;
    }
  }

  private Connection newConnection() {
    return new Connection(settings.broker(), settings.unit(), () -> {});
  }

  private void attempt(Connection connection, Form form) throws LinkException {
    String topic = Topics.status(settings.unit());
    try (connection) {
      if (form != Form.NONE) {
        connection.will(topic, octets(Status.Presence.PRESENCE_LOST), form == Form.RETAINED);
      }
      connection.open(Clocks.systemUtcMs());
      if (form != Form.NONE) {
        connection.publish(topic, octets(Status.Presence.PRESENCE_STOPPED), form == Form.RETAINED);
      }
      connection.disconnect();
    }
  }

  private byte[] octets(Status.Presence presence) {
    return status.setPresence(presence).build().toByteArray();
  }
}
