package ecall.ivs.cli.msd;

import ecall.ivs.cli.msdtext.MsdJson;
import ecall.ivs.failure.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ivs msd encode}. */
@Command(
    name = "encode",
    description = {
      "Read MSDs as JSON from standard input, and print a line of hex for each.",
      "The keys are those that 'ivs msd decode --json' prints."
    },
    footer = {
      "",
      "Example:",
      "  echo '{\"vin\":\"ECALLEXAMPLE02020\",\"vehicleType\":\"M1\"}' | ivs msd encode"
    })
final class EncodeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--base64", description = "Print Base64, and not hex.")
  private boolean base64;

  @Option(names = "--file", paramLabel = "FILE", description = "Read this file instead.")
  private @Nullable Path file;

  @Override
  public Integer call() {
    Batch batch = new Batch(spec.commandLine(), file);
    ObjectSplitter splitter =
        new ObjectSplitter(
            (object, line) -> encode(object, line, batch),
            (mistake, line) -> batch.refuse(line, mistake));
    try (InputStream in = batch.open()) {
      batch.forEachLine(in, splitter::accept);
    } catch (IOException e) {
      throw Failure.badInput(String.valueOf(e.getMessage()));
    }
    splitter.finish();
    batch.requireAnswer("JSON object");
    return batch.finish();
  }

  private void encode(String object, long line, Batch batch) {
    try {
      byte[] octets = MsdJson.fromJson(object).encode();
      String text =
          base64
              ? Base64.getEncoder().encodeToString(octets)
              : HexFormat.of().withUpperCase().formatHex(octets);
      batch.answer(text + "\n");
    } catch (IllegalArgumentException e) {
      batch.refuse(line, e.getMessage());
    }
  }
}
