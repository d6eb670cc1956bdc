package ecall.ivs.config.bus;

import ecall.ivs.config.table.Table;
import ecall.vehicle.e2e.DataIdMode;
import ecall.vehicle.e2e.E2eCheck;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the check of one {@code [[bus.e2e]]} table. */
final class E2eReader {
  private static final int DATA_IDS = 16;
  private static final int MAX_BIT = 508;

  private E2eReader() {}

  /** The check, or null after a mistake. */
  static @Nullable E2eCheck read(Table table) {
    table.allow(
        "message",
        "profile",
        "data_id",
        "data_id_mode",
        "offset",
        "counter_bit",
        "nibble_bit",
        "invert_crc");
    table.require("profile", "write 1, 2, 5 or 11");
    table.require(
        "data_id", "the vehicle's maker assigns it, and 'ivs bus e2e' finds it in a recording");
    boolean inverted = table.bool("invert_crc", false);
    E2eCheck check = profile(table);
    return check != null && inverted ? check.inverted() : check;
  }

  private static @Nullable E2eCheck profile(Table table) {
    Object profile = table.value("profile");
    long number = profile instanceof Long whole ? whole : 0;
    if (number == 1 || number == 11) {
      return profile1(table, number == 11);
    }
    if (number == 2) {
      refuse(table, 2, "data_id_mode", "offset", "counter_bit", "nibble_bit");
      return profile2(table);
    }
    if (number == 5) {
      refuse(table, 5, "data_id_mode", "counter_bit", "nibble_bit");
      Long dataId = table.integer("data_id", 0, 0xFFFF);
      int offset = table.integer("offset", 0, 61, 0);
      return dataId == null ? null : E2eCheck.profile5(dataId.intValue(), offset);
    }
    if (profile != null) {
      table.mistake("profile", "must be 1, 2, 5 or 11, without quotes");
    }
    return null;
  }

  private static @Nullable E2eCheck profile1(Table table, boolean eleven) {
    String name =
        table.choice(
            "data_id_mode",
            eleven ? List.of("both", "nibble") : List.of("both", "alternating", "low", "nibble"));
    DataIdMode mode =
        name == null ? DataIdMode.BOTH : DataIdMode.valueOf(name.toUpperCase(Locale.ROOT));
    Long dataId = table.integer("data_id", 0, mode == DataIdMode.NIBBLE ? 0xFFF : 0xFFFF);
    int offset = table.integer("offset", 0, 63, 0);
    int counterBit = nibble(table, "counter_bit", Math.min(8 * offset + 8, MAX_BIT));
    int nibbleBit = nibble(table, "nibble_bit", Math.min(counterBit + 4, MAX_BIT));
    return dataId == null
        ? null
        : E2eCheck.profile1(dataId.intValue(), mode, offset, counterBit, nibbleBit);
  }

  private static int nibble(Table table, String key, int fallback) {
    int bit = table.integer(key, 0, MAX_BIT, fallback);
    if (bit % 4 != 0) {
      table.mistake(key, "must be a multiple of 4");
      return fallback;
    }
    return bit;
  }

  private static @Nullable E2eCheck profile2(Table table) {
    Object value = table.value("data_id");
    if (value == null) {
      return null;
    }
    List<?> items = value instanceof List<?> list ? list : Collections.nCopies(DATA_IDS, value);
    List<Integer> dataIds = new ArrayList<>();
    for (Object item : items) {
      if (item instanceof Long id && id >= 0 && id <= 0xFF) {
        dataIds.add(id.intValue());
      }
    }
    if (items.size() != DATA_IDS || dataIds.size() != DATA_IDS) {
      table.mistake("data_id", "must be a number from 0 to 255, or a list of sixteen of them");
      return null;
    }
    return E2eCheck.profile2(dataIds);
  }

  private static void refuse(Table table, int profile, String... keys) {
    for (String key : keys) {
      if (table.has(key)) {
        table.mistake(key, "profile " + profile + " has no such setting");
      }
    }
  }
}
