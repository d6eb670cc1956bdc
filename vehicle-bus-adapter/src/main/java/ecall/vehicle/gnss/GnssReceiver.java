package ecall.vehicle.gnss;

import ecall.vehicle.device.Link;
import ecall.vehicle.device.Reopener;
import ecall.vehicle.device.SerialLink;
import ecall.vehicle.device.SuspendedTime;
import java.io.IOException;
import java.util.concurrent.locks.LockSupport;

/** Follows a live receiver on a thread of its own. Any thread may ask it, and none waits. */
public final class GnssReceiver implements AutoCloseable {
  /** A connection can die without a sign, so one that stays silent is made anew. */
  private static final long REOPEN_AFTER_MS = 30_000;

  /** A read blocks until bytes come. Two time-outs in a row show that the receiver is silent. */
  private static final int SERIAL_TIMEOUT_MS = 2600;

  /** How long a line is left to fill after a read that ended in the middle of a sentence. */
  private static final long GATHER_NANOS = 200_000_000;

  private final ReceiverMonitor monitor;
  private final Reopener reopener;

  private GnssReceiver(GnssSettings settings, GnssListener listener) {
    SuspendedTime suspended = new SuspendedTime();
    monitor =
        new ReceiverMonitor(listener, suspended::millis, settings instanceof GnssSettings.Gpsd);
    reopener = Reopener.start("gnss", new Session(settings, monitor));
  }

  /** Returns at once. A receiver that is missing or lost is a fault, and is opened again. */
  public static GnssReceiver start(GnssSettings settings, GnssListener listener) {
    return new GnssReceiver(settings, listener);
  }

  /**
   * What is known at a moment.
   *
   * @param nowMs the present, as {@code System.nanoTime() / 1_000_000}. Time that the system spent
   *     suspended is added to it here
   */
  public GnssSnapshot snapshot(long nowMs) {
    return monitor.snapshot(nowMs);
  }

  /** Lets go of the port within a second, and does not wait for that. */
  @Override
  public void close() {
    reopener.close();
  }

  private record Session(GnssSettings settings, ReceiverMonitor monitor)
      implements Reopener.Session {
    @Override
    public void run() throws IOException {
      byte[] buffer = new byte[4096];
      try (Link link = open()) {
        monitor.opened(System.nanoTime() / 1_000_000);
        do {
          int count = link.read(buffer);
          monitor.received(buffer, count, System.nanoTime() / 1_000_000);
          // A serial line trickles, and would wake this thread for every few bytes.
          if (count > 0 && count < buffer.length / 2 && buffer[count - 1] != '\n') {
            LockSupport.parkNanos(GATHER_NANOS);
          }
        } while (!Thread.currentThread().isInterrupted() && monitor.silenceMs() < REOPEN_AFTER_MS);
      }
    }

    private Link open() throws IOException {
      return settings instanceof GnssSettings.Serial serial
          ? SerialLink.open(serial.device(), serial.baud(), SERIAL_TIMEOUT_MS)
          : GpsdLink.open((GnssSettings.Gpsd) settings);
    }

    @Override
    public void failed(Throwable cause) {
      String message = cause.getMessage();
      monitor.lost(cause instanceof IOException && message != null ? message : cause.toString());
    }
  }
}
