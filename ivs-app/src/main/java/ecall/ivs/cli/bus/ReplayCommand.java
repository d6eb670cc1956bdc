package ecall.ivs.cli.bus;

import static ecall.ivs.cli.bus.RecordingOptions.count;

import ecall.ivs.cli.terminal.ConfigOption;
import ecall.ivs.config.BusTrial;
import ecall.ivs.config.ConfigException;
import ecall.ivs.config.Problem;
import ecall.ivs.failure.Failure;
import ecall.vehicle.can.Recording;
import ecall.vehicle.text.Names;
import java.io.IOException;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ivs bus replay}. */
@Command(
    name = "replay",
    description = "Tells which frames of a recording would have placed a call. Places none.",
    footer = {"", "Example:", "  ivs bus replay --config ivs.toml --expect 0 drive.log"})
final class ReplayCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private final ConfigOption config = new ConfigOption();
  @Mixin private final RecordingOptions log = new RecordingOptions();

  @Option(names = "--json", description = "One JSON object a line; the last is the summary.")
  private boolean json;

  @Option(
      names = "--expect",
      paramLabel = "CALLS",
      description = "Exit 1 unless there are this many calls, and every rule was tested.")
  private @Nullable Long expected;

  @Override
  public void run() {
    try {
      replay(trial());
    } catch (IOException | ConfigException e) {
      throw Failure.badInput(Names.printable(String.valueOf(e.getMessage())));
    }
  }

  private BusTrial trial() throws ConfigException {
    BusTrial trial = BusTrial.read(config.file());
    int mistakes = 0;
    for (Problem problem : trial.problems()) {
      spec.commandLine().getErr().println(problem);
      mistakes += problem.warning() ? 0 : 1;
    }
    if (mistakes > 0) {
      throw Failure.badInput(count(mistakes, "mistake") + " to mend before a replay proves much");
    }
    return trial;
  }

  private void replay(BusTrial trial) throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    ReplayReport report = json ? new JsonReport(out) : new TextReport(out);
    try (Recording recording = log.open(spec.commandLine())) {
      DryRun run = new DryRun(trial.rules(), trial.sosHold(), recording, report);
      while (log.next(recording)) {
        run.frame();
      }
      if (out.checkError()) {
        throw Failure.refused("the report could not be written, so the replay was cut short");
      }
      log.checkRead(recording);
      report.summary(run);
      if (expected != null && run.calls() != expected) {
        throw Failure.refused("expected " + count(expected, "call") + ", found " + run.calls());
      }
      if (expected != null && !run.monitor.untested().isEmpty()) {
        throw Failure.refused("the recording does not test every rule");
      }
    }
  }
}
