package ecall.ivs.cli.msd;

import ecall.ivs.failure.Failure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ivs msd decode}. */
@Command(
    name = "decode",
    description = "Show an MSD of version 1, 2 or 3. Without one, read standard input.",
    footer = {
      "",
      "Examples:",
      "  ivs msd decode --explain --file msd.bin",
      "  ivs msd decode --salvage --file invite.sip",
      "  grep CECALL= modem.log | ivs msd decode --json"
    })
final class DecodeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private final MsdPrinter printer = new MsdPrinter();

  @Option(names = "--base64", description = "Read the text as Base64, and not as hex.")
  private boolean base64;

  @Option(
      names = "--file",
      paramLabel = "FILE",
      description = "Read a binary MSD, a SIP trace, hex dumps, or one MSD a line.")
  private @Nullable Path file;

  @Parameters(
      paramLabel = "HEX",
      description = "The MSD, in any usual spelling of hex, or an AT+CECALL line.")
  private List<String> words = new ArrayList<>();

  @Override
  public Integer call() {
    Batch batch = new Batch(spec.commandLine(), file);
    if (file != null && !words.isEmpty()) {
      throw Failure.badInput("give an MSD or --file, not both");
    }
    MsdInput input = new MsdInput(batch, base64, octets -> printer.print(octets, batch));
    try {
      if (words.isEmpty() || words.equals(List.of("-"))) {
        input.readStream();
      } else {
        input.readArgument(String.join(" ", words));
      }
    } catch (IOException e) {
      throw Failure.badInput(String.valueOf(e.getMessage()));
    } catch (IllegalArgumentException e) {
      batch.refuse(e.getMessage());
    }
    batch.requireAnswer("MSD");
    return batch.finish();
  }
}
