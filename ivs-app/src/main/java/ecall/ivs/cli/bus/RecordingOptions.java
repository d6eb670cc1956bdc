package ecall.ivs.cli.bus;

import ecall.ivs.cli.terminal.LongInput;
import ecall.ivs.failure.Failure;
import ecall.vehicle.can.Recording;
import ecall.vehicle.text.Names;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The recording that a command reads, as a picocli mixin. */
final class RecordingOptions {
  @Parameters(
      paramLabel = "LOG",
      description = "A candump, ASC, BLF or TRC recording, also in gzip, or - for standard input.")
  private Path file = Path.of("-");

  @Option(
      names = "--channel",
      paramLabel = "NAME",
      description = "Only the frames of this interface or channel, such as can0 or 1.")
  private @Nullable String channel;

  private long frames;
  private @Nullable String otherChannel;

  Recording open(CommandLine command) throws IOException {
    return new Recording(LongInput.open(file, command.getOut(), command.getErr()), name());
  }

  /** Moves to the next frame of the chosen channel. */
  boolean next(Recording recording) throws IOException {
    while (recording.next()) {
      if (channel == null || recording.isOn(channel)) {
        frames++;
        return true;
      }
      if (otherChannel == null) {
        otherChannel = recording.channel();
      }
    }
    return false;
  }

  long frames() {
    return frames;
  }

  /** After the last frame: prints the reader's warnings, and refuses a file without a frame. */
  void finish(Recording recording, PrintWriter err) {
    recording.warnings().forEach(warning -> err.println(Names.printable(warning)));
    if (frames == 0 && channel != null && otherChannel != null) {
      String problem = " has no frame on channel " + Names.quote(channel);
      throw Failure.badInput(name() + problem + "; one of its own is " + Names.quote(otherChannel));
    }
    if (frames == 0 && recording.garbledLines() > 0) {
      throw Failure.badInput(
          name()
              + ":"
              + recording.firstGarbledLine()
              + ": not a candump, ASC, BLF or TRC recording");
    }
    if (frames == 0) {
      throw Failure.badInput(name() + " holds no CAN data frame");
    }
    if (recording.garbledLines() > 0) {
      String skipped = count(recording.garbledLines(), "garbled line") + " skipped, the first here";
      err.println(name() + ":" + recording.firstGarbledLine() + ": warning: " + skipped);
    }
  }

  /** Whether it is the empty file that {@code candump -l} leaves on a silent bus. */
  boolean isEmptyCandumpLog() throws IOException {
    return file.toString().endsWith(".log") && Files.isRegularFile(file) && Files.size(file) == 0;
  }

  String name() {
    return file.toString().equals("-") ? "standard input" : Names.printable(file.toString());
  }

  /** The frame's recorded time in seconds, or null if it has none. */
  static @Nullable BigDecimal seconds(Recording recording) {
    OptionalLong micros = recording.micros();
    return micros.isPresent() ? BigDecimal.valueOf(micros.getAsLong(), 6) : null;
  }

  static String count(long number, String thing) {
    return number + " " + thing + (number == 1 ? "" : "s");
  }
}
