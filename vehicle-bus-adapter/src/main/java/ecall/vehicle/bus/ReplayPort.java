package ecall.vehicle.bus;

import ecall.vehicle.can.FrameSink;
import ecall.vehicle.can.Recording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Plays a recording once, at its own pace. After that the bus is silent. */
final class ReplayPort implements CanPort {
  private static final long LONGEST_WAIT_NANOS = 500_000_000L;

  private final Recording recording;
  private final FrameSink sink;
  private final long startedAt = System.nanoTime();
  private boolean waiting;
  private @Nullable String fault;

  private ReplayPort(Recording recording, FrameSink sink) {
    this.recording = recording;
    this.sink = sink;
  }

  static CanPort open(Path file, FrameSink sink) throws IOException {
    return new ReplayPort(Recording.open(file), sink);
  }

  @Override
  public void poll(long nowNanos) {
    if (!waiting && fault == null) {
      readNext();
    }
    long wait = waiting ? recording.elapsedNanos() - (nowNanos - startedAt) : LONGEST_WAIT_NANOS;
    if (wait > 0) {
      LockSupport.parkNanos(Math.min(wait, LONGEST_WAIT_NANOS));
    } else {
      waiting = false;
      sink.frame(recording.frame());
    }
  }

  private void readNext() {
    try {
      long errors = recording.garbledLines() + recording.errorFrames();
      waiting = recording.next();
      for (; errors < recording.garbledLines() + recording.errorFrames(); errors++) {
        sink.error();
      }
      fault = waiting ? null : "the recording has ended";
    } catch (IOException e) {
      // Not thrown: opening it again would play its crashes a second time.
      fault = Faults.describe(e);
    }
  }

  @Override
  public @Nullable String fault() {
    return fault;
  }

  @Override
  public void close() throws IOException {
    recording.close();
  }
}
