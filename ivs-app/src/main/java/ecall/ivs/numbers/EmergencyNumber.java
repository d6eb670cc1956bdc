package ecall.ivs.numbers;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * An emergency number, and what each of its sources says that it is for.
 *
 * @param services the URNs by source. They are kept apart because the same digits can mean one
 *     service at home and another here.
 */
public record EmergencyNumber(String number, Map<Source, List<String>> services) {
  /** The limit of TS 24.301 9.9.3.37A. */
  public static final int MAX_DIGITS = 63;

  public EmergencyNumber {
    Map<Source, List<String>> copy = new EnumMap<>(Source.class);
    for (Map.Entry<Source, List<String>> each : services.entrySet()) {
      copy.put(each.getKey(), List.copyOf(each.getValue()));
    }
    services = Collections.unmodifiableMap(copy);
  }

  public static EmergencyNumber of(String number, Source source, List<String> urns) {
    return new EmergencyNumber(number, Map.of(source, urns));
  }

  /** Whether the text is 1 to {@value #MAX_DIGITS} of the digits 0 to 9, and nothing else. */
  public static boolean digits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty() && text.length() <= MAX_DIGITS;
  }

  /** One entry for each number, in the order in which they first appear. */
  public static List<EmergencyNumber> merge(Collection<EmergencyNumber> entries) {
    Map<String, List<EmergencyNumber>> byNumber = new LinkedHashMap<>();
    for (EmergencyNumber entry : entries) {
      List<EmergencyNumber> same = byNumber.getOrDefault(entry.number, new ArrayList<>());
      same.add(entry);
      byNumber.put(entry.number, same);
    }
    List<EmergencyNumber> merged = new ArrayList<>();
    for (List<EmergencyNumber> same : byNumber.values()) {
      merged.add(same.size() == 1 ? same.get(0) : join(same));
    }
    return List.copyOf(merged);
  }

  private static EmergencyNumber join(List<EmergencyNumber> same) {
    Map<Source, List<String>> services = new EnumMap<>(Source.class);
    for (Source source : Source.values()) {
      Set<String> urns = new LinkedHashSet<>();
      boolean listed = false;
      for (EmergencyNumber entry : same) {
        listed |= entry.services.containsKey(source);
        urns.addAll(entry.urnsFrom(source));
      }
      if (listed) {
        services.put(source, List.copyOf(urns));
      }
    }
    return new EmergencyNumber(same.get(0).number, services);
  }

  public List<Source> sources() {
    return List.copyOf(services.keySet());
  }

  /** The URNs from all sources. A category counts as its URN. */
  public List<String> urns() {
    Set<String> urns = new LinkedHashSet<>();
    for (List<String> each : services.values()) {
      urns.addAll(each);
    }
    return List.copyOf(urns);
  }

  /** The categories from all sources. A category's URN counts as the category. */
  public List<Category> categories() {
    List<String> urns = urns();
    List<Category> categories = new ArrayList<>();
    for (Category category : Category.values()) {
      if (urns.contains(category.urn())) {
        categories.add(category);
      }
    }
    return List.copyOf(categories);
  }

  List<String> urnsFrom(Source source) {
    return services.getOrDefault(source, List.of());
  }
}
