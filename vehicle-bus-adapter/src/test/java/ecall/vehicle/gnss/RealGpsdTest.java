package ecall.vehicle.gnss;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("outside")
class RealGpsdTest {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private GnssReceiver receiver;
  private Process gpsd;
  private Socket line;
  private int second;

  @BeforeEach
  void startGpsd() throws IOException {
    InetAddress loopback = InetAddress.getByName("127.0.0.1");
    int port;
    try (ServerSocket probe = new ServerSocket(0, 1, loopback)) {
      port = probe.getLocalPort();
    }
    receiver = GnssReceiver.start(new GnssSettings.Gpsd("127.0.0.1", port), new Faults());
    try (ServerSocket device = new ServerSocket(0, 1, loopback)) {
      device.setSoTimeout(30_000);
      String source = "tcp://127.0.0.1:" + device.getLocalPort();
      // Without -n, gpsd opens its source only once a client has asked to watch.
      gpsd = new ProcessBuilder("gpsd", "-N", "-b", "-S", Integer.toString(port), source).start();
      line = device.accept();
    }
  }

  @AfterEach
  void stopGpsd() throws IOException {
    receiver.close();
    gpsd.destroyForcibly();
    line.close();
  }

  @Test
  void positionAndHeadingComeThroughGpsd() {
    await()
        .atMost(PATIENCE)
        .until(
            () -> {
              String start = "GPRMC," + Nmea.time(++second * 1000L) + ",A,";
              String rmc = start + Nmea.place(-33.5, 151.25) + ",30.0,45.0,010626,,,A";
              line.getOutputStream().write(Nmea.lines(rmc).getBytes(US_ASCII));
              return GnssReceiverTest.latitudeOf(receiver) == -33.5;
            });
    assertThat(receiver.snapshot(0).headingDegrees()).hasValue(45);
  }

  @Test
  void fixThatAUbloxCallsInvalidIsLeftOut() throws IOException {
    await().atMost(PATIENCE).until(() -> report(48, true) && snapshot().position().isPresent());
    // Near enough to be reached, and so only the report's status can keep it out.
    for (int i = 0; i < 5; i++) {
      report(48.0005, false);
    }
    report(48.0001, true);
    await().atMost(PATIENCE).until(() -> GnssReceiverTest.latitudeOf(receiver) == 48.0001);
    assertThat(snapshot().trusted()).isTrue();
    assertThat(snapshot().earlier()).isNotEmpty().allMatch(place -> place.latitude() == 48);
  }

  private boolean report(double latitude, boolean valid) throws IOException {
    line.getOutputStream().write(Ubx.navPvt(++second, latitude, 3, valid));
    line.getOutputStream().write(Ubx.endOfEpoch(second));
    return true;
  }

  private GnssSnapshot snapshot() {
    return receiver.snapshot(System.nanoTime() / 1_000_000);
  }
}
