package ecall.simulator.psap;

import ecall.msd.Msd;
import ecall.msd.MsdFormatException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * An MSD as it reached the PSAP.
 *
 * @param number counts from 1, over all calls
 * @param msd null if the octets are no MSD
 * @param flaw why they are not; else empty
 */
public record ReceivedMsd(int number, String hex, @Nullable Msd msd, String flaw) {
  static ReceivedMsd of(int number, byte[] octets) {
    String hex = HexFormat.of().withUpperCase().formatHex(octets);
    try {
      return new ReceivedMsd(number, hex, Msd.decode(octets), "");
    } catch (MsdFormatException e) {
      return new ReceivedMsd(number, hex, null, String.valueOf(e.getMessage()));
    }
  }
}
