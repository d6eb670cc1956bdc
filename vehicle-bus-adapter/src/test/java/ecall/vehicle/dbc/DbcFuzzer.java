package ecall.vehicle.dbc;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import ecall.vehicle.can.Damage;
import ecall.vehicle.can.Frame;

/** A Jazzer target: no text makes the reader throw, and what it gives decodes any frame. */
public final class DbcFuzzer {
  static final String SOUND =
      """
      VAL_TABLE_ Switch 0 "Off" 1 "On" ;
      BO_ 2147483904 Body: 8 Gateway
       SG_ Page M : 0|2@1+ (1,0) [0|3] "" Unit
       SG_ Sub m1M : 2|2@1+ (1,0) [0|3] "" Unit
       SG_ Door m0 : 15|12@0- (0.5,-4) [0|0] "deg" Unit
       SG_ Load : 32|32@1+ (1,0) [0|0] "kg" Unit
      CM_ SG_ 2147483904 Door "two
      lines";
      BA_ "SystemSignalLongSymbol" SG_ 2147483904 Load "LoadOnTheAxle";
      BA_ "GenMsgCycleTime" BO_ 2147483904 100;
      VAL_ 2147483904 Door -1 "Ajar" 2 "Open" ;
      VAL_ 2147483904 Page Switch;
      SIG_VALTYPE_ 2147483904 Load : 1;
      SG_MUL_VAL_ 2147483904 Door Sub 0-1, 3-3;
      """;

  private DbcFuzzer() {}

  public static void fuzzerTestOneInput(FuzzedDataProvider data) {
    Frame frame = Frame.of(0, false, data.consumeBytes(data.consumeInt(0, 9)));
    check(Damage.to(SOUND, data), frame);
  }

  static void check(String text, Frame frame) {
    Dbc dbc = Dbc.parse("fuzz.dbc", text);
    for (Flaw flaw : dbc.flaws()) {
      if (flaw.line() < 1 || flaw.line() > text.lines().count()) {
        throw new AssertionError("no such line: " + flaw);
      }
    }
    for (Message message : dbc.messages()) {
      for (Signal signal : message.signals()) {
        if (signal.presentIn(frame) && (signal.cutShortIn(frame) || !fits(signal, frame))) {
          throw new AssertionError(signal.name() + " is misread from " + frame);
        }
      }
    }
  }

  private static boolean fits(Signal signal, Frame frame) {
    long above = signal.raw(frame) - signal.minRaw();
    return Long.compareUnsigned(above, signal.maxRaw() - signal.minRaw()) <= 0;
  }
}
