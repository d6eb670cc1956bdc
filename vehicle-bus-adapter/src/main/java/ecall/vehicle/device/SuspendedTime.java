package ecall.vehicle.device;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.LongSupplier;

/**
 * How long the system has been suspended, which {@link System#nanoTime} leaves out. The sum of the
 * two is Linux's {@code CLOCK_BOOTTIME}. Any thread may ask.
 */
public final class SuspendedTime {
  /** A smaller difference is the resolution of /proc/uptime, or the time it takes to read. */
  private static final long NOISE_MS = 250;

  private record Reading(long wallLeadMs, long suspendedMs) {}

  private final LongSupplier wallLeadMs;
  private final LongSupplier bootLeadMs;
  private volatile Reading last;

  /** Uses the system's clocks. Without /proc/uptime, no suspend is counted. */
  public SuspendedTime() {
    this(() -> System.currentTimeMillis() - monotonicMs(), SuspendedTime::readBootLeadMs);
  }

  /** Each supplier gives how far its clock is ahead of the monotonic one. */
  SuspendedTime(LongSupplier wallLeadMs, LongSupplier bootLeadMs) {
    this.wallLeadMs = wallLeadMs;
    this.bootLeadMs = bootLeadMs;
    last = new Reading(wallLeadMs.getAsLong(), Math.max(0, bootLeadMs.getAsLong()));
  }

  /** The time suspended since the boot. A suspend moves the wall clock, so only that costs I/O. */
  public long millis() {
    Reading known = last;
    long wallLead = wallLeadMs.getAsLong();
    if (Math.abs(wallLead - known.wallLeadMs) <= NOISE_MS) {
      return known.suspendedMs;
    }
    long bootLead = bootLeadMs.getAsLong();
    long suspendedMs = bootLead > known.suspendedMs + NOISE_MS ? bootLead : known.suspendedMs;
    last = new Reading(wallLead, suspendedMs);
    return suspendedMs;
  }

  private static long readBootLeadMs() {
    try (InputStream in = new FileInputStream("/proc/uptime")) {
      String text = new String(in.readNBytes(64), StandardCharsets.US_ASCII);
      // Seconds with two decimals. The monotonic clock is read last, so a stall adds nothing.
      long hundredths = Long.parseLong(text.substring(0, text.indexOf(' ')).replace(".", ""));
      return hundredths * 10 - monotonicMs();
    } catch (IOException | NumberFormatException | IndexOutOfBoundsException e) {
      return 0;
    }
  }

  private static long monotonicMs() {
    return System.nanoTime() / 1_000_000;
  }
}
