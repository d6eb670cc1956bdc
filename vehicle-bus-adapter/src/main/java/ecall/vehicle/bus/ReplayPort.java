package ecall.vehicle.bus;

import ecall.vehicle.can.FrameSink;
import ecall.vehicle.can.Recording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Plays a recording once, at its own pace. After that the bus is silent. */
final class ReplayPort implements CanPort {

  private final Recording recording;
  private final FrameSink sink;
  private final long startedAt = System.nanoTime();
  private boolean waiting;
  private volatile @Nullable String fault;

  private ReplayPort(Recording recording, FrameSink sink) {
    this.recording = recording;
    this.sink = sink;
  }

  static CanPort open(Path file, FrameSink sink) throws IOException {
    return new ReplayPort(Recording.open(file), sink);
  }

  @Override
  public void read() {
    if (!waiting && fault == null) {
      readNext();
      return;
    }
    long played = System.nanoTime() - startedAt;
    long wait = waiting ? recording.elapsedNanos() - played : Long.MAX_VALUE;
    if (wait > 0) {
      LockSupport.parkNanos(wait);
    } else {
      waiting = false;
      sink.frame(recording.frame());
    }
  }

  @Override
  public boolean readWaiting() {
    boolean due =
        waiting ? recording.elapsedNanos() <= System.nanoTime() - startedAt : fault == null;
    if (due) {
      read();
    }
    return due;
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
