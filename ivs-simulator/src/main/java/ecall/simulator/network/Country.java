package ecall.simulator.network;

import static ecall.ivs.numbers.Category.AMBULANCE;
import static ecall.ivs.numbers.Category.FIRE;
import static ecall.ivs.numbers.Category.MARINE;
import static ecall.ivs.numbers.Category.MOUNTAIN;
import static ecall.ivs.numbers.Category.POLICE;

import ecall.ivs.numbers.Category;
import ecall.ivs.numbers.element.BasicList;
import ecall.ivs.numbers.element.Element;
import ecall.ivs.numbers.element.ExtendedList;
import java.util.Arrays;
import java.util.List;

/** The countries, each with one network. Its lists are examples, and no operator's own. */
public enum Country {
  GERMANY("Germany", "262"),
  AUSTRIA("Austria", "232"),
  SWITZERLAND("Switzerland", "228"),
  FRANCE("France", "208"),
  JAPAN("Japan", "440");

  /** Where the SIM is from. */
  public static final Country HOME = GERMANY;

  private final String label;
  private final String mcc;

  Country(String label, String mcc) {
    this.label = label;
    this.mcc = mcc;
  }

  public String label() {
    return label;
  }

  public String mcc() {
    return mcc;
  }

  public String mnc() {
    return "01";
  }

  /** The octets of the lists that the network sends at registration (TS 24.008, TS 24.301). */
  public List<byte[]> elements() {
    return switch (this) {
      case GERMANY -> List.of(basic(entry("110", POLICE), entry("112", AMBULANCE, FIRE)));
      case AUSTRIA ->
          List.of(
              basic(
                  entry("122", FIRE),
                  entry("133", POLICE),
                  entry("140", MOUNTAIN),
                  entry("144", AMBULANCE)),
              extended(false, "128", "gas"));
      case SWITZERLAND ->
          List.of(
              basic(
                  entry("117", POLICE),
                  entry("118", FIRE),
                  entry("144", AMBULANCE),
                  entry("1414", MOUNTAIN)),
              extended(true, "145", "poison"));
      case FRANCE ->
          List.of(
              basic(
                  entry("15", AMBULANCE),
                  entry("17", POLICE),
                  entry("18", FIRE),
                  entry("196", MARINE)));
      case JAPAN ->
          List.of(basic(entry("110", POLICE), entry("118", MARINE), entry("119", AMBULANCE, FIRE)));
    };
  }

  boolean lists(String number) {
    return elements().stream()
        .flatMap(octets -> Element.decode(octets, false).numbers().stream())
        .anyMatch(listed -> listed.number().equals(number));
  }

  private static BasicList.Entry entry(String number, Category... categories) {
    return new BasicList.Entry(number, Arrays.stream(categories).mapToInt(Category::bit).sum());
  }

  private static byte[] basic(BasicList.Entry... entries) {
    return new BasicList(List.of(entries)).encode();
  }

  private static byte[] extended(boolean networkOnly, String number, String service) {
    return new ExtendedList(networkOnly, List.of(new ExtendedList.Entry(number, service))).encode();
  }
}
