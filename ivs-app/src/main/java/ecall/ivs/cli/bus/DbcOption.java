package ecall.ivs.cli.bus;

import ecall.ivs.failure.Failure;
import ecall.vehicle.dbc.Dbc;
import ecall.vehicle.dbc.Flaw;
import ecall.vehicle.dbc.Message;
import ecall.vehicle.text.Names;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;

/** The {@code --dbc} option, as a picocli mixin. */
final class DbcOption {
  private static final int MAX_FLAWS_SHOWN = 20;

  @Option(names = "--dbc", required = true, paramLabel = "FILE", description = "The DBC file.")
  private Path file = Path.of("");

  /** Reads the file, and prints what is wrong with it. */
  Dbc read(PrintWriter err) {
    Dbc dbc;
    try {
      dbc = Dbc.read(file);
    } catch (IOException e) {
      throw Failure.badInput(Names.printable(String.valueOf(e.getMessage())));
    }
    dbc.warnings().forEach(warning -> err.println(Names.printable(warning)));
    List<Flaw> flaws = dbc.flaws();
    for (Flaw flaw : flaws.subList(0, Math.min(flaws.size(), MAX_FLAWS_SHOWN))) {
      err.println(Names.printable(flaw + "; left out"));
    }
    if (flaws.size() > MAX_FLAWS_SHOWN) {
      err.println("and " + (flaws.size() - MAX_FLAWS_SHOWN) + " more lines of the DBC file");
    }
    if (dbc.messageNames().isEmpty()) {
      err.println(name() + " defines no message");
    }
    return dbc;
  }

  /** The messages of that name. There is at least one. */
  List<Message> named(Dbc dbc, String message) {
    List<Message> found = dbc.named(message);
    if (found.isEmpty()) {
      String hint = Names.suggestion(message, dbc.messageNames());
      throw Failure.badInput(name() + " has no message " + Names.quote(message) + hint);
    }
    return found;
  }

  String name() {
    return Names.printable(file.toString());
  }
}
