package ecall.ivs.cli;

import ecall.ivs.failure.Failure;
import ecall.ivs.service.Version;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The root command. Subcommands inherit {@code --help} and {@code --version}. */
@Command(
    name = "ivs",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = CommandTree.Release.class,
    description = "An eCall in-vehicle unit.",
    footer = {"", "Example:", "  ivs check --config ivs.toml"})
public final class CommandTree {
  // By name, because the simulator's commands are in a package that a vehicle does not have.
  private static final List<String> COMMANDS =
      List.of(
          "ecall.ivs.cli.unit.RunCommand",
          "ecall.ivs.cli.setup.InitCommand",
          "ecall.ivs.cli.setup.CheckCommand",
          "ecall.ivs.cli.setup.DoctorCommand",
          "ecall.ivs.cli.unit.StatusCommand",
          "ecall.ivs.cli.unit.CallCommand",
          "ecall.ivs.cli.unit.HangupCommand",
          "ecall.ivs.cli.unit.IncidentCommand",
          "ecall.ivs.cli.modem.ModemCommand",
          "ecall.ivs.cli.numbers.NumbersCommand",
          "ecall.ivs.cli.numbers.WarningsCommand",
          "ecall.ivs.cli.msd.MsdCommand",
          "ecall.ivs.cli.bus.BusCommand",
          "ecall.ivs.cli.gnss.GnssCommand",
          "ecall.ivs.cli.fleet.FleetCommand",
          "ecall.simulator.cli.DemoCommand",
          "ecall.simulator.cli.SimulateCommand");

  private CommandTree() {}

  /** Every installed command. They print through {@code getOut()} and {@code getErr()}. */
  public static CommandLine create() {
    return create(COMMANDS);
  }

  private static CommandLine create(List<String> commands) {
    CommandLine root = new CommandLine(new CommandTree());
    for (String name : commands) {
      try {
        root.addSubcommand(Class.forName(name));
      } catch (ClassNotFoundException e) {
        // Not installed.
      }
    }
    root.setExpandAtFiles(false);
    root.setCaseInsensitiveEnumValuesAllowed(true);
    root.setOut(writer(FileDescriptor.out));
    root.setErr(writer(FileDescriptor.err));
    root.setExecutionExceptionHandler(
        (error, command, parsed) -> {
          command.getOut().flush();
          if (error instanceof Failure failure) {
            command.getErr().println("ivs: " + failure.getMessage());
            return failure.status();
          }
          command.getErr().println("ivs: " + error);
          return Failure.REFUSED;
        });
    return root;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    var text = new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8);
    return new PrintWriter(new BufferedWriter(text, 1 << 16), true);
  }

  // Only the command that is named, because picocli takes a while over each one.
  private static List<String> needed(String[] args) {
    for (String name : COMMANDS) {
      if (args.length > 0 && name.toLowerCase(Locale.ROOT).endsWith("." + args[0] + "command")) {
        return List.of(name);
      }
    }
    return COMMANDS;
  }

  static int execute(String[] args) {
    CommandLine root = create(needed(args));
    int status = root.execute(args);
    root.getOut().flush();
    root.getErr().flush();
    return status;
  }

  static final class Release implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"ivs " + Version.current()};
    }
  }
}
