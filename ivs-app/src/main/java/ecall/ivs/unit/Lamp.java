package ecall.ivs.unit;

import ecall.ivs.call.CallStatus.State;
import ecall.ivs.health.Faults;
import ecall.ivs.health.Light;
import ecall.ivs.warnings.PublicWarnings;

/** Says what the lamp and the radio's mute line are to show. */
record Lamp(Core core, Faults faults, PublicWarnings warnings) {
  Light light(State state, boolean failing) {
    if (state == State.CONNECTED) {
      return Light.CONNECTED;
    } else if (failing) {
      return Light.FAILED;
    } else if (state == State.IDLE || state == State.AWAITING_CALL_BACK) {
      return Light.withoutCall(faults.anyMajor(), core.read(warnings::alerting));
    }
    return Light.CALLING;
  }

  static boolean mutes(State state) {
    return state == State.DIALLING || state == State.CONNECTED;
  }
}
