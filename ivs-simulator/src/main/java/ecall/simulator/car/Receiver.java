package ecall.simulator.car;

import ecall.simulator.pty.Port;
import ecall.simulator.timeline.Entry.Source;
import ecall.simulator.timeline.Timeline;
import java.time.Instant;

/** The car's way along the road, and the GNSS receiver that tells of it twice a second. */
public final class Receiver implements Port.Device {
  private static final long EPOCH_NANOS = 500_000_000;
  // Several epochs. That much unread means that no program has the port open.
  private static final int STALE_BYTES = 1024;

  private final Port port;
  private final Timeline timeline;
  private Route route = new Drive();
  private long lastTickNanos = System.nanoTime();
  private long lastEpochNanos = lastTickNanos - EPOCH_NANOS;
  private boolean driving = true;
  private boolean tunnel;

  Receiver(Port port, Timeline timeline) {
    this.port = port;
    this.timeline = timeline;
  }

  /** The receiver's serial port. */
  public Port port() {
    return port;
  }

  /** Where the car really is, whatever the receiver says. */
  public synchronized Place place() {
    return route.place();
  }

  /** Takes another way than the car's own. */
  public synchronized void follow(Route other) {
    route = other;
  }

  public synchronized boolean inTunnel() {
    return tunnel;
  }

  /** In a tunnel the receiver goes on talking, and has no fix. */
  public synchronized void setTunnel(boolean inside) {
    tunnel = inside;
    timeline.step(Source.CAR, inside ? "Enters a tunnel" : "Leaves the tunnel");
  }

  synchronized boolean isDriving() {
    return driving;
  }

  synchronized void setDriving(boolean driving) {
    this.driving = driving;
  }

  @Override
  public void received(String bytes, long atNanos) {
    // This receiver takes no commands.
  }

  @Override
  public synchronized void tick(long nowNanos) {
    route.advance((nowNanos - lastTickNanos) / 1e9, driving);
    lastTickNanos = nowNanos;
    if (nowNanos - lastEpochNanos >= EPOCH_NANOS) {
      lastEpochNanos = nowNanos;
      if (port.unread() > STALE_BYTES) {
        port.discardUnread();
      }
      Instant now = Instant.now();
      port.write(tunnel || !route.hasFix() ? Nmea.noFix(now) : Nmea.fix(route.place(), now));
    }
  }
}
