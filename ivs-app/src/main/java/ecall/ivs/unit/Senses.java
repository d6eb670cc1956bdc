package ecall.ivs.unit;

import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import ecall.vehicle.bus.BusListener;
import ecall.vehicle.gnss.GnssListener;

/** Passes the vehicle's triggers to the controller, and its faults to the self-test. */
final class Senses implements BusListener, GnssListener {
  private final Core core;
  private final FaultSink faults;
  private final Core.Event crash;

  Senses(Core core, FaultSink faults) {
    this.core = core;
    this.faults = faults;
    crash = core.controller::crashSet; // Linked now, and not at the first crash.
  }

  @Override
  public void crashSet() {
    core.handle(crash);
  }

  @Override
  public void crashCleared() {
    core.handle(core.controller::crashCleared);
  }

  @Override
  public void sosPressed() {
    core.handle(core.controller::sosPressed);
  }

  @Override
  public void sosHeld() {
    core.handle(core.controller::sosHeld);
  }

  @Override
  public void fault(BusListener.Part part, String cause) {
    faults.raise(faultOf(part), cause);
  }

  @Override
  public void fault(GnssListener.Part part, String cause) {
    faults.raise(faultOf(part), cause);
  }

  @Override
  public void healed(BusListener.Part part) {
    faults.clear(faultOf(part));
  }

  @Override
  public void healed(GnssListener.Part part) {
    faults.clear(faultOf(part));
  }

  private static Fault faultOf(BusListener.Part part) {
    return switch (part) {
      case BUS -> Fault.BUS;
      case CRASH_SENSOR -> Fault.CRASH_SENSOR;
      case SOS_BUTTON -> Fault.SOS_BUTTON;
    };
  }

  private static Fault faultOf(GnssListener.Part part) {
    return part == GnssListener.Part.RECEIVER ? Fault.GNSS : Fault.GNSS_ANTENNA;
  }
}
