package ecall.ivs.cli.bus;

import static ecall.ivs.cli.bus.RecordingOptions.count;

import ecall.ivs.failure.Failure;
import ecall.vehicle.can.Frame;
import ecall.vehicle.can.Recording;
import ecall.vehicle.dbc.Message;
import ecall.vehicle.rule.Reception;
import ecall.vehicle.text.Names;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ivs bus e2e}. */
@Command(
    name = "e2e",
    description = {
      "Find a message's E2E profile and data ids from a recording.",
      "Prints a [[bus.e2e]] table under which its frames pass, or exits 1 and says why there is none."
    },
    footer = {
      "",
      "Example:",
      "  ivs bus e2e --dbc vehicle.dbc --message Airbag_01 drive.log >> ivs.toml"
    })
final class E2eCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private final DbcOption dbc = new DbcOption();
  @Mixin private final RecordingOptions log = new RecordingOptions();
  @Mixin private final IdMaskOption idMask = new IdMaskOption();

  @Option(names = "--message", required = true, paramLabel = "NAME", description = "The message.")
  private String name = "";

  @Override
  public void run() {
    PrintWriter err = spec.commandLine().getErr();
    Message message = dbc.named(dbc.read(err), name).get(0);
    E2eSearch.Result result = E2eSearch.of(sample(message));
    if (result instanceof E2eSearch.NotFound none) {
      throw Failure.refused(Names.printable(message.name()) + ": " + none.reason());
    }
    E2eSearch.Found found = (E2eSearch.Found) result;
    PrintWriter out = spec.commandLine().getOut();
    // The empty line lets the table be appended to a file whose last line has no end.
    out.print("\n[[bus.e2e]]\nmessage = " + tomlString(message.name()) + "\n");
    found.settings().lines().forEach(line -> out.print(line + "\n"));
    out.flush();
    err.println(found.passed() + " of " + count(found.tried(), "frame") + " pass with this table.");
  }

  private FrameSample sample(Message message) {
    int mask = idMask.mask();
    Reception reception =
        Reception.of(message).withIdMask(message.extended() ? mask : Frame.MAX_EXTENDED_ID);
    FrameSample sample = new FrameSample();
    ExtendedIds others = new ExtendedIds();
    try (Recording recording = log.open(spec.commandLine())) {
      while (log.next(recording)) {
        Frame frame = recording.frame();
        if (reception.matches(frame.id(), frame.extended())) {
          sample.add(frame);
        } else {
          others.add(frame);
        }
      }
      log.finish(recording, spec.commandLine().getErr());
    } catch (IOException e) {
      throw Failure.badInput(Names.printable(String.valueOf(e.getMessage())));
    }
    if (sample.frames() == 0) {
      String hint =
          others
              .bestMask(List.of(message))
              .map(match -> "; with --id-mask " + match.hexMask() + ", " + match.example())
              .orElse("");
      throw Failure.refused(Names.printable(log.name() + " has no frame of " + name + hint));
    }
    return sample;
  }

  private static String tomlString(String text) {
    return '"' + Names.printable(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }
}
