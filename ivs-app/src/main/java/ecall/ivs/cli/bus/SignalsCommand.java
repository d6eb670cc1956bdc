package ecall.ivs.cli.bus;

import ecall.ivs.cli.bus.SignalSuggestions.Kind;
import ecall.ivs.failure.Failure;
import ecall.vehicle.dbc.Dbc;
import ecall.vehicle.rule.Input;
import ecall.vehicle.text.Names;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ivs bus signals}. */
@Command(
    name = "signals",
    description = {
      "List or search a DBC file's signals, or suggest some for each kind of rule.",
      "Exits 1 if it finds none."
    },
    footer = {
      "",
      "Examples:",
      "  ivs bus signals --dbc vehicle.dbc --suggest",
      "  ivs bus signals --dbc vehicle.dbc belt driver"
    })
final class SignalsCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private final DbcOption file = new DbcOption();

  @Option(names = "--suggest", description = "List the likeliest signals for each kind of rule.")
  private boolean suggest;

  @Parameters(
      paramLabel = "WORD",
      description = "Only signals with these words in their name, values, comment or sender.")
  private List<String> words = new ArrayList<>();

  @Override
  public void run() {
    Dbc dbc = file.read(spec.commandLine().getErr());
    if (suggest) {
      suggest(new SignalSuggestions(dbc));
    } else {
      list(
          dbc.messages().stream()
              .flatMap(message -> message.signals().stream().map(each -> new Input(message, each)))
              .toList());
    }
  }

  private void list(List<Input> all) {
    List<Input> found = all.stream().filter(input -> wordsIn(input) == words.size()).toList();
    if (found.isEmpty()) {
      found = all.stream().filter(input -> wordsIn(input) > 0).toList();
      if (found.isEmpty()) {
        String asked = words.isEmpty() ? "" : " with " + Names.quote(String.join(" ", words));
        throw Failure.refused(file.name() + " has no signal" + asked);
      }
      spec.commandLine().getErr().println("No signal has all of the words. These have some:");
    }
    found.forEach(input -> spec.commandLine().getOut().print(SignalLine.of(input) + "\n"));
  }

  private void suggest(SignalSuggestions suggestions) {
    PrintWriter out = spec.commandLine().getOut();
    int total = 0;
    for (Kind kind : Kind.values()) {
      List<Input> found =
          suggestions.of(kind).stream().filter(input -> wordsIn(input) == words.size()).toList();
      out.print(kind.table() + (found.isEmpty() ? ": nothing found\n" : "\n"));
      found.stream()
          .limit(SignalSuggestions.MAX_SHOWN)
          .forEach(input -> out.print("  " + SignalLine.of(input) + "\n"));
      if (found.size() > SignalSuggestions.MAX_SHOWN) {
        int more = found.size() - SignalSuggestions.MAX_SHOWN;
        out.print("  and " + more + " more; add a word to narrow the list\n");
      }
      total += found.size();
    }
    if (total == 0) {
      throw Failure.refused(
          "no signal of " + file.name() + " looks fit for a rule; it may describe another bus");
    }
  }

  private long wordsIn(Input input) {
    String text =
        String.join(
                "\n",
                input.name(),
                input.signal().comment(),
                String.join("\n", input.signal().valueNames().values()),
                input.message().sender(),
                input.message().comment())
            .toLowerCase(Locale.ROOT);
    return words.stream().filter(word -> text.contains(word.toLowerCase(Locale.ROOT))).count();
  }
}
