package ecall.vehicle.bus;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** An open source of frames. It delivers them to the sink that it was opened with. */
interface CanPort extends Closeable {
  /**
   * Blocks until something comes, and delivers it. It may return with nothing.
   *
   * @throws IOException if the source is lost
   */
  void read() throws IOException;

  /** Delivers some of what has already come, without blocking. False if nothing was waiting. */
  boolean readWaiting() throws IOException;

  /**
   * Does what the port needs done as time passes. A second thread calls this while the reader
   * blocks.
   *
   * @return in how many nanoseconds to call it again
   */
  default long tick(long nowNanos) {
    return Long.MAX_VALUE;
  }

  /** A fault that opening the source again would not mend. Any thread may ask. */
  @Nullable String fault();
}
