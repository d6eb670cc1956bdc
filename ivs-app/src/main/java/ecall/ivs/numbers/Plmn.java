package ecall.ivs.numbers;

import ecall.ivs.at.ResponseLine;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A network's identity. +CEN1 gives it as integers, so leading zeros have no meaning here.
 *
 * @param mnc -1 where only the country is known
 */
record Plmn(int mcc, int mnc) {
  private static final int MAX_CODE = 999;

  // TS 23.122 annex B: the countries that have a range of codes.
  private static final int[][] COUNTRIES = {
    {234, 235}, {310, 316}, {404, 406}, {440, 441}, {460, 461}
  };

  /** Null if there is no country code. A two-digit MNC may end in its BCD filler: {@code 01F}. */
  static @Nullable Plmn parse(String mcc, String mnc) {
    boolean filled = mnc.endsWith("F") || mnc.endsWith("f");
    ResponseLine codes =
        new ResponseLine("", List.of(mcc, filled ? mnc.substring(0, mnc.length() - 1) : mnc));
    int country = codes.number(0);
    int network = codes.number(1);
    if (country < 1 || country > MAX_CODE) {
      return null;
    }
    return new Plmn(country, network > MAX_CODE ? -1 : network);
  }

  boolean sameCountry(Plmn other) {
    for (int[] range : COUNTRIES) {
      if (mcc >= range[0] && mcc <= range[1]) {
        return other.mcc >= range[0] && other.mcc <= range[1];
      }
    }
    return mcc == other.mcc;
  }

  /** Whether nothing that is known tells the two apart. */
  boolean sameNetwork(Plmn other) {
    return mcc == other.mcc && (mnc == other.mnc || mnc < 0 || other.mnc < 0);
  }
}
