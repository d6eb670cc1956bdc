package ecall.ivs.cli.bus;

import ecall.vehicle.dbc.Signal;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

/** Writes values exactly: three steps of 0.1 are 0.3, and 64 bits lose no digit. */
final class SignalText {
  private final Map<Double, BigDecimal> decimals = new HashMap<>();

  /** The value before its factor and offset. A float may give NaN or Infinity. */
  static String raw(Signal signal, long raw) {
    return switch (signal.type()) {
      case SIGNED -> Long.toString(raw);
      case UNSIGNED -> Long.toUnsignedString(raw);
      case FLOAT ->
          signal.length() == Float.SIZE
              ? Float.toString((float) signal.number(raw))
              : Double.toString(signal.number(raw));
    };
  }

  String physical(Signal signal, long raw) {
    if (signal.factor() == 1 && signal.offset() == 0) {
      return raw(signal, raw);
    }
    if (signal.type() == Signal.Type.FLOAT) {
      return Double.toString(signal.physical(raw));
    }
    return (raw >= 0 ? BigDecimal.valueOf(raw) : new BigDecimal(raw(signal, raw)))
        .multiply(decimals.computeIfAbsent(signal.factor(), BigDecimal::valueOf))
        .add(decimals.computeIfAbsent(signal.offset(), BigDecimal::valueOf))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Whether JSON has a number for the text. */
  static boolean isFinite(String value) {
    return !value.equals("NaN") && !value.endsWith("Infinity");
  }
}
