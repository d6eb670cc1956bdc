package ecall.ivs.cli.msd;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import ecall.msd.WireField;
import java.util.List;
import java.util.Locale;

/**
 * The fields of an encoded MSD with their bits, laid out so that {@code diff} finds a difference.
 */
final class Explanation {
  private static final int BITS_PER_LINE = 32;

  private Explanation() {}

  static String table(List<WireField> fields) {
    StringBuilder table = new StringBuilder(row("offset", "width", "field", "bits", "value"));
    for (WireField field : fields) {
      String bits = field.bits();
      table.append(
          row(field.bitOffset(), bits.length(), field.name(), part(bits, 0), field.value()));
      for (int at = BITS_PER_LINE; at < bits.length(); at += BITS_PER_LINE) {
        table.append(row("", "", "", part(bits, at), ""));
      }
    }
    return table.toString();
  }

  static JsonArray json(List<WireField> fields) {
    JsonArray list = new JsonArray();
    for (WireField field : fields) {
      JsonObject json = new JsonObject();
      json.addProperty("name", field.name());
      json.addProperty("bitOffset", field.bitOffset());
      json.addProperty("bits", field.bits());
      json.addProperty("value", field.value());
      list.add(json);
    }
    return list;
  }

  private static String part(String bits, int from) {
    return bits.substring(from, Math.min(bits.length(), from + BITS_PER_LINE));
  }

  private static String row(Object offset, Object width, String name, String bits, String value) {
    return String.format(Locale.ROOT, "%6s %5s  %-26s  %-32s  %s", offset, width, name, bits, value)
            .stripTrailing()
        + "\n";
  }
}
