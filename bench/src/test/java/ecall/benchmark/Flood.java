package ecall.benchmark;

import ecall.simulator.pty.Port;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;

/** Frames that no rule uses, at ten times the rate of a full 500 kbit/s bus. */
final class Flood implements AutoCloseable {
  // A frame of eight octets takes 111 bits, with its gap and before stuffing.
  private static final int FRAMES_PER_MS = 10 * 500 / 111;
  private static final long MS_NANOS = 1_000_000;

  private final Thread thread;
  private final long startNanos = System.nanoTime();
  private volatile boolean closed;
  private volatile long frames;

  Flood(Port port) {
    var lines = new StringBuilder();
    for (int i = 0; i < FRAMES_PER_MS; i++) {
      long data = i * 0x9E3779B97F4A7C15L;
      lines.append(
          String.format(Locale.ROOT, "t%03X8%016X\r", FullSizeCar.FIRST_UNUSED_ID + i, data));
    }
    byte[] batch = lines.toString().getBytes(StandardCharsets.US_ASCII);
    thread = new Thread(() -> send(port, batch), "flood");
    thread.setDaemon(true);
    thread.start();
  }

  private void send(Port port, byte[] batch) {
    for (long dueNanos = startNanos; !closed; dueNanos += MS_NANOS) {
      LockSupport.parkNanos(dueNanos - System.nanoTime());
      if (port.write(batch)) {
        frames += FRAMES_PER_MS;
      }
    }
  }

  /** The rate at which the port has taken frames. It falls if the reader does not keep up. */
  double framesPerSecond() {
    return frames * 1e9 / (System.nanoTime() - startNanos);
  }

  @Override
  public void close() {
    closed = true;
  }
}
