package ecall.vehicle.gnss;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("outside")
class RealGpsdTest {
  @Test
  void positionAndHeadingComeThroughGpsd() throws IOException {
    InetAddress loopback = InetAddress.getByName("127.0.0.1");
    String port;
    try (ServerSocket probe = new ServerSocket(0, 1, loopback)) {
      port = Integer.toString(probe.getLocalPort());
    }
    var settings = new GnssSettings.Gpsd("127.0.0.1", Integer.parseInt(port));
    try (ServerSocket device = new ServerSocket(0, 1, loopback);
        GnssReceiver receiver = GnssReceiver.start(settings, new Faults())) {
      device.setSoTimeout(30_000);
      String source = "tcp://127.0.0.1:" + device.getLocalPort();
      // Without -n, gpsd opens its source only once a client has asked to watch.
      Process gpsd = new ProcessBuilder("gpsd", "-N", "-b", "-S", port, source).start();
      try (Socket line = device.accept()) {
        AtomicLong timeMs = new AtomicLong();
        await()
            .atMost(Duration.ofSeconds(30))
            .until(
                () -> {
                  String start = "GPRMC," + Nmea.time(timeMs.addAndGet(1000)) + ",A,";
                  String rmc = start + Nmea.place(-33.5, 151.25) + ",30.0,45.0,010626,,,A";
                  line.getOutputStream().write(Nmea.lines(rmc).getBytes(US_ASCII));
                  return GnssReceiverTest.latitudeOf(receiver) == -33.5;
                });
        assertThat(receiver.snapshot(0).headingDegrees()).hasValue(45);
      } finally {
        gpsd.destroyForcibly();
      }
    }
  }
}
