package ecall.ivs.at;

import ecall.ivs.at.Answer.Result;
import ecall.ivs.at.Command.Rank;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/**
 * Writes one command at a time, and sorts what comes back into answers and unsolicited codes.
 *
 * <p>A late answer is still the command's answer, so a time-out ends nothing. It starts a check:
 * ESC, a short pause, and a marker, which is a query whose answer is easy to recognise. Modules
 * answer in order. If the marker's answer comes first, the command was lost. If nothing at all
 * comes for longer than any answer takes, the module is silent.
 *
 * <p>Only an urgent command is written while another awaits its answer.
 */
public final class AtChannel {
  public static final long NEVER = Long.MAX_VALUE;

  /** A command with a longer time-out is aborted when a more important one needs the port. */
  public static final long ABORTABLE_MS = 5_000;

  /** The slowest answers that makers document take 15 s. */
  public static final long SLOWEST_ANSWER_MS = 17_000;

  static final long URGENT_WAIT_MS = 500;
  static final long SETTLE_MS = 250;

  /** V.250 5.6.1 gives a module 125 ms to act on an abort. A sleeping UART wakes in that time. */
  static final long ESCAPE_PAUSE_MS = 150;

  private static final long FIRST_RECHECK_MS = 2_000;
  private static final long LATER_RECHECK_MS = 4_000;
  private static final long IDLE_MS = 1_000;
  private static final long DATA_MODE_GUARD_MS = 1_500;
  private static final int CHECKS_BEFORE_DATA_MODE = 2;
  private static final String ESCAPE = "\u001B";

  /** The module's port. A write never waits and never fails. */
  public interface Port {
    void write(byte[] bytes);
  }

  /** What the channel hears besides answers. All text is printable ASCII. */
  public interface Listener {
    void unsolicited(ResponseLine line, long nowMs);

    /** Offers a line before it is sorted. True takes it as a report of the maker's own. */
    default boolean report(String text, long nowMs) {
      return false;
    }

    /** The module has printed one of its start-up words, which may come long after the start. */
    default void banner(long nowMs) {}

    /** The module has echoed a command. */
    default void echoed() {}

    /** The module has answered nothing for too long. Its commands end just after this. */
    default void silent(long nowMs) {}
  }

  /** What was written last, if the line must stay quiet after it. */
  private enum Pause {
    NONE,
    AFTER_ESCAPE,
    AFTER_PLUSES
  }

  private final Port port;
  private final Listener listener;
  private final LineSplitter splitter = new LineSplitter();
  private final CommandQueue queue = new CommandQueue();
  private final Pace pace = new Pace();
  private final Unanswered unanswered = new Unanswered(pace);
  private Pause pause = Pause.NONE;
  private long writtenAtMs;
  private long quietSinceMs;
  private long urgentSinceMs = NEVER;
  private long earlyCheckAtMs = NEVER;
  private long silentAtMs = NEVER;
  private int checks;
  private boolean responsive;
  private boolean delivering;

  public AtChannel(Port port, Listener listener) {
    this.port = port;
    this.listener = listener;
  }

  /** Starts on a port that has just been opened, which may have been left at a prompt. */
  public void opened(long nowMs) {
    splitter.clear();
    unanswered.clear();
    startWaiting(nowMs);
    pause = Pause.NONE;
    responsive = false;
    write(ESCAPE, nowMs);
  }

  /** Queues the command. If the queue is full, its answer is {@code DROPPED} at once. */
  public void send(Command command, long nowMs) {
    if (command.rank == Rank.URGENT && !queue.hasUrgent()) {
      urgentSinceMs = nowMs;
    }
    if (queue.add(command)) {
      tick(nowMs);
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
    List<Command> dropped = queue.drain();
    pace.moduleRestarted();
    checkSoon(nowMs);
    unanswered.abandon(nowMs);
    for (Command command : dropped) {
      command.then.answered(Answer.of(Result.DROPPED), nowMs);
    }
  }

  /** Finds out without delay whether the command in flight was lost. */
  public void checkSoon(long atMs) {
    if (unanswered.hasCommand()) {
      earlyCheckAtMs = Math.min(earlyCheckAtMs, atMs);
    }
  }

  /** Whether an urgent command is queued or in flight. */
  public boolean hasUrgent() {
    return queue.hasUrgent() || unanswered.hasUrgent();
  }

  /** Whether the module has answered since the port was opened, and since it was last silent. */
  public boolean responsive() {
    return responsive;
  }

  public void received(byte[] bytes, int count, long nowMs) {
    delivering = true;
    try {
      for (int i = 0; i < count; i++) {
        String text = splitter.accept(bytes[i], nowMs);
        if (text != null) {
          sort(text, nowMs);
        } else if (unanswered.awaitsPrompt() && splitter.takePrompt()) {
          startWaiting(nowMs);
          write(unanswered.prompted(nowMs), nowMs);
        }
      }
    } finally {
      delivering = false;
    }
    // Only now: what came in the same read cannot be the answer to a command not yet written.
    tick(nowMs);
  }

  private void sort(String text, long nowMs) {
    if (ResultCodes.isEcho(text)) {
      listener.echoed();
      return;
    }
    ResponseLine line = ResponseLine.parse(ResultCodes.verbose(text));
    Result code = ResultCodes.finalCode(line);
    if (code != null) {
      ended(code, line, nowMs);
      return;
    }
    boolean reported = !unanswered.asksFor(line) && listener.report(text, nowMs);
    if (reported || unanswered.takeLine(line, text)) {
      return;
    }
    if (ResultCodes.isFirstBanner(line)) {
      checkSoon(nowMs);
    }
    if (ResultCodes.isBanner(line)) {
      listener.banner(nowMs);
    } else {
      listener.unsolicited(line, nowMs);
    }
  }

  private void ended(Result code, ResponseLine line, long nowMs) {
    if (!code.endsCall()) {
      responsive = true;
      pause = pause == Pause.AFTER_ESCAPE ? Pause.NONE : pause;
      startWaiting(nowMs);
      unanswered.takeCode(code, line.text(0), nowMs);
    } else if (!unanswered.takeCallCode(code, nowMs)) {
      listener.unsolicited(line, nowMs);
    }
    if (checks == 0 && unanswered.needsCheck(nowMs)) {
      checkSoon(nowMs + SETTLE_MS);
    }
  }

  private void startWaiting(long nowMs) {
    quietSinceMs = nowMs;
    earlyCheckAtMs = NEVER;
    silentAtMs = NEVER;
    checks = 0;
  }

  /** When {@link #tick} has something to do. */
  public long deadlineMs() {
    return switch (pause) {
      case AFTER_ESCAPE -> writtenAtMs + ESCAPE_PAUSE_MS;
      case AFTER_PLUSES -> writtenAtMs + DATA_MODE_GUARD_MS;
      case NONE -> unanswered.hasCommand() ? Math.min(silentAtMs, checkAtMs()) : NEVER;
    };
  }

  private long checkAtMs() {
    long recheckMs = checks == 0 ? 0 : checks == 1 ? FIRST_RECHECK_MS : LATER_RECHECK_MS;
    long atMs = Math.min(earlyCheckAtMs, quietSinceMs + Math.max(recheckMs, unanswered.waitMs()));
    Command next = queue.peek();
    if (next != null && unanswered.yieldsTo(next)) {
      return quietSinceMs;
    }
    return queue.hasUrgent() ? Math.min(atMs, urgentSinceMs + URGENT_WAIT_MS) : atMs;
  }

  /** Writes whatever is due. */
  public void tick(long nowMs) {
    if (delivering || ((pause != Pause.NONE || unanswered.hasCommand()) && nowMs < deadlineMs())) {
      return;
    }
    Pause over = pause;
    pause = Pause.NONE;
    if (over == Pause.AFTER_PLUSES) {
      write("\r", nowMs); // A module in command mode has taken them for the start of a line.
      escape(nowMs);
    } else if (!unanswered.hasCommand()) {
      writeNext(nowMs);
    } else if (over == Pause.AFTER_ESCAPE) {
      writeBehind(nowMs);
    } else if (nowMs >= silentAtMs) {
      giveUp(nowMs);
    } else if (!responsive && checks == CHECKS_BEFORE_DATA_MODE && !queue.hasUrgent()) {
      write("+++", nowMs);
      pause = Pause.AFTER_PLUSES;
    } else {
      escape(nowMs);
    }
  }

  private void writeNext(long nowMs) {
    if (queue.peek() == null) {
      return;
    }
    boolean idle = responsive && nowMs - writtenAtMs >= IDLE_MS;
    if (idle && pace.sleeps()) {
      escape(nowMs);
    } else {
      writeQueued(idle, nowMs);
    }
  }

  private void writeBehind(long nowMs) {
    if (unanswered.full()) {
      giveUp(nowMs);
    } else if (queue.hasUrgent()) {
      unanswered.disturb(true);
      writeQueued(false, nowMs);
    } else {
      checks++;
      quietSinceMs = nowMs;
      earlyCheckAtMs = NEVER;
      silentAtMs = Math.min(silentAtMs, nowMs + SLOWEST_ANSWER_MS);
      write(unanswered.addMarker(nowMs).line(), nowMs);
    }
  }

  private void writeQueued(boolean afterIdle, long nowMs) {
    Command next = Objects.requireNonNull(queue.poll());
    write(next.line(), nowMs);
    unanswered.add(next, afterIdle, nowMs);
    urgentSinceMs = nowMs;
    startWaiting(nowMs);
  }

  /** ESC leaves a prompt, aborts a command that allows it, and wakes a UART. */
  private void escape(long nowMs) {
    unanswered.disturb(queue.hasUrgent());
    write(ESCAPE, nowMs);
    pause = Pause.AFTER_ESCAPE;
  }

  private void giveUp(long nowMs) {
    responsive = false;
    delivering = true;
    try {
      listener.silent(nowMs);
      unanswered.abandon(nowMs);
    } finally {
      unanswered.clear();
      startWaiting(nowMs);
      delivering = false;
    }
    writeNext(nowMs);
  }

  private void write(String text, long nowMs) {
    if (!text.isEmpty()) {
      writtenAtMs = nowMs;
      port.write(text.getBytes(StandardCharsets.ISO_8859_1));
    }
  }
}
