package ecall.simulator.at;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Reads command lines in any split, runs them, and writes the answers as V.250 frames them. */
public final class Interpreter {
  /** A longer line is answered with {@code ERROR}. */
  public static final int MAX_LINE_CHARS = 400;

  private static final char CTRL_Z = 0x1A;
  private static final char ESCAPE = 0x1B;
  private static final char BACKSPACE = 0x08;
  private static final Map<String, String> NUMERIC =
      Map.of("OK", "0", "RING", "2", "NO CARRIER", "3", "ERROR", "4", "BUSY", "7");

  /** The module around the interpreter. */
  public interface Host {
    /** Sends bytes to the port. */
    void write(String bytes);

    /** A line has arrived. Returns false for one that is to be answered {@code OK} unread. */
    boolean admit(String line);

    /** A line, or the text after a prompt, has been answered. */
    void answered(String line, List<String> answer);

    /** An unsolicited result code has been sent. */
    void reported(String line);
  }

  private final Host host;
  private final Commands commands = new Commands();
  private final IntSupplier cmee = commands.setting("+CMEE", 0, 2);
  private final StringBuilder input = new StringBuilder();
  private @Nullable Consumer<String> prompting;
  private boolean echo = true;
  private boolean verbose = true;
  private boolean quiet;

  public Interpreter(Host host) {
    this.host = host;
    commands.action("E", command -> echo = command.number(0, 0, 1) == 1);
    commands.action("V", command -> verbose = command.number(0, 0, 1) == 1);
    commands.action("Q", command -> quiet = command.number(0, 0, 1) == 1);
    for (String form : List.of("Z", "&F")) {
      commands.action(form, command -> resetFraming());
    }
    for (String form : List.of("X", "&C", "&D")) {
      commands.action(form, command -> command.number(0, 0, 4));
    }
  }

  private void resetFraming() {
    echo = true;
    verbose = true;
    quiet = false;
  }

  /** The table that the module adds its commands to. */
  public Commands commands() {
    return commands;
  }

  /** Answers the running command with a prompt. The text up to Ctrl-Z then goes to the reader. */
  public void prompt(Consumer<String> reader) {
    prompting = reader;
  }

  /** Sends an unsolicited result code. */
  public void report(String line) {
    host.write(framed(line));
    host.reported(line);
  }

  /** Takes one byte from the port. */
  public void receive(char c) {
    Consumer<String> reader = prompting;
    if (echo && c != CTRL_Z && c != ESCAPE) {
      host.write(String.valueOf(c));
    }
    if (reader != null && (c == CTRL_Z || c == ESCAPE)) {
      prompting = null;
      String text = takeInput();
      answer(text, lines -> reader.accept(text), c == ESCAPE);
    } else if (reader == null && c == '\r') {
      execute(takeInput());
    } else if (c == BACKSPACE) {
      input.setLength(Math.max(0, input.length() - 1));
    } else if (c >= ' ' && input.length() <= MAX_LINE_CHARS) {
      input.append(c);
    }
  }

  private String takeInput() {
    String text = input.toString();
    input.setLength(0);
    return text;
  }

  private void execute(String text) {
    // V.250 5.2.1: whatever comes before the prefix is not a command.
    int start = 0;
    while (!text.regionMatches(true, start, "AT", 0, 2)) {
      if (++start >= text.length()) {
        return;
      }
    }
    String line = text.substring(start);
    answer(
        line,
        lines -> {
          if (text.length() > MAX_LINE_CHARS) {
            throw Refusal.error();
          }
          if (host.admit(line)) {
            commands.execute(line.substring(2).strip(), lines);
          }
        },
        false);
  }

  private void answer(String line, Consumer<List<String>> work, boolean cancelled) {
    List<String> lines = new ArrayList<>();
    String result = "OK";
    try {
      if (!cancelled) {
        work.accept(lines);
      }
    } catch (Refusal refusal) {
      prompting = null;
      result = refusal.resultCode(cmee.getAsInt());
    }
    StringBuilder bytes = new StringBuilder();
    if (!lines.isEmpty()) {
      bytes.append(verbose ? "\r\n" : "").append(String.join("\r\n", lines)).append("\r\n");
    }
    bytes.append(prompting == null ? framed(result) : "\r\n> ");
    lines.add(prompting == null ? result : ">");
    host.write(bytes.toString());
    host.answered(line, lines);
  }

  private String framed(String code) {
    if (quiet) {
      return "";
    }
    if (verbose) {
      return "\r\n" + code + "\r\n";
    }
    return NUMERIC.containsKey(code) ? NUMERIC.get(code) + "\r" : code + "\r\n";
  }
}
