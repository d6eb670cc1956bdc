package ecall.vehicle.bus;

import java.nio.file.Path;
import java.util.List;

/** Where CAN frames come from. None of them ever sends a frame. */
public sealed interface CanSource {
  /**
   * A Linux network interface, whose bit rate and listen-only mode the system sets.
   *
   * @param name such as {@code can0}
   */
  record SocketCan(String name) implements CanSource {}

  /**
   * A serial adapter that speaks SLCAN.
   *
   * @param device the serial port
   * @param baud the serial port's speed; USB adapters ignore it
   * @param bitrate the bus's speed, one of {@link #BITRATES}
   * @param dialect how it is opened
   */
  record Slcan(Path device, int baud, int bitrate, Dialect dialect) implements CanSource {
    /** The speeds that the commands S0 to S8 stand for, in bit/s. */
    public static final List<Integer> BITRATES =
        List.of(10_000, 20_000, 50_000, 100_000, 125_000, 250_000, 500_000, 800_000, 1_000_000);

    /** The family of the adapter's firmware. */
    public enum Dialect {
      /** Opens with {@code L}. */
      LAWICEL,
      /** Has no {@code L}, and opens with {@code O}. It then acknowledges frames on the bus. */
      CANABLE
    }

    /** Refuses a bit rate that SLCAN has no command for. */
    public Slcan {
      if (!BITRATES.contains(bitrate)) {
        throw new IllegalArgumentException("SLCAN has no bit rate " + bitrate);
      }
    }
  }

  /**
   * A recording, played once at its own pace.
   *
   * @param file in any form that {@link ecall.vehicle.can.Recording} reads
   */
  record Replay(Path file) implements CanSource {}
}
