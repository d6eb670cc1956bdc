package ecall.ivs.unit;

import com.google.gson.JsonObject;
import ecall.ivs.failure.Failure;
import ecall.ivs.incident.Mode;
import ecall.ivs.incident.Trigger;
import ecall.ivs.modem.SimState;
import ecall.ivs.numbers.Decision;
import org.jspecify.annotations.Nullable;

/**
 * What {@code ivs call} would dial. A request that may not be dialled is a {@link Failure}.
 *
 * @param trigger null for a plain call to {@code number}
 */
record CallPlan(@Nullable Trigger trigger, String number, boolean emergency, String description) {
  static CallPlan ecall(Trigger trigger, Mode mode, SimState sim) {
    boolean emergency = trigger == Trigger.SOS && mode == Mode.LIVE;
    if (!emergency && (sim == SimState.ABSENT || sim == SimState.LOCKED)) {
      String why = sim == SimState.ABSENT ? "there is no SIM" : "the SIM is locked";
      throw Failure.refused(why + ", so only emergency calls can go out");
    }
    boolean reconfigures = trigger == Trigger.RECONFIGURATION && mode == Mode.LIVE;
    String lesser = reconfigures ? "a reconfiguration call" : "a test call";
    return new CallPlan(trigger, "", emergency, emergency ? "a manual eCall" : lesser);
  }

  static CallPlan of(Decision decision, Mode mode, SimState sim) {
    if (decision instanceof Decision.Emergency call) {
      return new CallPlan(null, call.number(), true, "an emergency call to " + call.number());
    } else if (decision instanceof Decision.Ordinary call) {
      return new CallPlan(null, call.number(), false, "an ordinary call to " + call.number());
    } else if (decision instanceof Decision.Refused refusal) {
      throw Failure.refused(refusal.reason());
    } else if (decision instanceof Decision.Invalid mistake) {
      throw Failure.badInput(mistake.reason());
    }
    return ecall(Trigger.SOS, mode, sim);
  }

  JsonObject json() {
    JsonObject json = new JsonObject();
    json.addProperty("emergency", emergency);
    json.addProperty("description", description);
    return json;
  }
}
