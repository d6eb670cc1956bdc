package ecall.simulator.at;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a module knows, by {@link Command#form}. A handler refuses by throwing {@link Refusal}. */
public final class Commands {
  private final Map<String, Function<Command, List<String>>> handlers = new HashMap<>();

  // For commands of any syntax. Each is matched against the whole line, less its AT.
  private final Map<Pattern, Consumer<Matcher>> wholeLines = new LinkedHashMap<>();
  private final Map<Pattern, Function<Matcher, List<String>>> fallbacks = new LinkedHashMap<>();

  /** A line that answers with {@code OK} alone. It goes ahead of the commands by form. */
  public void wholeLine(Pattern line, Consumer<Matcher> handler) {
    wholeLines.put(line, handler);
  }

  /** A line that is answered like this if the commands by form refuse it. */
  public void fallback(Pattern line, Function<Matcher, List<String>> handler) {
    fallbacks.put(line, handler);
  }

  /** A command that answers with any number of lines. */
  public void lines(String form, Function<Command, List<String>> handler) {
    handlers.put(form, handler);
  }

  /** A command that answers with one line. */
  public void line(String form, Supplier<String> handler) {
    lines(form, command -> List.of(handler.get()));
  }

  /** A command that answers with {@code OK} alone. */
  public void action(String form, Consumer<Command> handler) {
    lines(
        form,
        command -> {
          handler.accept(command);
          return List.of();
        });
  }

  /** A parameter from 0 to {@code most}, in its set, read and test forms. */
  public IntSupplier setting(String name, int initial, int most) {
    int[] value = {initial};
    action(name + "=", command -> value[0] = command.number(0, 0, most));
    line(name + "?", () -> name + ": " + value[0]);
    line(name + "=?", () -> name + (most == 1 ? ": (0,1)" : ": (0-" + most + ")"));
    return () -> value[0];
  }

  /** Runs a line, less its {@code AT}, and adds the information lines to the answer. */
  void execute(String line, List<String> answer) {
    for (Map.Entry<Pattern, Consumer<Matcher>> each : wholeLines.entrySet()) {
      Matcher match = each.getKey().matcher(line);
      if (match.matches()) {
        each.getValue().accept(match);
        return;
      }
    }
    try {
      for (Command command : Command.parse(line)) {
        answer.addAll(execute(command));
      }
    } catch (Refusal refusal) {
      answer.addAll(fallBack(line, refusal));
    }
  }

  private List<String> fallBack(String line, Refusal refusal) {
    for (Map.Entry<Pattern, Function<Matcher, List<String>>> each : fallbacks.entrySet()) {
      Matcher match = each.getKey().matcher(line);
      if (match.matches()) {
        return each.getValue().apply(match);
      }
    }
    throw refusal;
  }

  private List<String> execute(Command command) {
    Function<Command, List<String>> handler = handlers.get(command.form());
    if (handler == null) {
      throw Refusal.error();
    }
    return handler.apply(command);
  }
}
