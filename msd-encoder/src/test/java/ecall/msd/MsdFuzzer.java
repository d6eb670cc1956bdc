package ecall.msd;

import java.util.ArrayList;
import java.util.List;

/** The Jazzer target for the decoder. The property tests hold it to the same promises. */
public final class MsdFuzzer {
  private MsdFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    for (byte[] oid : List.of(new byte[] {8, 1}, new byte[] {1, 4, 1}, new byte[] {1, 4, 2})) {
      checkTypedForms(new AdditionalData(oid, input));
    }
    List<WireField> fields = new ArrayList<>();
    Msd msd;
    try {
      msd = Msd.explain(input, fields::add);
    } catch (MsdFormatException e) {
      require(e.bitOffset() >= 0 && e.bitOffset() <= 8 * input.length, "the fault is in the input");
      checkSalvage(input, e);
      return;
    }
    require(Msd.decode(input).equals(msd), "listening changes nothing");
    require(Msd.salvage(input).msd().equals(msd), "a sound MSD is salvaged whole");
    int bit = 0;
    for (WireField field : fields) {
      require(field.bitOffset() == bit, "the fields leave no gap");
      bit += field.bits().length();
    }
    require(msd.recentPositions().size() <= 2, "any offsets can be followed");
    require(msd.toString().contains(msd.vin().toString()), "any MSD can be printed");
    byte[] again;
    try {
      again = msd.encode();
    } catch (IllegalArgumentException e) {
      return; // A decoder takes more than an encoder sends.
    }
    require(Msd.decode(again).equals(msd), "what is decoded survives encoding");
  }

  private static void checkSalvage(byte[] input, MsdFormatException refusal) {
    SalvagedMsd salvaged;
    try {
      salvaged = Msd.salvage(input);
    } catch (MsdFormatException e) {
      return;
    }
    require(salvaged.fault().orElseThrow().field().equals(refusal.field()), "the fault is told");
    require(salvaged.msd().additionalData().isEmpty(), "doubtful data is left out");
  }

  private static void checkTypedForms(AdditionalData data) {
    try {
      EuroNcapIncident.from(data)
          .ifPresent(
              it ->
                  require(
                      it.equals(EuroNcapIncident.from(it.toAdditionalData()).orElseThrow()),
                      "Euro NCAP data survives encoding"));
      EraGlonassData.from(data)
          .ifPresent(
              it ->
                  require(
                      it.equals(EraGlonassData.from(it.toAdditionalData()).orElseThrow()),
                      "ERA-GLONASS data survives encoding"));
    } catch (MsdFormatException e) {
      require(e.bitOffset() <= 8 * data.data().length, "the fault is in the data");
    }
  }

  private static void require(boolean holds, String promise) {
    if (!holds) {
      throw new AssertionError("broken: " + promise);
    }
  }
}
