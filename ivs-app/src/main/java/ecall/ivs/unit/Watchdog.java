package ecall.ivs.unit;

import ecall.ivs.service.Systemd;

/** Tells systemd that the unit is ready, and then that the controller still runs. */
final class Watchdog {
  private Watchdog() {}

  /** Does not return where a watchdog is set. */
  static void serve(Systemd systemd, Core core) throws InterruptedException {
    systemd.ready();
    while (systemd.watchdogIntervalMs() > 0) {
      if (core.alive()) {
        systemd.watchdog();
      }
      Thread.sleep(systemd.watchdogIntervalMs());
    }
  }
}
