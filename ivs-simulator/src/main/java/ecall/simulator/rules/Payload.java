package ecall.simulator.rules;

import ecall.simulator.car.Frame;
import ecall.vehicle.dbc.Message;
import ecall.vehicle.dbc.Signal;
import ecall.vehicle.e2e.E2eCheck;
import ecall.vehicle.rule.Input;
import ecall.vehicle.rule.Reception;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** One frame's worth of signal values. A multiplexed message may need several. */
final class Payload {
  private final Reception reception;
  private final byte[] data;

  private Payload(Reception reception, byte[] data) {
    this.reception = reception;
    this.data = data;
  }

  /** Payloads that between them carry each value of this message. */
  static List<Payload> of(Reception reception, Map<Input, Long> values) {
    Message message = reception.message();
    List<Input> inputs =
        values.keySet().stream().filter(input -> input.message().equals(message)).toList();
    int length = Math.max(message.length(), reception.e2e().map(E2eCheck::bytesNeeded).orElse(0));
    for (Signal signal : message.signals()) {
      length = Math.max(length, signal.bytesNeeded());
    }
    List<Payload> payloads = new ArrayList<>();
    for (Input first : inputs) {
      byte[] data = new byte[Math.min(length, ecall.vehicle.can.Frame.MAX_LENGTH)];
      first.signal().write(values.getOrDefault(first, 0L), data);
      for (Input input : inputs) {
        // The first signal has chosen the multiplexers' values. Whatever they select goes along.
        if (input.signal().presentIn(ecall.vehicle.can.Frame.of(0, false, data))) {
          input.signal().write(values.getOrDefault(input, 0L), data);
        }
      }
      if (payloads.stream().noneMatch(other -> Arrays.equals(other.data, data))) {
        payloads.add(new Payload(reception, data));
      }
    }
    return payloads;
  }

  Frame frame(int counter) {
    byte[] sealed = data.clone();
    reception.e2e().ifPresent(check -> check.protect(sealed, counter));
    return new Frame(reception.message().id(), reception.message().extended(), sealed);
  }
}
