package ecall.simulator.module;

import ecall.simulator.at.Command;
import ecall.simulator.at.Commands;
import ecall.simulator.at.Interpreter;
import ecall.simulator.at.Refusal;
import ecall.simulator.network.Conditions;
import ecall.simulator.network.FarEnds;
import java.util.List;
import java.util.function.Supplier;

/** The running module: everything that a restart forgets. */
final class Firmware {
  final Interpreter at;
  final Radio radio;
  final Calls calls;
  final Ecall ecall;
  final WarningReports warnings;

  private final NumberReports numbers;
  private final Schedule schedule;
  private final Runnable restart;
  private int functionality = 1;

  Firmware(
      Dialect dialect,
      Conditions conditions,
      Supplier<FarEnds> farEnds,
      Interpreter.Host host,
      Schedule schedule,
      FarEnd farEnd,
      Runnable restart) {
    this.schedule = schedule;
    this.restart = restart;
    at = new Interpreter(host);
    Commands commands = at.commands();
    Radio ownRadio = new Radio(at, conditions);
    radio = ownRadio;
    SimSlot slot = new SimSlot(commands, () -> ownRadio.conditions().sim());
    calls = new Calls(at, schedule, radio, slot, farEnds, farEnd);
    ecall = ecallOf(dialect, farEnd);
    warnings = new WarningReports(at);
    numbers = new NumberReports(at, radio.registered() ? conditions.country() : null);
    commands.action("+CFUN=", this::setFunctionality);
    commands.line("+CFUN?", () -> "+CFUN: " + functionality);
    commands.line("+CFUN=?", () -> "+CFUN: (0,1,4),(0,1)");
    for (String form : List.of("I", "+CGMM", "+GMM")) {
      commands.line(form, () -> "Simulated " + dialect.label() + " module");
    }
    for (String form : List.of("+COLP=", "+CNMI=", "+CSDH=")) {
      commands.action(form, command -> {});
    }
    commands.line("+CGMI", () -> "ivs");
    commands.line("+CGMR", () -> "1");
    commands.line("+CGSN", () -> "0".repeat(15));
  }

  /** The built-in dialects are written from their makers' texts, so that they test the profiles. */
  private Ecall ecallOf(Dialect dialect, FarEnd farEnd) {
    if (dialect.equals(Dialect.STANDARD)) {
      return new StandardEcall(at, calls, farEnd);
    }
    return dialect.equals(Dialect.TELIT)
        ? new TelitEcall(at, calls, farEnd)
        : new ProfileEcall(dialect.profile(), at, calls, farEnd);
  }

  /** The SIM, the coverage or the country has changed. */
  void moveTo(Conditions next) {
    Conditions before = radio.conditions();
    if (next.sim() != before.sim()) {
      at.report(SimSlot.state(next.sim()));
    }
    change(next, radio.isOn());
  }

  private void change(Conditions next, boolean on) {
    Dial call = calls.current();
    boolean sameNetwork = next.country() == radio.conditions().country();
    boolean newRegistration = radio.change(next, on);
    boolean emergency = call != null && call.kind().emergency();
    boolean carried = emergency ? radio.reachable() : radio.registered();
    if (!carried || !sameNetwork) {
      calls.end(Ending.DROPPED);
    }
    if (newRegistration) {
      numbers.received(next.country());
    }
  }

  private void setFunctionality(Command command) {
    int level = command.number(0, 0, 4);
    boolean reset = command.number(1, 0, 1) == 1;
    if (level == 2 || level == 3) {
      throw Refusal.of(Refusal.Cause.INCORRECT_PARAMETERS);
    }
    if (reset) {
      schedule.after(0, restart);
    } else if (level != functionality) {
      functionality = level;
      schedule.after(0, () -> change(radio.conditions(), level == 1));
    }
  }
}
