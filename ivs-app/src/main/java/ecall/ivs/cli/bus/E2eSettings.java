package ecall.ivs.cli.bus;

import ecall.ivs.text.Spelling;
import ecall.vehicle.e2e.DataIdMode;
import ecall.vehicle.e2e.E2eCheck;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The keys of a {@code [[bus.e2e]]} table, apart from its message.
 *
 * @param dataIds one; for profile 2, one or sixteen
 * @param mode for profile 1
 * @param offset for profiles 1 and 5
 * @param counterBit for profile 1
 */
record E2eSettings(
    int profile,
    List<Integer> dataIds,
    DataIdMode mode,
    int offset,
    int counterBit,
    boolean invertCrc) {
  static final int PROFILE_2_IDS = 16;

  static E2eSettings profile1(int dataId, DataIdMode mode, int offset, int counterBit) {
    return new E2eSettings(1, List.of(dataId), mode, offset, counterBit, false);
  }

  static E2eSettings profile2(List<Integer> dataIds) {
    return new E2eSettings(2, List.copyOf(dataIds), DataIdMode.BOTH, 0, 0, false);
  }

  static E2eSettings profile5(int dataId, int offset) {
    return new E2eSettings(5, List.of(dataId), DataIdMode.BOTH, offset, 0, false);
  }

  E2eSettings inverted() {
    return new E2eSettings(profile, dataIds, mode, offset, counterBit, !invertCrc);
  }

  E2eCheck check() {
    int id = dataIds.get(0);
    E2eCheck plain =
        switch (profile) {
          case 1 -> E2eCheck.profile1(id, mode, offset, counterBit, counterBit);
          case 2 ->
              E2eCheck.profile2(
                  dataIds.size() == 1 ? Collections.nCopies(PROFILE_2_IDS, id) : dataIds);
          default -> E2eCheck.profile5(id, offset);
        };
    return invertCrc ? plain.inverted() : plain;
  }

  /** The settings as TOML, one to an item. Those that are at their default are left out. */
  List<String> lines() {
    List<String> lines = new ArrayList<>(List.of("profile = " + profile));
    String ids = dataIds.stream().map(E2eSettings::hex).collect(Collectors.joining(", "));
    lines.add("data_id = " + (dataIds.size() == 1 ? ids : "[" + ids + "]"));
    if (mode != DataIdMode.BOTH) {
      lines.add("data_id_mode = \"" + Spelling.of(mode) + "\"");
    }
    if (offset != 0) {
      lines.add("offset = " + offset);
    }
    if (profile == 1 && counterBit != 8 * offset + 8) {
      lines.add("counter_bit = " + counterBit);
    }
    if (invertCrc) {
      lines.add("invert_crc = true");
    }
    return lines;
  }

  private static String hex(int id) {
    return "0x" + HexFormat.of().withUpperCase().toHexDigits(id).substring(id > 0xFF ? 4 : 6);
  }
}
