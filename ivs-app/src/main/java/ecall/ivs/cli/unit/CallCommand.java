package ecall.ivs.cli.unit;

import com.google.gson.JsonObject;
import ecall.ivs.cli.terminal.ConfigOption;
import ecall.ivs.cli.terminal.RunningUnit;
import ecall.ivs.control.ControlClient;
import ecall.ivs.failure.Failure;
import ecall.ivs.numbers.Destination;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ivs call}. */
@Command(
    name = "call",
    description = "Have the running unit place a call. Exit 0 once the module has taken the dial.",
    footer = {"", "Example:", "  ivs call test"})
public final class CallCommand implements Runnable {
  private static final Set<String> ECALLS = Set.of("test", "reconfiguration", "sos");

  @Spec private CommandSpec spec;
  @Mixin private final ConfigOption config = new ConfigOption();

  @Parameters(
      paramLabel = "WHAT",
      description =
          "test, reconfiguration or sos; a category (police, ambulance, fire, marine, mountain);"
              + " a URN such as urn:service:sos.gas; or a number.")
  private String what = "";

  @Option(
      names = {"-y", "--yes"},
      description = "At a terminal, do not ask before a real emergency call.")
  private boolean yes;

  @Override
  public void run() {
    String target = what.strip();
    String error =
        ECALLS.contains(target.toLowerCase(Locale.ROOT)) ? null : Destination.syntaxError(target);
    if (error != null) {
      throw Failure.badInput(error);
    }
    if (target.chars().anyMatch(Character::isISOControl)) {
      throw Failure.badInput("what to call must be on one line");
    }
    ControlClient unit = RunningUnit.of(config);
    if (!yes && atTerminal()) {
      confirm(unit.ask("plan " + target).getAsJsonObject());
    }
    JsonObject placed = unit.ask("call " + target).getAsJsonObject();
    spec.commandLine().getOut().print("Placed " + placed.get("description").getAsString() + ".\n");
  }

  // System.console() is also null when only the output is redirected, and someone is there then.
  private static boolean atTerminal() {
    try {
      String input = Files.readSymbolicLink(Path.of("/proc/self/fd/0")).toString();
      return input.startsWith("/dev/pts/")
          || input.startsWith("/dev/tty")
          || input.equals("/dev/console");
    } catch (IOException e) {
      return false;
    }
  }

  private void confirm(JsonObject plan) {
    if (!plan.get("emergency").getAsBoolean()) {
      return;
    }
    PrintWriter err = spec.commandLine().getErr();
    String description = plan.get("description").getAsString();
    err.print("This is " + description + ", and reaches the emergency services. Call? [y/N] ");
    err.flush();
    String answer;
    try {
      answer =
          new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).readLine();
    } catch (IOException e) {
      answer = null;
    }
    if (answer == null || !Set.of("y", "yes").contains(answer.strip().toLowerCase(Locale.ROOT))) {
      throw Failure.refused("no call was placed");
    }
  }
}
