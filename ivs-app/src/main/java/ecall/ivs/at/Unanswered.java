package ecall.ivs.at;

import ecall.ivs.at.Answer.Result;
import ecall.ivs.at.Command.Rank;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The commands and markers that have been written and not answered, oldest first. It decides which
 * of them a line belongs to. Modules answer in order, so all before that one were lost.
 */
final class Unanswered {
  private static final int MAX_EXCHANGES = 64;
  private static final Command MARKER = new Command("+CSQ", Rank.SIDE, 1_000, Command.UNHEEDED);

  private final Pace pace;
  private final List<Exchange> exchanges = new ArrayList<>();
  private @Nullable Exchange answering;
  private boolean strayAnswer;
  private boolean markerWorks;
  private long oldestSinceMs;
  private long markerAtMs = Long.MIN_VALUE / 2;

  Unanswered(Pace pace) {
    this.pace = pace;
  }

  void add(Command command, boolean afterIdle, long nowMs) {
    if (exchanges.isEmpty()) {
      oldestSinceMs = nowMs;
    }
    strayAnswer = false;
    exchanges.add(new Exchange(command, afterIdle, nowMs));
  }

  Command addMarker(long nowMs) {
    markerAtMs = nowMs;
    exchanges.add(new Exchange(MARKER, false, nowMs));
    return MARKER;
  }

  boolean full() {
    return exchanges.size() >= MAX_EXCHANGES;
  }

  /** Whether more than markers are unanswered. */
  boolean hasCommand() {
    return lastCommand() != null;
  }

  boolean hasUrgent() {
    Exchange last = lastCommand();
    return last != null && last.command.rank == Rank.URGENT;
  }

  boolean awaitsPrompt() {
    Exchange last = lastCommand();
    return last != null && last.awaitsPrompt();
  }

  /**
   * Whether the command in flight has a doubtful answer, or seems to be one of many that were lost.
   */
  boolean needsCheck(long nowMs) {
    Exchange last = lastCommand();
    if (last == null) {
      return false;
    }
    return last.isHeld() || (last.disturbed() && justAfterMarker(nowMs));
  }

  /** Markers are all alike. An answer this soon is probably the newest one's, and the rest lost. */
  private boolean justAfterMarker(long nowMs) {
    return nowMs - markerAtMs < AtChannel.SETTLE_MS;
  }

  /** Whether the command in flight is a long one that is aborted at once for this one. */
  boolean yieldsTo(Command next) {
    Exchange last = lastCommand();
    if (last == null || last.disturbed() || last.command.payload() != null) {
      return false;
    }
    boolean outranked =
        next.rank == Rank.URGENT || (next.rank == Rank.CALL && last.command.rank == Rank.SIDE);
    return outranked && pace.timeoutMs(last.command) > AtChannel.ABORTABLE_MS;
  }

  private @Nullable Exchange lastCommand() {
    for (int i = exchanges.size() - 1; i >= 0; i--) {
      if (exchanges.get(i).command != MARKER) {
        return exchanges.get(i);
      }
    }
    return null;
  }

  /** How long the module is left alone before a check. */
  long waitMs() {
    long longestMs = MARKER.timeoutMs;
    for (Exchange exchange : exchanges) {
      longestMs = Math.max(longestMs, pace.expectedMs(exchange.command));
      if (!exchange.disturbed()) {
        longestMs = Math.max(longestMs, pace.timeoutMs(exchange.command));
      }
    }
    return longestMs;
  }

  /** More is written behind these commands: for a check, or to make way for an urgent one. */
  void disturb(boolean forUrgent) {
    for (Exchange exchange : exchanges) {
      exchange.disturb(forUrgent);
    }
  }

  /** Whether the line has the name of a query in flight. */
  boolean asksFor(ResponseLine line) {
    Exchange last = lastCommand();
    return last != null && last.command.asks() && last.command.isNamed(line.name());
  }

  /** Takes a line that is no final code. False if it is unsolicited. */
  boolean takeLine(ResponseLine line, String text) {
    for (Exchange exchange : exchanges) {
      if (!ResultCodes.isNamed(line)) {
        if (exchange.command != MARKER && ResultCodes.isPlainText(line)) {
          exchange.add(text);
          return true;
        }
      } else if (ResultCodes.answers(line, exchange.command)) {
        exchange.add(text);
        // A report inside an answer may have the name of a later command.
        if (answering == null || exchanges.indexOf(exchange) < exchanges.indexOf(answering)) {
          answering = exchange;
        }
        return true;
      }
    }
    boolean stray = ResultCodes.isOnlyAnAnswer(line);
    strayAnswer |= stray;
    return stray;
  }

  /** Takes {@code OK} or an error. */
  void takeCode(Result code, String detail, long nowMs) {
    Exchange named = answering;
    boolean stray = strayAnswer && named == null;
    answering = null;
    strayAnswer = false;
    Exchange owner = named != null ? named : ownerOfBare(code);
    if (owner == null || stray) {
      holdDoubtful(code, detail, stray, nowMs);
      return;
    }
    markerWorks |= named != null && named.command.text.equals(MARKER.text);
    // If this command was lost, the code is that of the urgent one behind it.
    boolean contested = named == null && owner != lastCommand();
    end(owner, contested ? Answer.of(Result.SILENCE) : owner.answer(code, detail), nowMs);
  }

  private void holdDoubtful(Result code, String detail, boolean stray, long nowMs) {
    Exchange last = lastCommand();
    if (last == null) {
      return;
    }
    int behind = exchanges.indexOf(last) + 1;
    if (last.isHeld() && !stray && !markerWorks && behind < exchanges.size()) {
      end(exchanges.get(behind), Answer.of(code), nowMs); // This module gives the marker no line.
    } else {
      last.hold(code, detail);
    }
  }

  private @Nullable Exchange ownerOfBare(Result code) {
    for (Exchange exchange : exchanges) {
      boolean fits =
          code == Result.OK
              ? !ResultCodes.alwaysHasLine(exchange.command) && !exchange.awaitsPrompt()
              : exchange.command != MARKER || !markerWorks;
      if (fits) {
        return exchange;
      }
    }
    return null;
  }

  /** Takes {@code NO CARRIER} or its like. False if no dial is in flight. */
  boolean takeCallCode(Result code, long nowMs) {
    Exchange last = lastCommand();
    if (last == null || !last.command.startsCall()) {
      return false;
    }
    if (last.aborted()) {
      end(last, Answer.of(code), nowMs);
    } else {
      // It may be the end of an earlier call or a data session, with the dial's OK still to come.
      if (last.checked()) {
        pace.dialAborted();
      }
      last.hold(code, "");
    }
    return true;
  }

  /** Returns what to write at the prompt: nothing if an ESC is already on its way there. */
  String prompted(long nowMs) {
    Exchange loading = lastCommand();
    if (loading == null) {
      return "";
    }
    List<Exchange> lost = removeBefore(loading);
    String payload = loading.takePayload();
    oldestSinceMs = nowMs;
    endAsLost(lost, nowMs);
    return payload;
  }

  private void end(Exchange owner, Answer answer, long nowMs) {
    List<Exchange> lost = removeBefore(owner);
    exchanges.remove(0);
    answering = answering == owner ? null : answering;
    if (owner.command != MARKER || !justAfterMarker(nowMs)) {
      pace.answered(owner.command, nowMs - Math.max(oldestSinceMs, owner.writtenAtMs));
    }
    oldestSinceMs = nowMs;
    if (owner.command.startsCall() && owner.checked() && !owner.isHeld()) {
      pace.dialAborted(); // V.250 lets an aborted dial end in OK, too.
    }
    Exchange waiting = lastCommand();
    if (waiting != null) {
      waiting.dropHeld(); // It came before the module had reached that command.
    }
    endAsLost(lost, nowMs);
    owner.end(answer, nowMs);
  }

  private List<Exchange> removeBefore(Exchange owner) {
    int count = exchanges.indexOf(owner);
    if (count == 0) {
      return List.of();
    }
    List<Exchange> lost = new ArrayList<>(exchanges.subList(0, count));
    exchanges.subList(0, count).clear();
    answering = lost.contains(answering) ? null : answering;
    return lost;
  }

  private void endAsLost(List<Exchange> lost, long nowMs) {
    for (Exchange exchange : lost) {
      if (exchange.checked() && !exchange.isHeld()) {
        pace.lost(exchange.command, exchange.afterIdle);
      }
      exchange.end(exchange.heldOrSilence(), nowMs);
    }
  }

  /** Ends each command in silence. They keep their places, since their answers may yet come. */
  void abandon(long nowMs) {
    markerWorks = false;
    disturb(true);
    for (Exchange exchange : new ArrayList<>(exchanges)) {
      exchange.end(Answer.of(Result.SILENCE), nowMs);
    }
  }

  void clear() {
    exchanges.clear();
    answering = null;
    strayAnswer = false;
  }
}
