package ecall.ivs.at;

import ecall.ivs.at.Answer.Result;
import ecall.ivs.at.Command.Rank;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes one command at a time, and sorts what comes back into answers and unsolicited codes.
 *
 * <p>After a time-out the channel is out of step: the answer may still come. It then asks a
 * question whose answer it can recognise, and discards all before that. Only an urgent command is
 * written while out of step, and its answer is the last final code of a short wait.
 */
public final class AtChannel {
  public static final long NEVER = Long.MAX_VALUE;

  /** A command with a longer time-out is aborted when an urgent one needs the port. */
  public static final long ABORTABLE_MS = 5_000;

  static final long URGENT_WAIT_MS = 700;
  static final long SETTLE_MS = 250;
  static final long PROBE_TIMEOUT_MS = 1_000;
  private static final int WARY_EXCHANGES = 4;
  private static final List<String> PROBES = List.of("+CSQ", "+CREG?", "+COPS?");
  private static final byte[] ESCAPE = {0x1B};

  /** The module's port. A write never waits and never fails. */
  public interface Port {
    void write(byte[] bytes);
  }

  /** What the channel hears besides answers. */
  public interface Listener {
    void unsolicited(Line line, long nowMs);

    /** The module has said that it has just started. */
    default void banner(long nowMs) {}

    /** The module has echoed a command. */
    default void echoed() {}
  }

  private final Port port;
  private final Listener listener;
  private final LineSplitter splitter = new LineSplitter();
  private final CommandQueue queue = new CommandQueue();
  private @Nullable Exchange exchange;
  private boolean outOfStep;
  private boolean strayAnswer;
  private boolean receiving;
  private int waryFor;
  private String abandoned = "";
  private int probes;
  private int silences;
  private long urgentSinceMs;

  public AtChannel(Port port, Listener listener) {
    this.port = port;
    this.listener = listener;
  }

  /** Queues the command. If the queue is full, its answer is {@code DROPPED} at once. */
  public void send(Command command, long nowMs) {
    if (command.rank == Rank.URGENT && !queue.hasUrgent()) {
      urgentSinceMs = nowMs;
      if (exchange != null && exchange.command.timeoutMs > ABORTABLE_MS) {
        port.write(ESCAPE); // V.250 5.6.1: any character aborts a command that allows it.
      }
    }
    if (queue.add(command)) {
      writeNext(nowMs);
    } else {
      command.then.answered(Answer.of(Result.DROPPED), nowMs);
    }
  }

  /** Takes a command out of the queue, without an answer. False if it has been written. */
  public boolean withdraw(Command command) {
    return queue.remove(command);
  }

  /** Ends every command, because the module has restarted or its port is gone. */
  public void reset(long nowMs) {
    Exchange cut = exchange;
    List<Command> dropped = queue.drain();
    exchange = null;
    outOfStep = false;
    strayAnswer = false;
    silences = 0;
    if (cut != null) {
      // It may have been written just after the restart, and then it is still answered.
      abandon(cut);
      cut.command.then.answered(Answer.of(Result.SILENCE), nowMs);
    }
    for (Command command : dropped) {
      command.then.answered(Answer.of(Result.DROPPED), nowMs);
    }
  }

  /** Starts on a port that has just been opened. */
  public void opened() {
    splitter.clear();
    outOfStep = false;
  }

  /** Frees a module that is still at a prompt, where it takes each command for more payload. */
  public void escape() {
    port.write(ESCAPE);
  }

  /** Whether an urgent command is queued or in flight. */
  public boolean hasUrgent() {
    return queue.hasUrgent() || (exchange != null && exchange.command.rank == Rank.URGENT);
  }

  /** How many commands in a row have had no final code. */
  public int silences() {
    return silences;
  }

  public void received(byte[] bytes, int count, long nowMs) {
    receiving = true;
    try {
      for (int i = 0; i < count; i++) {
        String text = splitter.accept(bytes[i]);
        if (text != null) {
          sort(text, nowMs);
        } else if (exchange != null && exchange.awaitsPrompt() && splitter.takePrompt()) {
          port.write(exchange.takePayload());
        }
      }
    } finally {
      receiving = false;
    }
    // Only now: what came in the same read cannot be the answer to a command not yet written.
    writeNext(nowMs);
  }

  /** When {@link #tick} has something to do. */
  public long deadlineMs() {
    if (exchange == null) {
      return NEVER;
    }
    return Math.min(
        exchange.deadlineMs, queue.hasUrgent() ? urgentSinceMs + URGENT_WAIT_MS : NEVER);
  }

  public void tick(long nowMs) {
    Exchange overdue = exchange;
    if (overdue == null || nowMs < deadlineMs()) {
      writeNext(nowMs);
      return;
    }
    Answer held = overdue.held;
    if (held == null) {
      silences++;
      abandon(overdue);
      if (overdue.command.payload() != null) {
        escape();
      }
    } else if (overdue.probe) {
      outOfStep = false;
    }
    finish(overdue, held == null ? Answer.of(Result.SILENCE) : held, nowMs);
    writeNext(nowMs);
  }

  private void abandon(Exchange unanswered) {
    outOfStep = true;
    waryFor = WARY_EXCHANGES;
    abandoned = unanswered.command.text;
  }

  private void sort(String text, long nowMs) {
    if (ResultCodes.isEcho(text)) {
      listener.echoed();
      return;
    }
    Line line = Line.parse(ResultCodes.verbose(text));
    Result code = ResultCodes.finalCode(line);
    if (code != null) {
      ended(code, line, nowMs);
    } else if (exchange != null && ResultCodes.answers(line, exchange.command)) {
      exchange.add(text);
    } else if (ResultCodes.isBanner(line)) {
      listener.banner(nowMs);
    } else if (ResultCodes.isOnlyAnAnswer(line)) {
      strayAnswer = waryFor > 0;
    } else {
      listener.unsolicited(line, nowMs);
    }
  }

  private void ended(Result code, Line line, long nowMs) {
    Exchange current = exchange;
    boolean ofCall = code != Result.OK && code != Result.ERROR && code != Result.CME_ERROR;
    if (ofCall && (current == null || !current.command.startsCall())) {
      listener.unsolicited(line, nowMs);
      return;
    }
    silences = 0;
    boolean stray = strayAnswer;
    strayAnswer = false;
    if (current == null || (stray && !current.hasLines())) {
      return;
    }
    boolean second = current.held != null;
    Answer answer = current.answer(code, line.text(0));
    if (current.probe) {
      outOfStep = answer.line(ResultCodes.nameOf(current.command.text)) == null;
    }
    // NO CARRIER may be the end of an earlier call, with the dial's own OK still to come.
    if (ofCall || (outOfStep && (current.probe || !second))) {
      current.held = answer;
      current.deadlineMs = nowMs + SETTLE_MS;
    } else {
      finish(current, answer, nowMs);
    }
  }

  private void finish(Exchange done, Answer answer, long nowMs) {
    exchange = null;
    if (!outOfStep && waryFor > 0) {
      waryFor--;
    }
    done.command.then.answered(answer, nowMs);
  }

  private void writeNext(long nowMs) {
    if (exchange != null || receiving) {
      return;
    }
    boolean probe = outOfStep && !queue.hasUrgent();
    Command next = probe ? probe() : queue.poll();
    if (next != null) {
      exchange = new Exchange(next, probe, nowMs);
      urgentSinceMs = nowMs;
      strayAnswer = false;
      port.write(next.bytes());
    }
  }

  // In turn, since a module may lack one; and never the command whose answer is overdue.
  private Command probe() {
    if (PROBES.get(probes).equals(abandoned)) {
      probes = (probes + 1) % PROBES.size();
    }
    return new Command(PROBES.get(probes), Rank.SIDE, PROBE_TIMEOUT_MS, Command.UNHEEDED);
  }
}
