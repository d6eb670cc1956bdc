package ecall.ivs.cli.bus;

import static ecall.ivs.cli.bus.RecordingOptions.count;

import ecall.ivs.cli.terminal.ConfigOption;
import ecall.ivs.config.ConfigException;
import ecall.ivs.config.ReplayConfig;
import ecall.ivs.config.table.Problem;
import ecall.ivs.failure.Failure;
import ecall.vehicle.can.Recording;
import ecall.vehicle.text.Names;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ivs bus replay}. */
@Command(
    name = "replay",
    description = "Show which frames of a recording would have placed a call, without placing one.",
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
      description = "Exit 1 unless there are this many calls, and the rules could see throughout.")
  private @Nullable Long expected;

  @Override
  public void run() {
    try {
      replay(trial());
    } catch (IOException | ConfigException e) {
      throw Failure.badInput(Names.printable(String.valueOf(e.getMessage())));
    }
  }

  private ReplayConfig trial() throws ConfigException {
    ReplayConfig trial = ReplayConfig.read(config.file());
    int mistakes = 0;
    for (Problem problem : trial.problems()) {
      spec.commandLine().getErr().println(problem);
      mistakes += problem.warning() ? 0 : 1;
    }
    if (mistakes > 0) {
      throw Failure.badInput(count(mistakes, "mistake") + " in the rules; nothing was replayed");
    }
    return trial;
  }

  private void replay(ReplayConfig trial) throws IOException {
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
      log.finish(recording, spec.commandLine().getErr());
      report.summary(run);
      out.flush();
      if (!json) {
        run.hints().forEach(hint -> spec.commandLine().getErr().println(Names.printable(hint)));
      }
      judge(run);
    }
  }

  private void judge(DryRun run) {
    List<String> gaps = new ArrayList<>(Proof.gaps(run));
    if (expected == null) {
      gaps.forEach(gap -> spec.commandLine().getErr().println("warning: " + gap));
      return;
    }
    if (run.calls() != expected) {
      gaps.add(0, "expected " + count(expected, "call") + ", found " + run.calls());
    }
    if (!gaps.isEmpty()) {
      throw Failure.refused("not proven:\n  " + String.join("\n  ", gaps));
    }
  }
}
