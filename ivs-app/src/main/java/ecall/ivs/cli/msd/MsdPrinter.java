package ecall.ivs.cli.msd;

import com.google.gson.JsonObject;
import ecall.ivs.cli.msdtext.MsdJson;
import ecall.ivs.cli.msdtext.MsdText;
import ecall.msd.Msd;
import ecall.msd.MsdFormatException;
import ecall.msd.WireField;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Decodes and prints MSDs as its options say. It is a picocli mixin. */
final class MsdPrinter {
  @Option(names = "--json", description = "Print the wire values, one object a line.")
  private boolean json;

  @Option(names = "--explain", description = "List each field with its bit offset and bits.")
  private boolean explain;

  @Option(
      names = "--salvage",
      description = "Show an MSD even if its additional data is broken, without that data.")
  private boolean salvage;

  private boolean printed;

  /** Prints one MSD, or throws an {@link IllegalArgumentException} that says why it is none. */
  void print(byte[] octets, Batch batch) {
    List<WireField> fields = new ArrayList<>();
    try {
      print(explain ? Msd.explain(octets, fields::add) : Msd.decode(octets), null, fields, batch);
    } catch (MsdFormatException fault) {
      Msd salvaged = salvaged(octets);
      if (salvage && salvaged != null) {
        batch.warn(fault.getMessage() + "; only the fields before the additional data are shown");
        print(salvaged, fault, fields, batch);
        return;
      }
      if (explain && !json) {
        printBlock(Explanation.table(fields), batch); // The fields before a fault help to find it.
      }
      String hint = salvaged == null ? "" : "; --salvage shows the position and the other fields";
      throw new IllegalArgumentException(fault.getMessage() + hint, fault);
    }
  }

  private void print(
      Msd msd, @Nullable MsdFormatException fault, List<WireField> fields, Batch batch) {
    if (!json) {
      printBlock(explain ? Explanation.table(fields) : MsdText.format(msd), batch);
      return;
    }
    JsonObject object = MsdJson.toJson(msd);
    if (fault != null) {
      object.addProperty("salvaged", fault.getMessage());
    }
    if (explain) {
      object.add("fields", Explanation.json(fields));
    }
    batch.answer(object + "\n");
  }

  private static @Nullable Msd salvaged(byte[] octets) {
    try {
      return Msd.salvage(octets).msd();
    } catch (MsdFormatException e) {
      return null;
    }
  }

  private void printBlock(String lines, Batch batch) {
    batch.answer(printed ? "\n" + lines : lines);
    printed = true;
  }
}
