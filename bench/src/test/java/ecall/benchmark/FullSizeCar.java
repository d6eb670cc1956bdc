package ecall.benchmark;

import ecall.simulator.bench.UnitSettings;
import ecall.simulator.bench.Vehicle;
import ecall.simulator.car.Wiring;
import ecall.simulator.module.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;

/** The demo car with a DBC of a real car's size, about 150 KB, which the unit reads at start. */
final class FullSizeCar implements Vehicle {
  static final int FIRST_UNUSED_ID = 0x400;
  static final int UNUSED_MESSAGES = 120;
  private static final int SIGNALS = 12;

  private final Vehicle demo = Vehicle.demo(Dialect.STANDARD);

  @Override
  public Wiring wiring() {
    return demo.wiring();
  }

  @Override
  public Dialect dialect() {
    return demo.dialect();
  }

  @Override
  public UnitSettings settings(Path folder) throws IOException {
    UnitSettings settings = demo.settings(folder);
    var messages = new StringBuilder();
    var values = new StringBuilder("\n");
    for (int id = FIRST_UNUSED_ID; id < FIRST_UNUSED_ID + UNUSED_MESSAGES; id++) {
      messages.append("\nBO_ " + id + " Unused_" + id + ": 8 Body\n");
      for (int signal = 0; signal < SIGNALS; signal++) {
        String name = "Unused_" + id + "_Signal_" + signal;
        String line = " SG_ %s : %d|5@1+ (0.25,-4) [-4|3.75] \"m/s\" Telematics\n";
        messages.append(String.format(Locale.ROOT, line, name, 5 * signal));
        if (signal % 2 == 0) {
          values.append("VAL_ " + id + " " + name + " 30 \"Starting\" 31 \"Faulty\" ;\n");
        }
      }
    }
    Files.writeString(
        folder.resolve("demo.dbc"), messages.append(values), StandardOpenOption.APPEND);
    return settings;
  }
}
