package ecall.simulator.module;

import ecall.simulator.at.Command;
import ecall.simulator.at.Commands;
import ecall.simulator.at.Interpreter;
import ecall.simulator.at.Refusal;
import ecall.simulator.module.Dial.Kind;
import java.util.HexFormat;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** {@code +CECALL} and {@code +CECN} (TS 27.007 6.27 and 6.28). */
final class StandardEcall implements Ecall {
  private final Interpreter at;
  private final Calls calls;
  private final FarEnd farEnd;
  private final IntSupplier notifications;
  private Kind kind = Kind.AUTOMATIC;
  private byte @Nullable [] provided;
  // The id of the module's own last MSD, or 0 where the application provides them.
  private int ownMessageId;

  StandardEcall(Interpreter at, Calls calls, FarEnd farEnd) {
    this.at = at;
    this.calls = calls;
    this.farEnd = farEnd;
    Commands commands = at.commands();
    notifications = commands.setting("+CECN", 0, 1);
    commands.action("+CECALL=", this::dialOrUpdate);
    commands.line("+CECALL?", this::inProgress);
    commands.line("+CECALL=?", () -> "+CECALL: (0-3),(1)");
  }

  private void dialOrUpdate(Command command) {
    Kind asked = Kind.ofType(command.number(0, command.text(0).isEmpty() ? 1 : 0, 3));
    byte[] msd = command.arguments().size() == 1 ? null : msdOf(command);
    Dial current = calls.current();
    if (current == null) {
      calls.place(Dial.of(asked), this::transfer);
    } else if (current.kind() == Kind.ORDINARY || msd == null) {
      throw Refusal.of(Refusal.Cause.NOT_ALLOWED);
    }
    kind = asked;
    provided = msd;
    ownMessageId = 0;
    if (calls.active()) {
      transfer();
    }
  }

  private static byte[] msdOf(Command command) {
    command.number(1, 1, 1);
    byte[] msd = Ecall.octets(command.text(3));
    if (command.arguments().size() != 4 || command.number(2, 1, 999) != msd.length) {
      throw Refusal.of(Refusal.Cause.INCORRECT_PARAMETERS);
    }
    return msd;
  }

  private String inProgress() {
    Dial current = calls.current();
    if (current == null || current.kind().type() < 0) {
      return "+CECALL: ";
    }
    String line = "+CECALL: " + current.kind().type();
    if (provided == null) {
      return line;
    }
    String hex = HexFormat.of().withUpperCase().formatHex(provided);
    return line + ",1," + provided.length + ",\"" + hex + "\"";
  }

  private void transfer() {
    if (provided == null) {
      ownMessageId = ownMessageId % 255 + 1;
    }
    byte[] msd = provided != null ? provided : Ecall.modulesOwnMsd(kind, ownMessageId);
    calls.during(TRANSFER_MS, () -> farEnd.msdArrived(msd));
  }

  @Override
  public void msdRequested() {
    boolean notifies = notifications.getAsInt() == 1;
    boolean moduleAnswers = ownMessageId > 0;
    if (notifies) {
      at.report(moduleAnswers ? "+CECN: 0" : "+CECN: 1");
    }
    if (moduleAnswers || !notifies) {
      transfer();
    }
  }

  @Override
  public void clearDown() {
    calls.end(Ending.CLEARED_DOWN);
  }
}
