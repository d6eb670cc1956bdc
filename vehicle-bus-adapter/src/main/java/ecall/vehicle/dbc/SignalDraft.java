package ecall.vehicle.dbc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A signal while its statements, which lie all over the file, are being read. */
final class SignalDraft {
  private static final int MAX_START_BIT = 8 * Short.MAX_VALUE;

  final int line;
  final String shortName;
  final Map<Long, String> valueNames = new LinkedHashMap<>();

  /** The multiplexer's values that select this signal: pairs of lowest and highest. */
  final List<Long> ranges = new ArrayList<>();

  String name;
  int startBit;
  int length;
  boolean bigEndian;
  Signal.Type type = Signal.Type.UNSIGNED;
  double factor;
  double offset;
  String unit = "";
  String comment = "";
  boolean sharesName;
  boolean isMultiplexer;
  @Nullable String multiplexerName;
  boolean spoiled;
  @Nullable Signal built;

  SignalDraft(int line, String name) {
    this.line = line;
    this.shortName = name;
    this.name = name;
  }

  /** Reads what follows the name, as in {@code m2M : 8|4@1+ (0.5,-40) [0|0] "km/h"}. */
  void readLayout(Cursor words) throws Malformed {
    if (words.take('m')) {
      isMultiplexer = !words.atNumber(); // Some files mark the multiplexer with a bare "m".
      if (!isMultiplexer) {
        long value = words.natural("a multiplexer value", Long.MAX_VALUE / 16);
        ranges.add(value);
        ranges.add(value);
      }
    }
    isMultiplexer |= words.take('M');
    words.expect(':');
    startBit = (int) words.natural("the start bit", MAX_START_BIT);
    words.expect('|');
    length = (int) words.natural("the length in bits", Long.SIZE);
    if (length == 0) {
      throw new Malformed("the length in bits is 0");
    }
    words.expect('@');
    bigEndian = words.natural("the byte order", 1) == 0;
    if (words.take('-')) {
      type = Signal.Type.SIGNED;
    } else if (!words.take('+')) {
      throw words.expected("'+' or '-'");
    }
    words.expect('(');
    factor = words.decimal("the factor");
    words.expect(',');
    offset = words.decimal("the offset");
    words.expect(')');
    if (!Double.isFinite(factor) || !Double.isFinite(offset)) {
      throw new Malformed("the factor or the offset is too large");
    }
    // The stated range is wrong too often to be used, and the unit is only shown.
    while (words.peek() != '"' && words.peek() != 0) {
      words.take(words.peek());
    }
    unit = words.peek() == '"' ? words.string().replace('\n', ' ').replace('\r', ' ').strip() : "";
  }

  /** Whether no frame holds both signals, so that they may have one name. */
  boolean excludes(SignalDraft other) {
    return !isMultiplexer
        && !other.isMultiplexer
        && !ranges.isEmpty()
        && !other.ranges.isEmpty()
        && !ranges.contains(other.ranges.get(0));
  }

  boolean hasLayoutOf(SignalDraft other) {
    return startBit == other.startBit
        && length == other.length
        && bigEndian == other.bigEndian
        && type == other.type
        && factor == other.factor
        && offset == other.offset
        && unit.equals(other.unit);
  }

  String nameWithMultiplexerValue() {
    return shortName + "_m" + ranges.get(0);
  }

  void readFloatType(Cursor words) throws Malformed {
    words.take(':');
    long code = words.natural("the value type", 2);
    if (code != 0) {
      if (length != 32 * code) {
        throw new Malformed("SIG_VALTYPE_ " + code + " needs " + 32 * code + " bits");
      }
      type = Signal.Type.FLOAT;
    }
  }

  void readMultiplexRanges(Cursor words) throws Malformed {
    if (sharesName) {
      throw new Malformed("SG_MUL_VAL_ does not say which signal of this name it means");
    }
    String named = words.name();
    if (multiplexerName == null) {
      ranges.clear();
    } else if (!multiplexerName.equals(named)) {
      throw new Malformed("it has two multiplexers");
    }
    multiplexerName = named;
    do {
      ranges.add(words.natural("a multiplexer value", Long.MAX_VALUE / 16));
      words.expect('-');
      ranges.add(words.natural("a multiplexer value", Long.MAX_VALUE / 16));
    } while (words.take(',') || words.atNumber());
  }

  /** Reads pairs such as {@code 0 "Off" 1 "On"}. A list with a flaw gives no names at all. */
  void readValueNames(Cursor words) throws Malformed {
    Map<Long, String> read = new LinkedHashMap<>();
    while (words.peek() != ';' && words.peek() != 0) {
      long raw = words.raw();
      // Tools write a negative value either as it is, or as its bits.
      boolean asBits = type == Signal.Type.SIGNED && length < Long.SIZE && raw >>> length == 0;
      read.put(asBits ? (raw << -length) >> -length : raw, words.string());
    }
    valueNames.putAll(read);
  }
}
