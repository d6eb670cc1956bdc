package ecall.ivs.cli.bus;

import com.google.gson.stream.JsonWriter;
import ecall.vehicle.can.Frame;
import ecall.vehicle.can.Recording;
import ecall.vehicle.dbc.Message;
import ecall.vehicle.dbc.Signal;
import ecall.vehicle.text.Names;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Prints decoded frames, as JSON or as a table with one row for each signal. */
final class FramePrinter {
  private static final int NAME_WIDTH = 33;

  private final PrintWriter out;
  private final boolean raw;
  private final SignalText text = new SignalText();

  FramePrinter(PrintWriter out, boolean raw) {
    this.out = out;
    this.raw = raw;
  }

  void json(Recording recording, Message message, List<Signal> signals) throws IOException {
    Frame frame = recording.frame();
    StringWriter line = new StringWriter();
    JsonWriter json = new JsonWriter(line);
    json.setSerializeNulls(false);
    json.beginObject().name("line").value(recording.line());
    json.name("time").value(RecordingOptions.seconds(recording));
    json.name("channel").value(recording.channel());
    json.name("id").value(frame.hexId());
    json.name("message").value(message.name());
    json.name("signals").beginObject();
    List<Signal> named = new ArrayList<>();
    for (Signal signal : signals) {
      long bits = signal.raw(frame);
      String value = value(signal, bits);
      json.name(signal.name()).jsonValue(SignalText.isFinite(value) ? value : "null");
      if (signal.valueNames().containsKey(bits)) {
        named.add(signal);
      }
    }
    json.endObject().name("valueNames").beginObject();
    for (Signal signal : named) {
      json.name(signal.name()).value(signal.valueNames().get(signal.raw(frame)));
    }
    json.endObject().endObject();
    out.print(line.append('\n'));
  }

  void table(Recording recording, Message message, List<Signal> signals) {
    Frame frame = recording.frame();
    BigDecimal seconds = RecordingOptions.seconds(recording);
    StringBuilder rows = new StringBuilder();
    rows.append(seconds == null ? "line " + recording.line() : seconds.toPlainString());
    rows.append("  ").append(Names.printable(recording.channel())).append("  ").append(frame);
    rows.append("  ").append(Names.printable(message.name())).append('\n');
    for (Signal signal : signals) {
      long bits = signal.raw(frame);
      String name = Names.printable(signal.name());
      rows.append("  ").append(name).append(" ".repeat(Math.max(1, NAME_WIDTH - name.length())));
      rows.append(value(signal, bits));
      if (!raw && !signal.unit().isBlank()) {
        rows.append(' ').append(Names.printable(signal.unit()));
      }
      String valueName = signal.valueNames().get(bits);
      if (valueName != null) {
        rows.append("  ").append(Names.quote(valueName));
      }
      rows.append('\n');
    }
    out.print(rows);
  }

  private String value(Signal signal, long bits) {
    return raw ? SignalText.raw(signal, bits) : text.physical(signal, bits);
  }
}
