package ecall.ivs.numbers;

import ecall.ivs.at.ResponseLine;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The network's numbers, from the lines +CEN1 to +CEN4 (TS 27.007 8.67), and where they hold. */
final class NetworkList {
  /** For each of the two lists. Later entries are left out. */
  static final int MAX_ENTRIES = 256;

  private static final int MAX_BITMAP = 0xFF;

  private final List<EmergencyNumber> basic = new ArrayList<>();
  private final List<EmergencyNumber> extended = new ArrayList<>();
  private boolean extendedForOneNetwork;
  // A block has no end mark, so it stays open until the next +CEN1.
  private boolean open;
  private @Nullable Plmn origin;
  private @Nullable Plmn here;

  /** The module is on this network. Out of coverage, the last one still counts. */
  void arriveIn(Plmn network) {
    here = network;
    if (origin == null) {
      origin = network;
    }
  }

  void accept(ResponseLine line) {
    switch (line.name()) {
      case "+CEN1" -> start(line);
      case "+CEN2" -> {
        int bitmap = line.number(0);
        add(basic, line.text(1), Category.urns(bitmap < 0 || bitmap > MAX_BITMAP ? 0 : bitmap));
      }
      case "+CEN3" -> {
        if (open) {
          extendedForOneNetwork = line.number(0) == 1;
        }
      }
      case "+CEN4" -> {
        String services = line.text(1);
        boolean fits = services.length() <= ServiceUrn.MAX_SUB_SERVICES;
        add(extended, line.text(0), fits ? List.of(ServiceUrn.of(services)) : List.of());
      }
      default -> {}
    }
  }

  /** A first line that makes no sense leaves the last list as it is, and its block is ignored. */
  private void start(ResponseLine line) {
    open = line.number(0) == 0 || line.number(0) == 1;
    if (open) {
      basic.clear();
      extended.clear();
      extendedForOneNetwork = false;
      Plmn named = Plmn.parse(line.text(1), line.text(2));
      origin = named == null ? here : named;
    }
  }

  private void add(List<EmergencyNumber> list, String number, List<String> urns) {
    if (open && list.size() < MAX_ENTRIES && EmergencyNumber.digits(number)) {
      list.add(EmergencyNumber.of(number, Source.NETWORK, urns));
    }
  }

  /**
   * The entries that hold where the module is. The others are kept: a new country's list can come
   * before the news that the module is there.
   */
  List<EmergencyNumber> inForce() {
    List<EmergencyNumber> numbers = new ArrayList<>();
    if (origin != null && here != null && !origin.sameCountry(here)) {
      return numbers;
    }
    numbers.addAll(basic);
    if (!extendedForOneNetwork || origin == null || here == null || origin.sameNetwork(here)) {
      numbers.addAll(extended);
    }
    return numbers;
  }
}
