package ecall.simulator.psap;

import ecall.ivs.cli.msdtext.MsdText;
import ecall.msd.Msd;
import ecall.msd.MsdFormatException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An MSD as it reached the PSAP.
 *
 * @param number counts from 1, over all calls
 * @param msd null if the octets are no MSD
 * @param flaw why they are not; else empty
 * @param before the last MSD, if that was of the same incident
 */
public record ReceivedMsd(
    int number, String hex, @Nullable Msd msd, String flaw, @Nullable Msd before) {

  static ReceivedMsd of(byte[] octets, @Nullable ReceivedMsd last) {
    int number = last == null ? 1 : last.number + 1;
    String hex = HexFormat.of().withUpperCase().formatHex(octets);
    try {
      Msd msd = Msd.decode(octets);
      Msd before = last == null ? null : last.msd;
      boolean sameIncident = before != null && before.timestamp() == msd.timestamp();
      return new ReceivedMsd(number, hex, msd, "", sameIncident ? before : null);
    } catch (MsdFormatException e) {
      return new ReceivedMsd(number, hex, null, String.valueOf(e.getMessage()), null);
    }
  }

  /** Its fields by label, as a dispatcher reads them. */
  public Map<String, String> rows() {
    return msd == null ? Map.of() : MsdText.rows(msd);
  }

  /** What each field that has changed said before; empty text for one that is new. */
  public Map<String, String> formerValues() {
    Map<String, String> former = new LinkedHashMap<>();
    if (before != null) {
      Map<String, String> old = MsdText.rows(before);
      rows()
          .forEach(
              (label, value) -> {
                if (!value.equals(old.get(label))) {
                  former.put(label, old.getOrDefault(label, ""));
                }
              });
    }
    return former;
  }
}
