package ecall.vehicle.bus;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** An open source of frames. It delivers them to the sink that it was opened with. */
interface CanPort extends Closeable {
  /**
   * Waits up to half a second, and delivers what came.
   *
   * @throws IOException if the source is lost
   */
  void poll(long nowNanos) throws IOException;

  /** A fault that opening the source again would not mend. */
  default @Nullable String fault() {
    return null;
  }
}
