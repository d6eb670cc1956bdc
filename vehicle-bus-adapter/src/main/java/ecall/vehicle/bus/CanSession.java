package ecall.vehicle.bus;

import ecall.vehicle.bus.Faults.Check;
import ecall.vehicle.can.Frame;
import ecall.vehicle.can.FrameSink;
import ecall.vehicle.device.Reopener;
import ecall.vehicle.device.SerialLink;
import java.io.IOException;

/** The reader's thread: it opens the source, and feeds the monitor with frames and the time. */
final class CanSession implements Reopener.Session, FrameSink {
  // A source that opens and then fails at once would otherwise heal and fail for ever.
  private static final long PROVEN_NANOS = 1_500_000_000L;

  private final CanSource source;
  private final BusMonitor monitor;
  private final Faults faults;
  private boolean proven;

  CanSession(CanSource source, BusMonitor monitor, Faults faults) {
    this.source = source;
    this.monitor = monitor;
    this.faults = faults;
  }

  @Override
  public void run() throws IOException {
    try (CanPort port = open()) {
      proven = false;
      long openedAt = System.nanoTime();
      long now = openedAt;
      while (!Thread.currentThread().isInterrupted()) {
        now = serve(port, openedAt, now);
      }
    }
  }

  // Apart from the loop, because the JVM compiles a method long before a loop that never ends.
  private long serve(CanPort port, long openedAt, long before) throws IOException {
    port.poll(before);
    long now = System.nanoTime();
    String fault = port.fault();
    if (proven || fault != null || now - openedAt > PROVEN_NANOS) {
      faults.set(Check.SOURCE, fault);
    }
    monitor.tick(now);
    return now;
  }

  private CanPort open() throws IOException {
    if (source instanceof CanSource.Slcan slcan) {
      return new SlcanPort(slcan, SerialLink.open(slcan.device(), slcan.baud()), this);
    }
    if (source instanceof CanSource.SocketCan socket) {
      return SocketCanPort.open(socket.name(), monitor.traffic(), this);
    }
    return ReplayPort.open(((CanSource.Replay) source).file(), this);
  }

  @Override
  public void frame(Frame frame) {
    monitor.frame(frame, System.nanoTime());
    proven = true;
  }

  @Override
  public void error() {
    monitor.error();
  }

  @Override
  public void failed(Throwable cause) {
    faults.set(Check.SOURCE, Faults.describe(cause));
    monitor.tick(System.nanoTime());
  }
}
