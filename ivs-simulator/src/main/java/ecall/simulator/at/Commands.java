package ecall.simulator.at;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** What a module knows, by {@link Command#form}. A handler refuses by throwing {@link Refusal}. */
public final class Commands {
  private final Map<String, Function<Command, List<String>>> handlers = new HashMap<>();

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

  List<String> execute(Command command) {
    Function<Command, List<String>> handler = handlers.get(command.form());
    if (handler == null) {
      throw Refusal.error();
    }
    return handler.apply(command);
  }
}
