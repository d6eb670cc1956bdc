package ecall.ivs.unit;

import ecall.ivs.service.Systemd;

/** Tells systemd that the unit is ready, and then that the controller still runs. */
final class Watchdog {
  private Watchdog() {}

  /** Does not return where a watchdog is set. */
  static void serve(Systemd systemd, Core core) throws InterruptedException {
    systemd.ready();
    for (long pauseMs = systemd.watchdogIntervalMs(); pauseMs > 0; Thread.sleep(pauseMs)) {
      if (core.alive()) {
        systemd.watchdog();
      }
    }
  }
}
