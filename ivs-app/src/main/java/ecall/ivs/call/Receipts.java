package ecall.ivs.call;

import java.util.ArrayList;
import java.util.List;

/** Those who have asked for an eCall, and wait to hear whether the module takes its dial. */
final class Receipts {
  /** Whoever asked before these has long stopped waiting. */
  private static final int MAX_WAITING = 32;

  private final List<Receipt> waiting = new ArrayList<>();

  void add(Receipt receipt) {
    if (waiting.size() == MAX_WAITING) {
      waiting.remove(0).refused("the module has not taken the dial yet");
    }
    waiting.add(receipt);
  }

  void taken() {
    while (!waiting.isEmpty()) {
      waiting.remove(0).taken();
    }
  }

  void refused(String reason) {
    while (!waiting.isEmpty()) {
      waiting.remove(0).refused(reason);
    }
  }
}
