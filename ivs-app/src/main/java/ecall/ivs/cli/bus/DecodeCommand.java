package ecall.ivs.cli.bus;

import static ecall.ivs.cli.bus.RecordingOptions.count;

import ecall.ivs.failure.Failure;
import ecall.vehicle.can.Frame;
import ecall.vehicle.can.Recording;
import ecall.vehicle.dbc.Dbc;
import ecall.vehicle.dbc.Flaw;
import ecall.vehicle.dbc.Message;
import ecall.vehicle.dbc.MessageTable;
import ecall.vehicle.dbc.Signal;
import ecall.vehicle.text.Names;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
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
    description = "Prints the signals of each frame that the DBC file knows.",
    footer = {
      "",
      "Examples:",
      "  ivs bus decode --dbc vehicle.dbc --message Airbag_01 drive.log",
      "  candump -L can0 | ivs bus decode --dbc vehicle.dbc --json -"
    })
final class DecodeCommand implements Runnable {
  private static final int MAX_FLAWS_SHOWN = 20;

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private final RecordingOptions log = new RecordingOptions();

  @Option(names = "--dbc", required = true, paramLabel = "FILE", description = "The DBC file.")
  private Path dbcFile = Path.of("");

  @Option(names = "--raw", description = "Values without their factor and offset, as in a rule.")
  private boolean raw;

  @Option(names = "--json", description = "One JSON object a line.")
  private boolean json;

  @Option(names = "--message", paramLabel = "NAME", description = "Only this message; repeatable.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--id-mask",
      paramLabel = "HEX",
      description = "The bits of a 29-bit id that must agree, such as 0x03FFFF00 for J1939.")
  private String idMask = Integer.toHexString(Frame.MAX_EXTENDED_ID);

  @Override
  public void run() {
    try {
      Dbc dbc = Dbc.read(dbcFile);
      List<Flaw> flaws = dbc.flaws();
      warnOfFlaws(flaws);
      long values = decode(dbc.table(mask()), chosen(dbc));
      if (values == 0 && log.frames() > 0 && !flaws.isEmpty()) {
        throw Failure.badInput("no signal was decoded, and " + dbcFile + " has flaws");
      }
    } catch (IOException e) {
      throw Failure.badInput(Names.printable(String.valueOf(e.getMessage())));
    }
  }

  /** Prints the frames, and tells how many values they held. */
  private long decode(MessageTable table, Set<Message> chosen) throws IOException {
    FramePrinter printer = new FramePrinter(spec.commandLine().getOut(), raw);
    long unknown = 0;
    long values = 0;
    try (Recording recording = log.open(spec.commandLine())) {
      while (log.next(recording)) {
        Message message = table.of(recording.frame()).orElse(null);
        if (message == null) {
          unknown++;
        } else if (chosen.contains(message)) {
          values += print(printer, recording, message);
        }
      }
      if (!spec.commandLine().getOut().checkError()) {
        log.checkRead(recording);
        summarise(recording, unknown);
      }
    }
    return values;
  }

  private int print(FramePrinter printer, Recording recording, Message message) throws IOException {
    List<Signal> signals = new ArrayList<>(message.signals());
    signals.removeIf(signal -> !signal.presentIn(recording.frame()));
    if (json) {
      printer.json(recording, message, signals);
    } else {
      printer.table(recording, message, signals);
    }
    return signals.size();
  }

  private void summarise(Recording recording, long unknown) {
    PrintWriter err = spec.commandLine().getErr();
    if (recording.garbledLines() > 0) {
      String skipped = count(recording.garbledLines(), "garbled line") + " skipped, the first here";
      err.println(log.name() + ":" + recording.firstGarbledLine() + ": warning: " + skipped);
    }
    if (unknown > 0) {
      err.println(unknown + " of " + count(log.frames(), "frame") + " are not in the DBC file");
    }
  }

  private void warnOfFlaws(List<Flaw> flaws) {
    PrintWriter err = spec.commandLine().getErr();
    for (Flaw flaw : flaws.subList(0, Math.min(flaws.size(), MAX_FLAWS_SHOWN))) {
      err.println(Names.printable(flaw + "; left out"));
    }
    if (flaws.size() > MAX_FLAWS_SHOWN) {
      err.println("and " + (flaws.size() - MAX_FLAWS_SHOWN) + " more lines of the DBC file");
    }
  }

  private Set<Message> chosen(Dbc dbc) {
    Set<Message> chosen = new HashSet<>(only.isEmpty() ? dbc.messages() : List.of());
    for (String name : only) {
      if (dbc.named(name).isEmpty()) {
        String hint = Names.suggestion(name, dbc.messageNames());
        throw Failure.badInput(dbcFile + " has no message " + Names.quote(name) + hint);
      }
      chosen.addAll(dbc.named(name));
    }
    return chosen;
  }

  private int mask() {
    String digits = idMask.replaceFirst("^0[xX]", "");
    long mask = digits.matches("\\p{XDigit}{1,8}") ? Long.parseLong(digits, 16) : 0;
    if (mask < 1 || mask > Frame.MAX_EXTENDED_ID) {
      throw Failure.badInput("--id-mask must be a hex number from 1 to 1FFFFFFF");
    }
    return (int) mask;
  }
}
