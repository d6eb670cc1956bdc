package ecall.simulator.module;

import ecall.msd.Msd;
import ecall.msd.VehicleType;
import ecall.msd.Vin;
import ecall.simulator.at.Refusal;
import ecall.simulator.module.Dial.Kind;
import java.util.HexFormat;

/** One dialect's commands, and what it makes of the PSAP's wishes during an active call. */
interface Ecall {
  /** How long an MSD takes to reach the PSAP. In-band modems take several seconds. */
  int TRANSFER_MS = 300;

  /** How long the PSAP waits for the hang-up that it asked for. */
  int HANG_UP_WITHIN_MS = 5000;

  void msdRequested();

  void clearDown();

  /** Reads an MSD as a command spells it, or refuses the command. */
  static byte[] octets(String hex) {
    if (hex.length() > 2 * Msd.MAX_OCTETS
        || hex.length() % 2 != 0
        || !hex.matches("\\p{XDigit}+")) {
      throw Refusal.of(Refusal.Cause.INCORRECT_PARAMETERS);
    }
    return HexFormat.of().parseHex(hex);
  }

  /** The MSD of a module that was given none, and knows nothing of the car. */
  static byte[] modulesOwnMsd(Kind kind, int messageId) {
    return Msd.builder()
        .messageId(messageId)
        .automatic(kind == Kind.AUTOMATIC)
        .testCall(!kind.emergency())
        .vehicleType(VehicleType.M1)
        .vin(Vin.of("0".repeat(17)))
        .build()
        .encode();
  }
}
