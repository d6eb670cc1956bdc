package ecall.ivs.cli.msd;

import com.google.gson.JsonObject;
import ecall.ivs.cli.msdtext.MsdJson;
import ecall.ivs.cli.msdtext.MsdText;
import ecall.ivs.failure.Failure;
import ecall.msd.Msd;
import ecall.msd.MsdFormatException;
import ecall.msd.WireField;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ivs msd decode}. */
@Command(
    name = "decode",
    description =
        "Shows an MSD of version 1, 2 or 3. Without one, reads one a line from standard input.",
    footer = {
      "",
      "Examples:",
      "  ivs msd decode --explain --file msd.bin",
      "  grep CECALL= modem.log | ivs msd decode --json"
    })
final class DecodeCommand implements Callable<Integer> {
  private static final int MAX_BINARY_BYTES = 1 << 16;

  @Spec private CommandSpec spec;

  @Option(names = "--json", description = "Print the wire values, one object a line.")
  private boolean json;

  @Option(names = "--explain", description = "List each field with its bit offset and bits.")
  private boolean explain;

  @Option(names = "--base64", description = "The text is Base64, and not hex.")
  private boolean base64;

  @Option(
      names = "--file",
      paramLabel = "FILE",
      description = "Read one binary MSD, or text with one MSD a line.")
  private @Nullable Path file;

  @Parameters(
      paramLabel = "HEX",
      description = "The MSD, in any usual spelling of hex, or an AT+CECALL line.")
  private List<String> words = new ArrayList<>();

  private boolean printed;

  @Override
  public Integer call() {
    Batch batch = new Batch(spec.commandLine(), file);
    if (file != null && !words.isEmpty()) {
      throw Failure.badInput("give an MSD or --file, not both");
    }
    try {
      if (words.isEmpty() || words.equals(List.of("-"))) {
        decodeStream(batch);
      } else {
        decodeText(String.join(" ", words));
      }
    } catch (IOException e) {
      throw Failure.badInput(String.valueOf(e.getMessage()));
    } catch (IllegalArgumentException e) {
      batch.refuse(e.getMessage());
    }
    return batch.finish();
  }

  private void decodeStream(Batch batch) throws IOException {
    try (PushbackInputStream in = new PushbackInputStream(batch.open())) {
      int first = in.read();
      if (first >= 0) {
        in.unread(first);
      }
      // A binary MSD starts with its version, and no text starts with so low a code.
      if (first > 0 && first < '\t') {
        show(readBinary(in));
      } else {
        batch.forEachLine(in, (line, number) -> decodeLine(line, number, batch));
      }
    }
  }

  private static byte[] readBinary(InputStream in) throws IOException {
    byte[] octets = in.readNBytes(MAX_BINARY_BYTES + 1);
    if (octets.length > MAX_BINARY_BYTES) {
      throw new IllegalArgumentException("over " + MAX_BINARY_BYTES + " bytes are not one MSD");
    }
    return octets;
  }

  private void decodeLine(String line, long number, Batch batch) {
    try {
      if (!line.isBlank() && !line.stripLeading().startsWith("#")) {
        decodeText(line);
      }
    } catch (IllegalArgumentException e) {
      batch.refuse(number, e.getMessage());
    }
  }

  private void decodeText(String text) {
    if (base64) {
      show(PastedMsd.fromBase64(text));
    } else {
      PastedMsd.fromHex(text).forEach(this::show);
    }
  }

  private void show(byte[] octets) {
    List<WireField> fields = new ArrayList<>();
    Msd msd;
    try {
      msd = explain ? Msd.explain(octets, fields::add) : Msd.decode(octets);
    } catch (MsdFormatException e) {
      if (explain && !json) {
        printBlock(Explanation.table(fields)); // What leads up to a fault is how one finds it.
      }
      throw e;
    }
    if (json) {
      JsonObject object = MsdJson.toJson(msd);
      if (explain) {
        object.add("fields", Explanation.json(fields));
      }
      spec.commandLine().getOut().print(object + "\n");
    } else {
      printBlock(explain ? Explanation.table(fields) : MsdText.format(msd));
    }
  }

  private void printBlock(String lines) {
    spec.commandLine().getOut().print(printed ? "\n" + lines : lines);
    printed = true;
  }
}
