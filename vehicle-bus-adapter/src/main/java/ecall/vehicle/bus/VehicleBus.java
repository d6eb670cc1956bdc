package ecall.vehicle.bus;

import ecall.vehicle.device.Reopener;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Listens to the CAN bus and the wired SOS button. Any thread may ask it, and none waits. */
public final class VehicleBus implements AutoCloseable {
  private final BusMonitor monitor;
  private final List<Reopener> threads;

  private VehicleBus(BusMonitor monitor, List<Reopener> threads) {
    this.monitor = monitor;
    this.threads = threads;
  }

  /**
   * Returns at once, though the listener may be called even sooner. A device that is missing or
   * lost is a fault, and is opened again for ever.
   */
  public static VehicleBus start(BusSettings settings, BusListener listener) {
    Faults faults = new Faults(listener);
    BusMonitor monitor =
        new BusMonitor(settings.rules(), settings.sosHold(), listener, faults, System.nanoTime());
    List<Reopener> threads = new ArrayList<>();
    if (settings.source().isPresent()) {
      threads.add(Reopener.start("bus", new CanSession(settings.source().get(), monitor, faults)));
    }
    if (settings.button().isPresent()) {
      ButtonDevice wired = settings.button().get();
      Button button = new Button(settings.sosHold().toNanos(), listener);
      ButtonSession session =
          new ButtonSession(wired.device(), new WiredButton(wired.keyCode(), button, faults));
      threads.add(Reopener.start("button", session));
      threads.add(Reopener.start("button-hold", session.timer()));
    }
    return new VehicleBus(monitor, threads);
  }

  /** How many seat rules hold; empty unless every seat's signals are fresh. */
  public OptionalInt occupants() {
    return monitor.occupants(System.nanoTime());
  }

  /** The VIN that the vehicle broadcasts: 17 upper-case letters and digits, without I, O or Q. */
  public Optional<String> vin() {
    return monitor.vin();
  }

  /** The latest crash. It is up to date when {@link BusListener#crashSet} is called. */
  public Impact impact() {
    return monitor.impact();
  }

  /** Totals since the start. */
  public BusCounters counters() {
    return monitor.counters();
  }

  /** What has been seen of each message that the rules use. The counts may lag by a moment. */
  public List<MessageTraffic> traffic() {
    return monitor.traffic();
  }

  /** Asks the threads to end. They let go of their devices within a second. */
  @Override
  public void close() {
    for (Reopener thread : threads) {
      thread.close();
    }
  }
}
