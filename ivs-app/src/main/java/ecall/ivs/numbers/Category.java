package ecall.ivs.numbers;

import java.util.ArrayList;
import java.util.List;

/** The types of emergency, in the order of their bits (TS 24.008 table 10.5.135d). */
public enum Category {
  POLICE(1, "police"),
  AMBULANCE(2, "ambulance"),
  FIRE(4, "fire"),
  MARINE(8, "marine"),
  MOUNTAIN(16, "mountain"),
  MANUAL_ECALL(32, "ecall.manual"),
  AUTOMATIC_ECALL(64, "ecall.automatic");

  private final int bit;
  private final String label;

  Category(int bit, String label) {
    this.bit = bit;
    this.label = label;
  }

  public int bit() {
    return bit;
  }

  /** The name on the command line and in JSON, which is also the URN's sub-service. */
  public String label() {
    return label;
  }

  public String urn() {
    return ServiceUrn.SOS + "." + label;
  }

  /** The URNs of the categories in a bitmap. Spare bits are ignored. */
  public static List<String> urns(int bitmap) {
    List<String> urns = new ArrayList<>();
    for (Category category : values()) {
      if ((bitmap & category.bit) != 0) {
        urns.add(category.urn());
      }
    }
    return urns;
  }
}
