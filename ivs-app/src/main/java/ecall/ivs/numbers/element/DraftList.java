package ecall.ivs.numbers.element;

import ecall.ivs.numbers.EmergencyNumber;
import ecall.ivs.numbers.ServiceUrn;
import ecall.ivs.numbers.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Extended Emergency Number List as drafted for TS 24.301 9.9.3.37A. Unlike the published one,
 * it has country-specific URNs and descriptions, and no validity.
 *
 * @param country two letters if an entry is country-specific, and otherwise empty
 */
public record DraftList(String country, List<Entry> entries) implements Element {
  private static final int CSEU = 0x80;
  private static final int TDP = 0x40;
  private static final int LENGTH = 0x3F;
  private static final int COUNTRY_OCTET = 4;

  /**
   * A number and what it is for.
   *
   * @param countrySpecific the CSEU bit
   */
  public record Entry(
      String number,
      boolean countrySpecific,
      String subServices,
      @Nullable Description description) {
    public Entry {
      Digits.check(number);
      Gsm7.check(subServices);
    }
  }

  public DraftList {
    entries = List.copyOf(entries);
    if (entries.isEmpty()) {
      throw new IllegalArgumentException("a list has at least one number");
    }
    if (entries.stream().noneMatch(Entry::countrySpecific)) {
      // Note 0: the characters are then undefined.
      country = "";
    } else if (country.length() != 2 || firstNonLetter(country) >= 0) {
      throw new IllegalArgumentException("a country-specific URN needs a country of two letters");
    }
  }

  static DraftList read(ElementReader in) {
    // Letters have the same codes in the GSM alphabet as in ASCII.
    String country = "" + (char) in.octet("its country") + (char) in.octet("its country");
    int fault = firstNonLetter(country);
    List<Entry> entries = new ArrayList<>();
    do {
      int first = in.octet("its first number");
      boolean countrySpecific = (first & CSEU) != 0;
      if (countrySpecific && fault >= 0) {
        throw new MalformedElementException(
            COUNTRY_OCTET + fault,
            "the country must be two letters, since octet " + in.position() + " sets CSEU");
      }
      String number = in.number(first & LENGTH);
      String subServices = Gsm7.unpackPadded(in.field("the sub-services"), true);
      Description description = (first & TDP) == 0 ? null : Description.read(in);
      entries.add(new Entry(number, countrySpecific, subServices, description));
    } while (in.hasMore());
    return new DraftList(country, entries);
  }

  private static int firstNonLetter(String country) {
    for (int i = 0; i < country.length(); i++) {
      char c = country.charAt(i);
      if ((c < 'a' || c > 'z') && (c < 'A' || c > 'Z')) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public byte[] encode() {
    ElementWriter out = new ElementWriter();
    out.octets(country.isEmpty() ? new byte[2] : Gsm7.septets(country));
    for (Entry entry : entries) {
      byte[] digits = Digits.pack(entry.number);
      int flags = (entry.countrySpecific ? CSEU : 0) | (entry.description == null ? 0 : TDP);
      out.octet(flags | digits.length);
      out.octets(digits);
      out.field(Gsm7.packPadded(entry.subServices), "the sub-services");
      if (entry.description != null) {
        out.field(entry.description.encode(), "the description");
      }
    }
    return out.finish(ExtendedList.IDENTIFIER, 2);
  }

  /** The URN of one of the entries. */
  public String urn(Entry entry) {
    if (!entry.countrySpecific) {
      return ServiceUrn.of(entry.subServices);
    }
    // Example 6: the number stands in for sub-services that are missing.
    String service = entry.subServices.isEmpty() ? entry.number : entry.subServices;
    return ServiceUrn.of("country-specific." + country + "." + service);
  }

  @Override
  public List<EmergencyNumber> numbers() {
    return entries.stream()
        .map(each -> EmergencyNumber.of(each.number, Source.NETWORK, List.of(urn(each))))
        .toList();
  }
}
