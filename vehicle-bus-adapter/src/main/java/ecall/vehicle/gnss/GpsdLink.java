package ecall.vehicle.gnss;

import ecall.vehicle.device.Link;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;

/** A connection on which gpsd sends NMEA, which it also makes from a binary receiver's reports. */
final class GpsdLink implements Link {
  private static final int CONNECT_TIMEOUT_MS = 3000;
  private static final int READ_TIMEOUT_MS = 1000;

  /** Raw level 2 adds the binary reports themselves, for {@link UbxStatus}. */
  private static final String WATCH = "?WATCH={\"enable\":true,\"nmea\":true,\"raw\":2};\n";

  private final Socket socket = new Socket(Proxy.NO_PROXY);
  private final String name;

  private GpsdLink(String name) {
    this.name = name;
  }

  static Link open(GnssSettings.Gpsd gpsd) throws IOException {
    GpsdLink link = new GpsdLink("gpsd at " + gpsd.host() + " port " + gpsd.port());
    try {
      link.socket.connect(new InetSocketAddress(gpsd.host(), gpsd.port()), CONNECT_TIMEOUT_MS);
      link.socket.setSoTimeout(READ_TIMEOUT_MS);
      link.write(WATCH.getBytes(StandardCharsets.US_ASCII));
      return link;
    } catch (IOException e) {
      link.close();
      String cause = e instanceof UnknownHostException ? "unknown host" : e.getMessage();
      throw new IOException(link.name + " cannot be reached: " + cause, e);
    }
  }

  @Override
  public int read(byte[] buffer) throws IOException {
    int count;
    try {
      count = socket.getInputStream().read(buffer);
    } catch (SocketTimeoutException e) {
      return 0;
    } catch (IOException e) {
      throw new IOException(name + " was lost", e);
    }
    if (count < 0) {
      throw new IOException(name + " was lost");
    }
    return count;
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    socket.getOutputStream().write(bytes);
  }

  @Override
  public void close() {
    try {
      socket.close();
    } catch (IOException e) {
      // Nothing that was sent matters any more.
    }
  }
}
