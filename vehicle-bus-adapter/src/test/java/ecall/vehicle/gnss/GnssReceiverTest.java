package ecall.vehicle.gnss;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class GnssReceiverTest {
  private final Faults faults = new Faults();

  @Test
  void missingPortIsAFaultThatNamesIt(@TempDir Path folder) {
    Path port = folder.resolve("gnss");
    try (GnssReceiver receiver = GnssReceiver.start(new GnssSettings.Serial(port, 9600), faults)) {
      await().until(() -> faults.events.equals(List.of("RECEIVER: " + port + " does not exist")));
      assertThat(receiver.snapshot(0)).isEqualTo(GnssSnapshot.NONE);
    }
  }

  @Test
  void lostGpsdIsAskedAgain() throws IOException {
    try (ServerSocket gpsd = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
        GnssReceiver receiver =
            GnssReceiver.start(new GnssSettings.Gpsd("127.0.0.1", gpsd.getLocalPort()), faults)) {
      for (int second : List.of(10, 11)) {
        try (Socket client = gpsd.accept()) {
          var requests =
              new BufferedReader(new InputStreamReader(client.getInputStream(), US_ASCII));
          assertThat(requests.readLine()).startsWith("?WATCH=").contains("\"nmea\":true");
          double latitude = 48 + second / 10_000.0;
          String fix = Nmea.lines("GPGLL," + Nmea.place(latitude, 11) + ",1200" + second + ",A");
          client.getOutputStream().write(("{\"class\":\"WATCH\"}\r\n" + fix).getBytes(US_ASCII));
          await().until(() -> latitudeOf(receiver) == latitude);
        }
      }
      await().until(() -> faults.events.size() >= 2);
      assertThat(faults.events.get(0)).endsWith("was lost");
      assertThat(faults.events.get(1)).isEqualTo("RECEIVER healed");
    }
  }

  static double latitudeOf(GnssReceiver receiver) {
    GnssSnapshot snapshot = receiver.snapshot(System.nanoTime() / 1_000_000);
    return snapshot.position().map(Location::latitude).orElse(Double.NaN);
  }
}
