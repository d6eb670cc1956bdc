package ecall.vehicle.device;

import java.io.Closeable;
import java.io.IOException;

/** An open byte stream to a device. */
public interface Link extends Closeable {
  /**
   * Waits for bytes, for as long as the link was opened to wait.
   *
   * @return how many were read; 0 if none came
   * @throws IOException if the device is gone
   */
  int read(byte[] buffer) throws IOException;

  /** Whether bytes have come that are still unread. False if the link cannot tell. */
  default boolean hasWaiting() {
    return false;
  }

  /** Writes all of the bytes. It can block for as long as the device is stuck. */
  void write(byte[] bytes) throws IOException;

  @Override
  void close();
}
