package ecall.ivs.cli.gnss;

import ecall.ivs.cli.terminal.LongInput;
import ecall.ivs.failure.Failure;
import ecall.vehicle.gnss.NmeaDecoder;
import ecall.vehicle.text.Names;
import ecall.vehicle.text.TextStream;
import ecall.vehicle.text.UnpackedStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ivs gnss decode}. */
@Command(
    name = "decode",
    description = "Print each valid fix in NMEA 0183 text, with the receiver's own dates.",
    footer = {
      "",
      "Examples:",
      "  ivs gnss decode drive.nmea",
      "  gpspipe -r | ivs gnss decode --json -"
    })
final class DecodeCommand implements Runnable {
  private static final int MAX_MIB_BEFORE_NMEA = 16;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(names = "--json", description = "Print one JSON object a line.")
  private boolean json;

  @Parameters(paramLabel = "FILE", description = "The recording, or - for standard input.")
  private Path file = Path.of("-");

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    FixPrinter printer = new FixPrinter(out, json);
    NmeaDecoder decoder = new NmeaDecoder(printer);
    try (UnpackedStream in = new UnpackedStream(LongInput.open(file, out, err), name())) {
      decode(new TextStream(in), decoder);
      if (in.cut() && !out.checkError()) {
        err.println(name() + ": warning: the gzip file is cut off; it was read up to there");
      }
    } catch (IOException e) {
      throw Failure.badInput(Names.printable(String.valueOf(e.getMessage())));
    }
    if (out.checkError()) {
      return;
    }
    if (decoder.sentences() == 0) {
      String garbled = decoder.garbled() > 0 ? "; garbled sentences: " + decoder.garbled() : "";
      throw Failure.badInput(name() + " has no valid NMEA sentence" + garbled);
    }
    if (decoder.positionSentences() == 0) {
      throw Failure.badInput(
          name()
              + " has no position sentence (RMC, GGA, GLL or GNS) among its "
              + decoder.sentences()
              + " valid sentences; the receiver may be in binary mode");
    }
    if (printer.fixes() == 0) {
      err.println(name() + ": the receiver had no fix in any sentence");
    }
    if (decoder.garbled() > 0) {
      err.println(name() + ": warning: garbled sentences skipped: " + decoder.garbled());
    }
  }

  private void decode(InputStream in, NmeaDecoder decoder) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long total = 0;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      decoder.feed(buffer, 0, count);
      total += count;
      if (decoder.sentences() == 0 && total > MAX_MIB_BEFORE_NMEA << 20) {
        throw Failure.badInput(
            name() + " has no valid NMEA sentence in its first " + MAX_MIB_BEFORE_NMEA + " MiB");
      }
    }
    decoder.finish();
  }

  private String name() {
    return file.toString().equals("-") ? "standard input" : Names.printable(file.toString());
  }
}
