package ecall.ivs.call;

import ecall.ivs.call.Step.Ending;
import ecall.ivs.call.Switchboard.Errand;
import ecall.ivs.incident.Mode;
import ecall.ivs.incident.Trigger;
import org.jspecify.annotations.Nullable;

/** Turns the crash signal, the button and requests into incidents, or refuses them. */
final class Triggers {
  private static final String EMERGENCY_FIRST = "an emergency call is going on";

  private final Context context;
  private final Incidents incidents;
  private final Switchboard switchboard;

  /** The press that cancelled a call does not start the next by being held. */
  private boolean pressSpent;

  Triggers(Context context, Incidents incidents, Switchboard switchboard) {
    this.context = context;
    this.incidents = incidents;
    this.switchboard = switchboard;
  }

  void crashSet() {
    if (incidents.crashLatched) {
      return;
    }
    incidents.crashLatched = true;
    context.unsaved = true;
    if (incidents.waitingCrash() != null) {
      return;
    }
    context.timers.stop(Timer.SOS_CANCEL);
    Incident button = incidents.waiting;
    incidents.waiting = new Incident(Trigger.CRASH, context);
    incidents.waiting.receipt = button == null ? null : button.receipt;
    Call call = switchboard.call;
    if (call != null && switchboard.callIsForHelp()) {
      call.feed.crashJoined();
      if (call.incident != null) {
        context.report(call.incident, new Step.Triggered(Trigger.CRASH, context.settings.mode()));
      }
    }
  }

  void crashCleared() {
    context.unsaved |= incidents.crashLatched;
    incidents.crashLatched = false;
  }

  void sosPressed() {
    Incident manual = incidents.waiting;
    pressSpent = manual != null && context.timers.running(Timer.SOS_CANCEL);
    if (manual != null && pressSpent) {
      context.timers.stop(Timer.SOS_CANCEL);
      incidents.announce(manual);
      manual.giveUp(Ending.CANCELLED);
      incidents.waiting = null;
    }
  }

  void sosHeld() {
    if (pressSpent || incidents.waiting != null) {
      return;
    }
    sos(null);
    long windowMs = context.settings.sosCancel().toMillis();
    // During a call the press changes nothing, and must not come to life just after its end.
    if (windowMs > 0 && !switchboard.callIsForHelp() && !helpIsDue()) {
      context.start(Timer.SOS_CANCEL, windowMs);
    }
  }

  private void sos(@Nullable Receipt receipt) {
    context.timers.stop(Timer.SOS_CANCEL);
    if (incidents.waiting == null) {
      incidents.waiting = new Incident(Trigger.SOS, context);
    }
    incidents.waiting.receipt = receipt;
    context.unsaved = true;
    if (switchboard.call != null && switchboard.callIsForHelp()) {
      switchboard.call.doubt(false); // It may have ended since the listing that is on its way.
    }
  }

  void request(Trigger trigger, Receipt receipt) {
    String refusal = trigger == Trigger.SOS ? refusalOfSos() : refusalOfLesserCall();
    if (refusal != null) {
      receipt.refused(refusal);
    } else if (trigger == Trigger.SOS) {
      sos(receipt);
    } else if (trigger == Trigger.CRASH) {
      receipt.refused("only the vehicle can report a crash");
    } else {
      incidents.dropService();
      Incident service = new Incident(trigger, context);
      service.receipt = receipt;
      incidents.service = service;
      incidents.announce(service);
      context.timers.stop(Timer.RETRY);
    }
  }

  void request(String number, boolean emergency, Receipt receipt) {
    String refusal = emergency ? refusalOfPlainEmergency() : refusalOfLesserCall();
    if (context.settings.mode() == Mode.TEST) {
      receipt.refused("test mode dials no number");
    } else if (refusal != null) {
      receipt.refused(refusal);
    } else if (!switchboard.line().ready()) {
      receipt.refused("the module is not ready");
    } else {
      switchboard.request(new Errand(number, emergency, receipt));
    }
  }

  private boolean helpIsDue() {
    Incident due = incidents.due();
    return due != null && due.forHelp();
  }

  private @Nullable String refusalOfSos() {
    Call call = switchboard.call;
    boolean speaking = call != null && call.connected && call.up() && switchboard.callIsForHelp();
    return speaking ? EMERGENCY_FIRST : null;
  }

  private @Nullable String refusalOfPlainEmergency() {
    boolean owed = incidents.waiting != null || helpIsDue();
    return owed || switchboard.callIsForHelp() || switchboard.hasErrand() ? EMERGENCY_FIRST : null;
  }

  private @Nullable String refusalOfLesserCall() {
    String refusal = refusalOfPlainEmergency();
    Call call = switchboard.call;
    return refusal == null && call != null ? "a call is going on" : refusal;
  }
}
