package ecall.simulator.module;

import ecall.simulator.at.Command;
import ecall.simulator.at.Commands;
import ecall.simulator.at.Interpreter;
import ecall.simulator.at.Refusal;
import ecall.simulator.network.Conditions;
import ecall.simulator.network.Country;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;

/** Registration, the operator and the signal (TS 27.007 clause 7). */
final class Radio {
  private static final int E_UTRAN = 7;

  private final Interpreter at;
  private final Map<String, IntSupplier> registrationReports = new LinkedHashMap<>();
  private final IntSupplier emergencySupportReports;
  private final IntSupplier imsReports;
  private Conditions conditions;
  private boolean on = true;
  private int operatorFormat;

  Radio(Interpreter at, Conditions conditions) {
    this.at = at;
    this.conditions = conditions;
    Commands commands = at.commands();
    for (String name : List.of("+CREG", "+CGREG", "+CEREG")) {
      IntSupplier mode = commands.setting(name, 0, 2);
      registrationReports.put(name, mode);
      commands.line(name + "?", () -> name + ": " + mode.getAsInt() + "," + registration(mode));
    }
    emergencySupportReports = commands.setting("+CNEM", 0, 1);
    commands.line("+CNEM?", () -> "+CNEM: " + emergencySupportReports.getAsInt() + ",1,1");
    imsReports = commands.setting("+CIREG", 0, 2);
    commands.line("+CIREG?", () -> "+CIREG: " + imsReports.getAsInt() + "," + ims());
    commands.setting("+CVMOD", 2, 3);
    commands.line("+CSQ", () -> reachable() ? "+CSQ: 22,0" : "+CSQ: 99,99");
    commands.action("+COPS=", this::select);
    commands.line("+COPS?", this::operator);
  }

  Conditions conditions() {
    return conditions;
  }

  boolean isOn() {
    return on;
  }

  /** Whether a cell is there, which is all that an emergency call needs. */
  boolean reachable() {
    return on && conditions.coverage();
  }

  boolean registered() {
    return reachable() && conditions.sim().ready();
  }

  /** Takes a new situation, reports it, and tells whether that was a new registration. */
  boolean change(Conditions next, boolean nextOn) {
    int before = status();
    boolean moved = next.country() != conditions.country();
    conditions = next;
    on = nextOn;
    if (status() == before && !(moved && registered())) {
      return false;
    }
    registrationReports.forEach(
        (name, mode) -> {
          if (mode.getAsInt() > 0) {
            at.report(name + ": " + registration(mode));
          }
        });
    if (imsReports.getAsInt() > 0) {
      at.report("+CIREGU: " + ims());
    }
    if (registered() && emergencySupportReports.getAsInt() > 0) {
      at.report("+CNEMS1: 1");
    }
    return registered();
  }

  /** The {@code <stat>} of TS 27.007 7.2. */
  private int status() {
    if (registered()) {
      return conditions.country() == Country.HOME ? 1 : 5;
    }
    return on && conditions.sim().ready() ? 2 : 0;
  }

  private String registration(IntSupplier mode) {
    boolean withCell = registered() && mode.getAsInt() == 2;
    String area = "\"0" + conditions.country().mcc() + "\"";
    return status() + (withCell ? "," + area + ",\"00010001\"," + E_UTRAN : "");
  }

  private int ims() {
    return registered() ? 1 : 0;
  }

  private void select(Command command) {
    int mode = command.number(0, 0, 3);
    if (mode == 1 || mode == 2) {
      throw Refusal.of(Refusal.Cause.NOT_ALLOWED);
    }
    if (mode == 0 && !reachable()) {
      throw Refusal.of(Refusal.Cause.NO_SERVICE);
    }
    if (!command.text(1).isEmpty()) {
      operatorFormat = command.number(1, 0, 2);
    }
  }

  private String operator() {
    if (!registered()) {
      return "+COPS: 0";
    }
    Country country = conditions.country();
    String name = operatorFormat == 2 ? country.mcc() + country.mnc() : "Bench " + country.mcc();
    return "+COPS: 0," + operatorFormat + ",\"" + name + "\"," + E_UTRAN;
  }
}
