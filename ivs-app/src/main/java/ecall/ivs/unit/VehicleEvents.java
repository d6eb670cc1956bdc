package ecall.ivs.unit;

import ecall.ivs.call.Controller;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import ecall.ivs.time.Uptime;
import ecall.vehicle.bus.BusListener;
import ecall.vehicle.bus.Ignition;
import ecall.vehicle.gnss.GnssListener;
import java.util.concurrent.CountDownLatch;
import java.util.function.BiConsumer;

/** Passes the vehicle's triggers to the controller, and its faults to the self-test. */
final class VehicleEvents implements BusListener, GnssListener {
  // Linked now, and not at the first crash.
  private static final BiConsumer<Controller, Uptime> CRASH = Controller::crashSet;

  private final Core core;
  private final CountDownLatch journalRead;
  private final FaultSink faults;

  /**
   * A crash waits for {@code journalRead}, since its signal may be left from an incident that is
   * over.
   */
  VehicleEvents(Core core, CountDownLatch journalRead, FaultSink faults) {
    this.core = core;
    this.journalRead = journalRead;
    this.faults = faults;
  }

  @Override
  public void crashSet() {
    try {
      journalRead.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    core.tell(CRASH);
  }

  @Override
  public void crashCleared() {
    core.tell(Controller::crashCleared);
  }

  @Override
  public void sosPressed() {
    core.tell(Controller::sosPressed);
  }

  @Override
  public void sosHeld() {
    core.tell(Controller::sosHeld);
  }

  @Override
  public void ignitionChanged(Ignition ignition) {
    core.handle(nowMs -> core.modem.setParked(ignition == Ignition.OFF, nowMs));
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
