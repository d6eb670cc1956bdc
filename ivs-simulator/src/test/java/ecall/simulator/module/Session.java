package ecall.simulator.module;

import ecall.simulator.psap.Psap;
import ecall.simulator.psap.ReceivedMsd;
import ecall.simulator.timeline.Timeline;
import java.util.List;

/** A module on a fake clock, with its PSAP, as a program on the port sees it. */
final class Session {
  final Timeline timeline = new Timeline();
  final Psap psap = new Psap(timeline);
  final CellularModule module;

  private final StringBuilder output = new StringBuilder();
  private long nowMs;

  private Session(Dialect dialect) {
    module = new CellularModule(dialect, output::append, psap, timeline);
  }

  /** As it is after a start. */
  static Session fresh(Dialect dialect) {
    return new Session(dialect);
  }

  /** With echo off and numeric errors. */
  static Session setUp(Dialect dialect) {
    Session session = fresh(dialect);
    session.send("ATE0+CMEE=1");
    return session;
  }

  /** Writes bytes, and returns all that has come since the last look. */
  String raw(String bytes) {
    module.receive(bytes);
    String text = output.toString();
    output.setLength(0);
    return text;
  }

  List<String> send(String line) {
    return lines(raw(line + "\r"));
  }

  /** The lines that have come since the last look. */
  List<String> heard() {
    return lines(raw(""));
  }

  List<String> pass(long ms) {
    nowMs += ms;
    module.advanceTo(nowMs);
    return heard();
  }

  /** Dials, and lets the call connect and its MSD arrive. */
  List<String> connect(String dial) {
    send(dial);
    return pass(Calls.ANSWER_AFTER_MS + Ecall.TRANSFER_MS);
  }

  List<String> msdsAtPsap() {
    return psap.msds().stream().map(ReceivedMsd::hex).toList();
  }

  private static List<String> lines(String text) {
    return text.lines().filter(line -> !line.isEmpty()).toList();
  }
}
