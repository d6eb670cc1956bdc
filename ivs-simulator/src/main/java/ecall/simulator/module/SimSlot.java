package ecall.simulator.module;

import ecall.simulator.at.Command;
import ecall.simulator.at.Commands;
import ecall.simulator.at.Refusal;
import ecall.simulator.network.Sim;
import java.util.List;
import java.util.function.Supplier;

/** The SIM's state, its identity, and its file of emergency numbers (EF ECC). */
final class SimSlot {
  private static final int EF_ECC = 0x6FB7;
  private static final int EF_UST = 0x6F38;
  private static final int EF_EST = 0x6F56;
  private static final int READ_BINARY = 176;
  private static final int READ_RECORD = 178;
  private static final int GET_RESPONSE = 192;

  // TS 31.102 4.2.21: three octets of BCD, a label of six, and the category.
  private static final int RECORD_OCTETS = 10;
  private static final List<String> RECORDS =
      List.of("11F2FF" + "FFFFFFFFFFFF" + "00", "11F0FF" + "506F6C696365" + "01", "FF".repeat(10));
  // TS 102 221 11.1.1.3: linear fixed, three records of ten octets, the file's id, its size.
  private static final String USIM_HEADER = "620F" + "82054221000A03" + "83026FB7" + "8002001E";

  // TS 51.011 10.3.27 and 9.2.1: three groups of three octets, in a transparent file.
  private static final String GSM_FILE = "11F2FF" + "11F0FF" + "FFFFFF";
  private static final String GSM_HEADER = "0000" + "0009" + "6FB7" + "040004FF44010200" + "00";

  private final Supplier<Sim> sim;

  SimSlot(Commands commands, Supplier<Sim> sim) {
    this.sim = sim;
    commands.line("+CPIN?", () -> state(inserted()));
    commands.line("+CIMI", this::identity);
    commands.lines("+CRSM=", command -> List.of("+CRSM: " + access(command)));
  }

  /** The line that tells of this card. */
  static String state(Sim sim) {
    return switch (sim) {
      case USIM, GSM, ECALL_ONLY -> "+CPIN: READY";
      case LOCKED -> "+CPIN: SIM PIN";
      case ABSENT -> "+CPIN: NOT INSERTED";
    };
  }

  /** Refuses what needs a subscription. */
  void requireReady() {
    if (inserted() == Sim.LOCKED) {
      throw Refusal.of(Refusal.Cause.PIN_REQUIRED);
    }
  }

  private Sim inserted() {
    if (sim.get() == Sim.ABSENT) {
      throw Refusal.of(Refusal.Cause.NO_SIM);
    }
    return sim.get();
  }

  private String identity() {
    requireReady();
    return sim.get() == Sim.GSM ? "262010000000002" : "262010000000001";
  }

  // EF ECC can be read without the PIN.
  private String access(Command command) {
    boolean gsm = inserted() == Sim.GSM;
    int instruction = command.number(0, 0, 255);
    int file = command.number(1, 0, 0xFFFF);
    if (sim.get() == Sim.ECALL_ONLY && (file == EF_UST || file == EF_EST)) {
      // TS 31.102 4.2.8 and 4.2.47: fixed dialling (service 2, enabled) and eCall data (89).
      return success(file == EF_UST ? "02" + "00".repeat(10) + "01" : "01");
    }
    if (file != EF_ECC) {
      return gsm ? "148,4" : "106,130";
    }
    int p1 = command.number(2, 0, 255);
    int p2 = command.number(3, 0, 255);
    int length = command.number(4, 0, 255);
    return switch (instruction) {
      case GET_RESPONSE -> success(gsm ? GSM_HEADER : USIM_HEADER);
      case READ_RECORD -> gsm ? "148,8" : readRecord(p1, length);
      case READ_BINARY -> gsm ? readBinary(p1 * 256 + p2, length) : "105,129";
      default -> "109,0";
    };
  }

  private static String readRecord(int number, int length) {
    if (number < 1 || number > RECORDS.size()) {
      return "106,131";
    }
    return length == RECORD_OCTETS || length == 0 ? success(RECORDS.get(number - 1)) : "103,0";
  }

  private static String readBinary(int offset, int length) {
    int end = 2 * (offset + length);
    return length == 0 || end > GSM_FILE.length()
        ? "103,0"
        : success(GSM_FILE.substring(2 * offset, end));
  }

  private static String success(String hex) {
    return "144,0,\"" + hex + "\"";
  }
}
