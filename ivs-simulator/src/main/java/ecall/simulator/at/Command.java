package ecall.simulator.at;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One command of a line.
 *
 * @param form its name and form in upper case: {@code +CSQ}, {@code +CECN=}, {@code +CECN?}, {@code
 *     +CECN=?}, {@code E} or {@code S0=}
 * @param arguments without their quotes
 */
public record Command(String form, List<String> arguments) {
  private static final Pattern SYNTAX =
      Pattern.compile(
          " *(?:(?<extended>[+#$^%*][A-Z0-9_]+ *(?:=\\?|\\?|=)?)(?<list>(?:\"[^\"]*+\"|[^\";]++)*+)"
              + "|D(?<number>.*)"
              + "|(?<basic>S\\d+[=?]|&?[A-Z])(?<value>\\d*)) *;?",
          Pattern.CASE_INSENSITIVE);

  /** Splits what follows the {@code AT} (V.250 5.2 to 5.4). */
  static List<Command> parse(String line) {
    List<Command> commands = new ArrayList<>();
    Matcher next = SYNTAX.matcher(line);
    for (int at = 0; at < line.length(); at = next.end()) {
      if (!next.region(at, line.length()).lookingAt()) {
        throw Refusal.error();
      }
      if (next.group("extended") != null) {
        Command command = of(next.group("extended"), next.group("list"));
        if (!command.form.endsWith("=") && !command.arguments.isEmpty()) {
          throw Refusal.error();
        }
        commands.add(command);
      } else if (next.group("basic") != null) {
        commands.add(of(next.group("basic"), next.group("value")));
      } else {
        commands.add(new Command("D", List.of(next.group("number").replace(" ", ""))));
      }
    }
    return commands;
  }

  private static Command of(String form, String list) {
    List<String> arguments = new ArrayList<>();
    StringBuilder argument = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < list.length(); i++) {
      char c = list.charAt(i);
      if (c == '"') {
        quoted = !quoted;
      } else if (c == ',' && !quoted) {
        arguments.add(argument.toString());
        argument.setLength(0);
      } else if (quoted || c != ' ') {
        argument.append(c);
      }
    }
    if (!list.isBlank()) {
      arguments.add(argument.toString());
    }
    return new Command(form.replace(" ", "").toUpperCase(Locale.ROOT), List.copyOf(arguments));
  }

  /** An argument; empty where it was left out. */
  public String text(int index) {
    return index < arguments.size() ? arguments.get(index) : "";
  }

  /** A numeric argument, which is refused outside this range. One that was left out is 0. */
  public int number(int index, int least, int most) {
    String text = text(index);
    int value = text.matches("[0-9]{0,9}") ? Integer.parseInt("0" + text) : -1;
    if (value < least || value > most) {
      throw Refusal.of(Refusal.Cause.INCORRECT_PARAMETERS);
    }
    return value;
  }
}
