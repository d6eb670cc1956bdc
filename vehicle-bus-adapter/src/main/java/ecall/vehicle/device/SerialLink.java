package ecall.vehicle.device;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.spi.AbstractInterruptibleChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** A serial port, 8N1 without flow control. A lost port stays dead: open a new one. */
public final class SerialLink implements Link {
  /** A read waits until bytes come, the link is closed, or its thread is interrupted. */
  public static final int NO_TIMEOUT = 0;

  private static final int USUAL_TIMEOUT_MS = 500;
  // The terminal driver counts tenths of a second, in one byte.
  private static final int MIN_TIMEOUT_MS = 100;
  private static final int MAX_TIMEOUT_MS = 25_500;

  private final Path path;
  private final SerialPort port;
  private final boolean timed;
  private final Reader reader = new Reader();

  private SerialLink(Path path, SerialPort port, boolean timed) {
    this.path = path;
    this.port = port;
    this.timed = timed;
  }

  /** Opens a port whose reads wait for half a second. */
  public static SerialLink open(Path path, int baud) throws IOException {
    return open(path, baud, USUAL_TIMEOUT_MS);
  }

  /**
   * Opens the port for this process alone. The exception's message names the path and cause.
   *
   * @param readTimeoutMs 100 to 25,500, or {@link #NO_TIMEOUT}
   */
  public static SerialLink open(Path path, int baud, int readTimeoutMs) throws IOException {
    boolean timed = readTimeoutMs != NO_TIMEOUT;
    if (timed && (readTimeoutMs < MIN_TIMEOUT_MS || readTimeoutMs > MAX_TIMEOUT_MS)) {
      throw new IllegalArgumentException("a serial port cannot wait " + readTimeoutMs + " ms");
    }
    // jSerialComm would try a missing path again as /dev/<name>, which is another device.
    if (!Files.exists(path)) {
      throw new IOException(path + " does not exist");
    }
    if (!Files.isReadable(path) || !Files.isWritable(path)) {
      throw new IOException(path + " may not be read and written by this user");
    }
    SerialPort port;
    try {
      port = SerialPort.getCommPort(path.toRealPath().toString());
    } catch (SerialPortInvalidPortException e) {
      throw new IOException(path + " is not a serial port", e);
    }
    port.setBaudRate(baud);
    port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, readTimeoutMs, 0);
    if (!port.openPort(0)) {
      throw new IOException(path + reason(port.getLastErrorCode()));
    }
    return new SerialLink(path, port, timed);
  }

  /** Runs the task at exit before jSerialComm's own hook closes every port. */
  public static void beforeShutdown(Thread task) {
    SerialPort.addShutdownHook(task);
  }

  private static String reason(int errno) {
    return switch (errno) {
      case 11, 16 -> " is in use by another program";
      case 21, 25 -> " is not a serial port";
      default -> " could not be opened (error " + errno + ")";
    };
  }

  @Override
  public int read(byte[] buffer) throws IOException {
    int count = reader.read(buffer);
    // Without a time-out, only a port that has hung up returns nothing.
    if (count < 0 || (count == 0 && !timed)) {
      throw new IOException(path + " was lost");
    }
    return count;
  }

  @Override
  public boolean hasWaiting() {
    return port.bytesAvailable() > 0;
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    if (port.writeBytes(bytes, bytes.length) != bytes.length) {
      throw new IOException(path + " took only part of a write");
    }
  }

  /** Any thread may close the link, also twice. A read that is waiting then fails. */
  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw new AssertionError("closing the port throws nothing", e);
    }
  }

  /** An interrupt closes the port, as it closes a channel. That ends the native read. */
  private final class Reader extends AbstractInterruptibleChannel {
    int read(byte[] buffer) {
      begin();
      int count = isOpen() ? port.readBytes(buffer, buffer.length) : -1;
      try {
        end(true);
        return count;
      } catch (AsynchronousCloseException e) {
        return -1;
      }
    }

    @Override
    protected void implCloseChannel() {
      port.closePort();
    }
  }
}
