package ecall.vehicle.bus;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import ecall.vehicle.bus.CanSource.Slcan;
import ecall.vehicle.can.Frames;
import ecall.vehicle.device.Link;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SlcanPortTest implements Link {
  private final StringBuilder written = new StringBuilder();
  private String answer = "";

  private SlcanPort port(int bitrate, Slcan.Dialect dialect, boolean rs232) throws IOException {
    Slcan settings = new Slcan(Path.of("can"), 115_200, bitrate, dialect);
    return new SlcanPort(settings, this, rs232, new Frames(), 0);
  }

  private SlcanPort lawicel() throws IOException {
    return port(500_000, Slcan.Dialect.LAWICEL, false);
  }

  private void says(SlcanPort port, String text) throws IOException {
    answer = text;
    port.read();
  }

  private static void at(SlcanPort port, int... seconds) {
    for (int second : seconds) {
      port.tick(second * 1_000_000_000L);
    }
  }

  @Test
  void aBellForClosingAClosedChannelIsNoRefusal() throws IOException {
    SlcanPort port = lawicel();
    says(port, "\r\u0007\r\r");
    at(port, 1, 2, 3);
    assertThat(written).hasToString("\rC\rS6\rL\r");
    assertThat(port.fault()).isNull();
  }

  @Test
  void anRs232AdapterIsToldOnceToSendItsFrames() throws IOException {
    at(port(500_000, Slcan.Dialect.LAWICEL, true), 2);
    assertThat(written).hasToString("\rC\rX1\rS6\rL\r" + "\rC\rS6\rL\r");
  }

  @Test
  void aCanableIsOpenedWithOAndNeedNotAnswer() throws IOException {
    SlcanPort port = port(250_000, Slcan.Dialect.CANABLE, true);
    assertThat(written).hasToString("\rC\rS5\rM1\rO\r");
    at(port, 2, 15, 17);
    assertThat(port.fault()).isNull();
  }

  @Test
  void anAdapterThatAnswersNothingIsAFaultUntilItsFirstFrame() throws IOException {
    SlcanPort port = lawicel();
    at(port, 2);
    assertThat(port.fault()).contains("slcan_dialect");
    says(port, "t001100\r");
    assertThat(port.fault()).isNull();
    at(port, 4, 20, 22, 40, 42);
    assertThat(port.fault()).isNull();
  }

  @Test
  void anAdapterThatRefusesToListenIsAFaultAndIsNotOpenedToTransmit() throws IOException {
    SlcanPort port = lawicel();
    says(port, "\r\r\r\u0007");
    at(port, 2);
    assertThat(port.fault()).contains("listen-only");
    assertThat(written).doesNotContain("O");
    says(port, "\r\r\r\r");
    at(port, 4);
    assertThat(port.fault()).isNull();
  }

  @Test
  void aLongSilentAdapterIsToldToListenAgainButIsNotClosed() throws IOException {
    SlcanPort port = lawicel();
    says(port, "\r\r\r\r");
    written.setLength(0);
    at(port, 2, 14, 16);
    says(port, "\u0007\u0007");
    at(port, 18);
    assertThat(written).hasToString("S6\rL\r");
    assertThat(port.fault()).isNull();
    at(port, 31, 33);
    assertThat(port.fault()).contains("stopped answering");
  }

  @Override
  public int read(byte[] buffer) {
    byte[] bytes = answer.getBytes(US_ASCII);
    answer = "";
    System.arraycopy(bytes, 0, buffer, 0, bytes.length);
    return bytes.length;
  }

  @Override
  public void write(byte[] bytes) {
    written.append(new String(bytes, US_ASCII));
  }

  @Override
  public void close() {}
}
