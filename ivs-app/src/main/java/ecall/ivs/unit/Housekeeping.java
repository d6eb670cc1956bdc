package ecall.ivs.unit;

import ecall.ivs.call.CallStatus.State;
import ecall.ivs.health.Fault;
import ecall.ivs.health.Indicator;
import ecall.ivs.health.Light;
import ecall.ivs.health.PowerSettings;
import ecall.ivs.health.PowerSupply;
import ecall.vehicle.device.Reopener;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The slow work beside the call: the lamp, the mute line, the battery and the fleet's status. */
final class Housekeeping implements Reopener.Session {
  private static final long ROUND_MS = 2_000;

  private final Unit unit;
  private final Indicator indicator;
  private final @Nullable PowerSettings power;
  private Set<Fault> told = Set.of();
  private long roundAtMs = Long.MIN_VALUE;

  Housekeeping(Unit unit) {
    this.unit = unit;
    indicator = new Indicator(unit.config.indicator(), unit.faults);
    power = unit.config.power();
  }

  @Override
  public void run() {
    while (!Thread.currentThread().isInterrupted()) {
      long nowMs = Core.nowMs();
      if (nowMs >= roundAtMs) {
        roundAtMs = nowMs + ROUND_MS;
        checkPower();
      }
      Set<Fault> faults = unit.faults.current().keySet();
      tellFleet(faults, nowMs);
      State state = unit.core.state();
      long beatMs = indicator.show(light(unit, state, !faults.isEmpty()), mutes(state), nowMs);
      unit.bell.await(Math.min(beatMs, roundAtMs) - nowMs);
    }
    indicator.darken(false);
    unit.darkened.countDown();
  }

  private void checkPower() {
    String trouble = power == null ? null : PowerSupply.trouble(power);
    if (trouble == null) {
      unit.faults.clear(Fault.POWER);
    } else {
      unit.faults.raise(Fault.POWER, trouble);
    }
  }

  private void tellFleet(Set<Fault> faults, long nowMs) {
    if (unit.fleet == null) {
      return;
    }
    if (!faults.equals(told)) {
      told = faults;
      unit.fleet.faults(faults);
    }
    long utcMs = unit.facts.gnssUtcMs(nowMs);
    if (utcMs != 0) {
      unit.fleet.utc(utcMs);
    }
  }

  static Light light(Unit unit, State state, boolean faulty) {
    return switch (state) {
      case CONNECTED -> Light.CONNECTED;
      case CANCELLABLE, WAITING, DIALLING -> Light.CALLING;
      case IDLE, AWAITING_CALL_BACK -> {
        if (unit.core.read(unit.warnings::alerting)) {
          yield Light.WARNING;
        }
        yield faulty ? Light.FAULT : Light.READY;
      }
    };
  }

  static boolean mutes(State state) {
    return state == State.DIALLING || state == State.CONNECTED;
  }

  @Override
  public void failed(Throwable cause) {
    LoggerFactory.getLogger("unit").error("the self-test failed, and starts again", cause);
    unit.faults.raise(Fault.CONTROL_UNIT, "the self-test failed");
  }
}
