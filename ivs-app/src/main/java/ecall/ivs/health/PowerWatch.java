package ecall.ivs.health;

import ecall.ivs.log.LogProvider;
import ecall.vehicle.device.Reopener;
import java.util.function.BooleanSupplier;

/** Checks the backup battery. It needs its own thread, because a gauge can take seconds to read. */
public final class PowerWatch implements Reopener.Session {
  private static final long INTERVAL_MS = 2_000;
  private static final long PARKED_INTERVAL_MS = 15_000;

  private final PowerSettings settings;
  private final BooleanSupplier parked;
  private final FaultSink faults;

  public PowerWatch(PowerSettings settings, BooleanSupplier parked, FaultSink faults) {
    this.settings = settings;
    this.parked = parked;
    this.faults = faults;
  }

  @Override
  public void run() {
    try {
      while (true) {
        String trouble = PowerSupply.trouble(settings);
        if (trouble == null) {
          faults.clear(Fault.POWER);
        } else {
          faults.raise(Fault.POWER, trouble);
        }
        Thread.sleep(parked.getAsBoolean() ? PARKED_INTERVAL_MS : INTERVAL_MS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void failed(Throwable cause) {
    LogProvider.logger("health").error("the battery's check failed, and starts again", cause);
    faults.raise(Fault.CONTROL_UNIT, "the battery's check failed");
  }
}
