package ecall.simulator.module;

import ecall.ivs.numbers.element.BasicList;
import ecall.ivs.numbers.element.Element;
import ecall.ivs.numbers.element.ExtendedList;
import ecall.simulator.at.Interpreter;
import ecall.simulator.network.Country;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** {@code +CEN} (TS 27.007 8.67): the elements that the last network sent, as result codes. */
final class NumberReports {
  private final Interpreter at;
  private final IntSupplier reporting;
  private @Nullable Country sender;

  NumberReports(Interpreter at, @Nullable Country sender) {
    this.at = at;
    this.sender = sender;
    this.reporting = at.commands().setting("+CEN", 0, 1);
    at.commands().lines("+CEN?", command -> lines());
  }

  /** The module has registered, and been sent this country's lists. */
  void received(Country country) {
    sender = country;
    if (reporting.getAsInt() == 1) {
      lines().forEach(at::report);
    }
  }

  private List<String> lines() {
    String head = "+CEN1: " + reporting.getAsInt();
    if (sender == null) {
      return List.of(head);
    }
    List<String> lines = new ArrayList<>(List.of(head + "," + sender.mcc() + "," + sender.mnc()));
    for (byte[] octets : sender.elements()) {
      Element element = Element.decode(octets, false);
      if (element instanceof BasicList list) {
        for (BasicList.Entry entry : list.entries()) {
          lines.add("+CEN2: " + entry.categories() + ",\"" + entry.number() + "\"");
        }
      } else if (element instanceof ExtendedList list) {
        lines.add("+CEN3: " + (list.networkOnly() ? 1 : 0));
        for (ExtendedList.Entry entry : list.entries()) {
          lines.add("+CEN4: \"" + entry.number() + "\",\"" + entry.subServices() + "\"");
        }
      }
    }
    return lines;
  }
}
