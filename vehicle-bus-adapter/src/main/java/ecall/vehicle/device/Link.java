package ecall.vehicle.device;

import java.io.Closeable;
import java.io.IOException;

/** An open byte stream to a device. */
public interface Link extends Closeable {
  /**
   * Waits a short while for bytes.
   *
   * @return how many were read; 0 if none came
   * @throws IOException if the device is gone
   */
  int read(byte[] buffer) throws IOException;

  /** Writes all of the bytes. It can block for as long as the device is stuck. */
  void write(byte[] bytes) throws IOException;

  @Override
  void close();
}
