package ecall.ivs.numbers.element;

import ecall.ivs.numbers.EmergencyNumber;
import ecall.ivs.numbers.ServiceUrn;
import ecall.ivs.numbers.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * The Extended Emergency Number List as published (TS 24.301 9.9.3.37A). A module reports its
 * validity as +CEN3, and its entries as +CEN4.
 *
 * @param networkOnly whether it holds only in the network that sent it, and not the whole country
 */
public record ExtendedList(boolean networkOnly, List<Entry> entries) implements Element {
  static final int IDENTIFIER = 0x7A;

  /**
   * A number and what it is for.
   *
   * @param subServices what follows {@code urn:service:sos.}; empty for the general service
   */
  public record Entry(String number, String subServices) {
    public Entry {
      Digits.check(number);
      Gsm7.check(subServices);
    }

    public String urn() {
      return ServiceUrn.of(subServices);
    }
  }

  public ExtendedList {
    entries = List.copyOf(entries);
    if (entries.isEmpty()) {
      throw new IllegalArgumentException("a list has at least one number");
    }
  }

  static ExtendedList read(ElementReader in) {
    boolean networkOnly = (in.octet("its validity") & 1) != 0;
    List<Entry> entries = new ArrayList<>();
    do {
      String number = in.number(in.octet("its first number"));
      entries.add(new Entry(number, Gsm7.unpackPadded(in.field("the sub-services"), true)));
    } while (in.hasMore());
    return new ExtendedList(networkOnly, entries);
  }

  @Override
  public byte[] encode() {
    ElementWriter out = new ElementWriter();
    out.octet(networkOnly ? 1 : 0);
    for (Entry entry : entries) {
      out.field(Digits.pack(entry.number), "the number");
      out.field(Gsm7.packPadded(entry.subServices), "the sub-services");
    }
    return out.finish(IDENTIFIER, 2);
  }

  @Override
  public List<EmergencyNumber> numbers() {
    return entries.stream()
        .map(each -> EmergencyNumber.of(each.number, Source.NETWORK, List.of(each.urn())))
        .toList();
  }
}
