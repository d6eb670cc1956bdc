package ecall.ivs.cli.setup;

import ecall.ivs.cli.terminal.ConfigOption;
import ecall.ivs.config.ConfigException;
import ecall.ivs.config.ReplayConfig;
import ecall.ivs.config.UnitConfig;
import ecall.ivs.config.table.Problem;
import ecall.ivs.config.table.Problems;
import ecall.ivs.failure.Failure;
import ecall.vehicle.rule.VehicleRules;
import ecall.vehicle.rule.VehicleRules.Role;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code ivs check}. */
@Command(
    name = "check",
    description = {
      "Check the configuration and the files that it names.",
      "Lists every mistake with its line, and exits 2 if there is one. Opens no device."
    },
    footer = {"", "Example:", "  ivs check --config ivs.toml"})
public final class CheckCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private ConfigOption config = new ConfigOption();

  @Override
  public void run() {
    Path file = config.file();
    int mistakes = report(file, spec.commandLine().getErr());
    if (mistakes > 0) {
      throw Failure.badInput(file + " has " + count(mistakes));
    }
    if (lacksIgnition(file)) {
      spec.commandLine()
          .getOut()
          .println("Note: without a [[bus.ignition]] rule, a parked car's silent bus is a fault.");
    }
    spec.commandLine().getOut().println(file + " is valid. 'ivs doctor' tries the devices.");
  }

  /** This is no warning, because a unit that loses its power with the ignition needs no rule. */
  private static boolean lacksIgnition(Path file) {
    try {
      VehicleRules rules = ReplayConfig.read(file).rules();
      return !rules.of(Role.CRASH).isEmpty() && rules.of(Role.IGNITION).isEmpty();
    } catch (ConfigException e) {
      return false;
    }
  }

  /** Prints the file's mistakes and warnings, and gives the number of mistakes. */
  static int report(Path file, PrintWriter to) {
    try {
      Problems problems = UnitConfig.check(file);
      for (Problem problem : problems.take()) {
        to.println(problem);
      }
      return problems.mistakes();
    } catch (ConfigException e) {
      throw Failure.badInput(
          e.getMessage() + (Files.notExists(file) ? "; 'ivs init' writes one" : ""));
    }
  }

  static String count(int mistakes) {
    return mistakes + (mistakes == 1 ? " mistake" : " mistakes");
  }
}
