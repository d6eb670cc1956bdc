package ecall.vehicle.gnss;

import ecall.vehicle.device.Link;
import ecall.vehicle.device.Reopener;
import ecall.vehicle.device.SerialLink;
import java.io.IOException;

/** Follows a live receiver on a thread of its own. Any thread may ask it, and none waits. */
public final class GnssReceiver implements AutoCloseable {
  /** A connection can die without a sign, so one that stays silent is made anew. */
  private static final long REOPEN_AFTER_MS = 30_000;

  private final Tracker tracker;
  private final Reopener reopener;

  private GnssReceiver(GnssSettings settings, GnssListener listener) {
    tracker = new Tracker(listener);
    reopener = Reopener.start("gnss", new Session(settings, tracker));
  }

  /** Returns at once. A receiver that is missing or lost is a fault, and is opened again. */
  public static GnssReceiver start(GnssSettings settings, GnssListener listener) {
    return new GnssReceiver(settings, listener);
  }

  /**
   * What is known at a moment.
   *
   * @param nowMs the present, as {@code System.nanoTime() / 1_000_000}
   */
  public GnssSnapshot snapshot(long nowMs) {
    return tracker.snapshot(nowMs);
  }

  /** Lets go of the port within a second, and does not wait for that. */
  @Override
  public void close() {
    reopener.close();
  }

  private record Session(GnssSettings settings, Tracker tracker) implements Reopener.Session {
    @Override
    public void run() throws IOException {
      byte[] buffer = new byte[4096];
      try (Link link = open()) {
        tracker.opened(System.nanoTime() / 1_000_000);
        do {
          int count = link.read(buffer);
          tracker.received(buffer, count, System.nanoTime() / 1_000_000);
        } while (!Thread.currentThread().isInterrupted() && tracker.silenceMs() < REOPEN_AFTER_MS);
      }
    }

    private Link open() throws IOException {
      return settings instanceof GnssSettings.Serial serial
          ? SerialLink.open(serial.device(), serial.baud())
          : GpsdLink.open((GnssSettings.Gpsd) settings);
    }

    @Override
    public void failed(Throwable cause) {
      String message = cause.getMessage();
      tracker.lost(cause instanceof IOException && message != null ? message : cause.toString());
    }
  }
}
