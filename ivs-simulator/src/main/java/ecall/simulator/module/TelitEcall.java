package ecall.simulator.module;

import ecall.simulator.at.Command;
import ecall.simulator.at.Commands;
import ecall.simulator.at.Interpreter;
import ecall.simulator.at.Refusal;
import ecall.simulator.module.Dial.Kind;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Telit's way: the module holds an MSD, and sends it in band. The first one goes only if {@code
 * #MSDPUSH} came before the dial, since the PSAP waits for the module to begin.
 */
final class TelitEcall implements Ecall {
  private static final int ALL_EVENTS = 2;

  private final Interpreter at;
  private final Calls calls;
  private final FarEnd farEnd;
  private final IntSupplier events;
  private Kind kind = Kind.AUTOMATIC;
  private byte @Nullable [] held;
  private boolean pushes;

  TelitEcall(Interpreter at, Calls calls, FarEnd farEnd) {
    this.at = at;
    this.calls = calls;
    this.farEnd = farEnd;
    Commands commands = at.commands();
    events = commands.setting("#ECALLURC", 1, ALL_EVENTS);
    commands.action("#MSDSEND", command -> at.prompt(hex -> held = Ecall.octets(hex.strip())));
    commands.action("#MSDPUSH", command -> pushes = true);
    commands.action("#TESTNUM=", command -> command.number(0, 0, 0));
    commands.setting("#DIALMODE", 0, 2);
    commands.action("+CECALL=", this::dial);
    commands.line("+CECALL?", this::inProgress);
    commands.line("+CECALL=?", () -> "+CECALL: (0-3)");
  }

  private void dial(Command command) {
    if (command.arguments().size() != 1) {
      throw Refusal.error();
    }
    Kind asked = Kind.ofType(command.number(0, 0, 3));
    calls.place(Dial.of(asked), pushes ? this::msdRequested : () -> {});
    pushes = false;
    kind = asked;
  }

  private String inProgress() {
    Dial current = calls.current();
    boolean ecall = current != null && current.kind().type() >= 0;
    return "+CECALL: " + (ecall ? String.valueOf(kind.type()) : "");
  }

  @Override
  public void msdRequested() {
    pull(false);
  }

  /** The request to hang up travels in the acknowledgement of an MSD, so one is pulled. */
  @Override
  public void clearDown() {
    pull(true);
  }

  private void pull(boolean thenClearDown) {
    byte[] msd = held != null ? held : Ecall.modulesOwnMsd(kind, 1);
    event("11", ALL_EVENTS);
    event("0", 0);
    calls.during(
        TRANSFER_MS,
        () -> {
          event("1", 1);
          farEnd.msdArrived(msd);
          event(thenClearDown ? "2,1" : "2,0", 1);
          event("12", ALL_EVENTS);
          if (thenClearDown) {
            calls.during(HANG_UP_WITHIN_MS, () -> calls.end(Ending.CLEARED_DOWN));
          }
        });
  }

  private void event(String code, int fromLevel) {
    if (events.getAsInt() >= fromLevel) {
      at.report("#ECALLEV: " + code);
    }
  }
}
