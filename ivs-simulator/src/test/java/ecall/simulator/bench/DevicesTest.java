package ecall.simulator.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ecall.simulator.car.DemoWiring;
import ecall.simulator.car.Impact;
import ecall.simulator.module.Dialect;
import ecall.vehicle.device.SerialLink;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class DevicesTest {
  @AutoClose private final Devices devices = new Devices(Dialect.STANDARD, new DemoWiring());

  DevicesTest() throws IOException {}

  @Test
  void theModuleAnswersOnItsPortAndTellsWhenACommandArrived() throws IOException {
    AtomicLong arrival = new AtomicLong();
    devices.onCommand((line, atNanos) -> arrival.set(atNanos));
    try (SerialLink link = open("modem")) {
      long before = System.nanoTime();
      write(link, "AT+CECALL=?\r");

      assertThat(readUntil(link, "OK\r\n"))
          .isEqualTo("AT+CECALL=?\r\r\n+CECALL: (0-3),(1)\r\n\r\nOK\r\n");
      assertThat(arrival.get()).isBetween(before, System.nanoTime());
    }
  }

  @Test
  void theAdapterPassesFramesOnceItsChannelIsOpen() throws IOException {
    try (SerialLink link = open("can")) {
      write(link, "C\rS6\rL\r");
      assertThat(readUntil(link, "t3C0100\r")).startsWith("\r\r\r").contains("t2A015A\r");

      devices.car().crash(Impact.REAR);

      assertThat(readUntil(link, "02021CFE0000\r")).containsPattern("t0508....02021CFE0000\r");
      assertThat(devices.car().adapter().wasDisturbed()).isFalse();
    }
  }

  @Test
  void theReceiverHasAFixInTheOpenAndNoneInATunnel() throws IOException {
    try (SerialLink link = open("gnss")) {
      assertThat(readUntil(link, ",,,A*"))
          .containsPattern("\\$GNRMC,\\d{6}\\.\\d\\d,A,5109\\.\\d{5},N,01026\\.\\d{5},E,38\\.88,");

      devices.car().receiver().setTunnel(true);

      assertThat(readUntil(link, ",,,N*")).containsPattern("\\$GNRMC,[\\d.]+,V,{7}\\d{6},,,N");
    }
  }

  @Test
  void aReplugGivesANewTerminalAtTheSamePath() throws IOException {
    devices.modemPort().unplug();
    assertThat(devices.modemPort().path()).doesNotExist();

    devices.modemPort().plug();

    try (SerialLink link = open("modem")) {
      write(link, "ATE0\r");
      assertThat(readUntil(link, "OK\r\n")).isEqualTo("ATE0\r\r\nOK\r\n");
    }
  }

  @Test
  void closingLeavesNoFolderBehind() {
    Path folder = devices.folder();
    devices.close();
    assertThat(folder).doesNotExist();
  }

  private SerialLink open(String name) throws IOException {
    return SerialLink.open(devices.folder().resolve(name), 115_200);
  }

  private static void write(SerialLink link, String text) throws IOException {
    link.write(text.getBytes(StandardCharsets.ISO_8859_1));
  }

  private static String readUntil(SerialLink link, String wanted) {
    StringBuilder text = new StringBuilder();
    byte[] buffer = new byte[4096];
    await()
        .pollInterval(Duration.ofMillis(1))
        .atMost(Duration.ofSeconds(30))
        .until(
            () ->
                text.append(new String(buffer, 0, link.read(buffer), StandardCharsets.ISO_8859_1))
                        .indexOf(wanted)
                    >= 0);
    return text.toString();
  }
}
