package ecall.vehicle.gnss;

import java.nio.file.Path;

/** Where the receiver's sentences come from. */
public sealed interface GnssSettings {
  /** A serial port, which is only read. */
  record Serial(Path device, int baud) implements GnssSettings {}

  /** A gpsd that owns the receiver. */
  record Gpsd(String host, int port) implements GnssSettings {
    /** The port that gpsd listens on by default. */
    public static final int DEFAULT_PORT = 2947;
  }
}
