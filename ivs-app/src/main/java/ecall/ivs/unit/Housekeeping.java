package ecall.ivs.unit;

import ecall.ivs.call.CallStatus.State;
import ecall.ivs.call.Environment;
import ecall.ivs.concurrent.Wakeup;
import ecall.ivs.fleet.FleetLink;
import ecall.ivs.health.Fault;
import ecall.ivs.health.Faults;
import ecall.ivs.health.Indicator;
import ecall.ivs.health.Light;
import ecall.ivs.log.LogProvider;
import ecall.ivs.time.Clocks;
import ecall.ivs.time.Utc;
import ecall.vehicle.device.Reopener;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The slow work beside the call: it drives the lamp, and tells the fleet the faults and the date.
 */
final class Housekeeping implements Reopener.Session {
  /** Nothing announces a new date, or the end of a public warning. */
  private static final long ROUND_MS = 5_000;

  private final Lamp lamp;
  private final Indicator indicator;
  private final Environment environment;
  private final @Nullable FleetLink fleet;
  private final Wakeup changes;
  private final Faults faults;
  private final CountDownLatch darkened = new CountDownLatch(1);
  private Set<Fault> told = Set.of();

  Housekeeping(
      Lamp lamp,
      Indicator indicator,
      Environment environment,
      @Nullable FleetLink fleet,
      Wakeup changes) {
    this.lamp = lamp;
    this.indicator = indicator;
    this.environment = environment;
    this.fleet = fleet;
    this.changes = changes;
    faults = lamp.faults();
  }

  @Override
  public void run() {
    while (!Thread.currentThread().isInterrupted()) {
      if (fleet != null) {
        tell(fleet);
      }
      long nowMs = Clocks.monotonicMs();
      State state = lamp.core().state();
      Light light = lamp.light(state, lamp.core().failing());
      long nextBeatMs = indicator.show(light, Lamp.mutes(state), nowMs);
      changes.await(Math.min(nextBeatMs, nowMs + ROUND_MS) - nowMs);
    }
    indicator.darken(false);
    darkened.countDown();
  }

  private void tell(FleetLink link) {
    Set<Fault> now = faults.current().keySet();
    if (!now.equals(told)) {
      told = now;
      link.faults(now);
    }
    Utc date = environment.today().gnss();
    if (date != null && date.isConfirmed()) {
      link.utc(date.ms());
    }
  }

  /** After the thread has been interrupted, waits until it has turned the lamp off. */
  boolean awaitDark(long timeoutMs) throws InterruptedException {
    return darkened.await(timeoutMs, TimeUnit.MILLISECONDS);
  }

  @Override
  public void failed(Throwable cause) {
    LogProvider.logger("unit").error("the self-test failed, and starts again", cause);
    faults.raise(Fault.CONTROL_UNIT, "the self-test failed");
  }
}
