package ecall.vehicle.bus;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import ecall.vehicle.bus.CanSource.Slcan;
import ecall.vehicle.can.Frames;
import ecall.vehicle.device.Link;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SlcanPortTest implements Link {
  private final StringBuilder written = new StringBuilder();
  private String answer = "";

  private SlcanPort port(int bitrate, Slcan.Dialect dialect) {
    return new SlcanPort(new Slcan(Path.of("can"), 115_200, bitrate, dialect), this, new Frames());
  }

  @Test
  void aBellForClosingAClosedChannelIsNoRefusal() throws IOException {
    SlcanPort port = port(500_000, Slcan.Dialect.LAWICEL);
    answer = "\r\u0007\r\r";
    port.poll(0);
    port.poll(1);
    assertThat(written).hasToString("\rC\rS6\rL\r");
  }

  @Test
  void aCanableIsMadeSilentBeforeItIsOpened() throws IOException {
    port(250_000, Slcan.Dialect.CANABLE).poll(0);
    assertThat(written).hasToString("\rC\rS5\rM1\rO\r");
  }

  @Test
  void anAdapterThatRefusesToListenIsAFaultAndIsNotOpenedToTransmit() throws IOException {
    SlcanPort port = port(500_000, Slcan.Dialect.LAWICEL);
    answer = "\r\r\r\u0007";
    port.poll(0);
    assertThatIOException().isThrownBy(() -> port.poll(1)).withMessageContaining("listen-only");
    assertThat(written).doesNotContain("O");
  }

  @Test
  void aLongSilentAdapterIsToldToListenAgainButIsNotClosed() throws IOException {
    SlcanPort port = port(500_000, Slcan.Dialect.LAWICEL);
    port.poll(0);
    written.setLength(0);
    port.poll(14_000_000_000L);
    port.poll(16_000_000_000L);
    answer = "\u0007\u0007";
    port.poll(17_000_000_000L);
    port.poll(18_000_000_000L);
    assertThat(written).hasToString("S6\rL\r");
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
