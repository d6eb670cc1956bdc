package ecall.ivs.cli.bus;

import static ecall.ivs.cli.bus.RecordingOptions.count;

import ecall.ivs.failure.Failure;
import ecall.vehicle.can.Recording;
import ecall.vehicle.dbc.Dbc;
import ecall.vehicle.dbc.Message;
import ecall.vehicle.dbc.MessageTable;
import ecall.vehicle.dbc.Signal;
import ecall.vehicle.text.Names;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ivs bus decode}. */
@Command(
    name = "decode",
    description = "Print the signals of each frame that the DBC file knows.",
    footer = {
      "",
      "Examples:",
      "  ivs bus decode --dbc vehicle.dbc --message Airbag_01 drive.log",
      "  candump -L can0 | ivs bus decode --dbc vehicle.dbc --json -"
    })
final class DecodeCommand implements Runnable {

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private final RecordingOptions log = new RecordingOptions();
  @Mixin private final DbcOption file = new DbcOption();
  @Mixin private final IdMaskOption idMask = new IdMaskOption();

  @Option(names = "--raw", description = "Values without their factor and offset, as in a rule.")
  private boolean raw;

  @Option(names = "--json", description = "One JSON object a line.")
  private boolean json;

  @Option(names = "--message", paramLabel = "NAME", description = "Only this message; repeatable.")
  private List<String> only = new ArrayList<>();

  private final ExtendedIds unknownIds = new ExtendedIds();
  private long unknownFrames;
  private long values;

  @Override
  public void run() {
    Dbc dbc = file.read(spec.commandLine().getErr());
    MessageTable table = dbc.table(idMask.mask());
    Set<Message> chosen = new HashSet<>(only.isEmpty() ? dbc.messages() : List.of());
    only.forEach(name -> chosen.addAll(file.named(dbc, name)));
    FramePrinter printer = new FramePrinter(spec.commandLine().getOut(), raw);
    try (Recording recording = log.open(spec.commandLine())) {
      while (log.next(recording)) {
        decode(table, chosen, printer, recording);
      }
      if (log.isEmptyCandumpLog()) {
        spec.commandLine().getErr().println("Nothing was decoded: " + log.name() + " is empty");
      } else if (!spec.commandLine().getOut().checkError()) {
        log.finish(recording, spec.commandLine().getErr());
        summarise(dbc, dbc.messages().stream().filter(chosen::contains).toList());
      }
    } catch (IOException e) {
      throw Failure.badInput(Names.printable(String.valueOf(e.getMessage())));
    }
  }

  private void decode(
      MessageTable table, Set<Message> chosen, FramePrinter printer, Recording recording)
      throws IOException {
    List<Message> messages = table.allOf(recording.frame());
    if (messages.isEmpty()) {
      unknownFrames++;
      unknownIds.add(recording.frame());
    }
    for (Message message : messages) {
      if (chosen.contains(message)) {
        print(printer, recording, message);
      }
    }
  }

  private void print(FramePrinter printer, Recording recording, Message message)
      throws IOException {
    List<Signal> signals = new ArrayList<>(message.signals());
    signals.removeIf(signal -> !signal.presentIn(recording.frame()));
    if (json) {
      printer.json(recording, message, signals);
    } else {
      printer.table(recording, message, signals);
    }
    values += signals.size();
  }

  private void summarise(Dbc dbc, List<Message> chosen) {
    PrintWriter err = spec.commandLine().getErr();
    if (unknownFrames > 0) {
      err.println(
          unknownFrames + " of " + count(log.frames(), "frame") + " are not in the DBC file");
    }
    unknownIds
        .bestMask(chosen)
        .map(match -> "With --id-mask " + match.hexMask() + ", " + match.example())
        .ifPresent(hint -> err.println(Names.printable(hint)));
    if (values == 0 && !dbc.flaws().isEmpty()) {
      throw Failure.badInput("no signal was decoded, and " + file.name() + " has flaws");
    }
    if (values == 0) {
      String source = only.isEmpty() ? file.name() : Names.printable(String.join(" or ", only));
      err.println("Nothing was decoded: no frame of " + log.name() + " has a signal of " + source);
    }
  }
}
