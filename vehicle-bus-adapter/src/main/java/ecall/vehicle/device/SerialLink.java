package ecall.vehicle.device;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A serial port, 8N1 without flow control. A lost port stays dead: open a new one. */
public final class SerialLink implements Link {
  // Short, because jSerialComm's time-outs wrap at 25.6 s and a reader has to notice a close.
  private static final int READ_TIMEOUT_MS = 500;

  private final Path path;
  private final SerialPort port;

  private SerialLink(Path path, SerialPort port) {
    this.path = path;
    this.port = port;
  }

  /** Opens the port for this process alone. The exception's message names the path and cause. */
  public static SerialLink open(Path path, int baud) throws IOException {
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
    port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_TIMEOUT_MS, 0);
    if (!port.openPort(0)) {
      throw new IOException(path + reason(port.getLastErrorCode()));
    }
    return new SerialLink(path, port);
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
    int count = port.readBytes(buffer, buffer.length);
    if (count < 0) {
      throw new IOException(path + " was lost");
    }
    return count;
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    if (port.writeBytes(bytes, bytes.length) != bytes.length) {
      throw new IOException(path + " took only part of a write");
    }
  }

  @Override
  public void close() {
    port.closePort();
  }
}
