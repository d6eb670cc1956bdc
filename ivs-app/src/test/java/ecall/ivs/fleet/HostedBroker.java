package ecall.ivs.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;

import ecall.ivs.fleet.v1.Event;
import ecall.ivs.fleet.v1.Status;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ServerSocketFactory;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;

/** A broker on loopback with a hosted service's policy. Its packets follow MQTT 3.1.1, 3. */
final class HostedBroker implements AutoCloseable {
  enum Policy {
    ALLOWS_ALL,
    HANGS_UP_ON_A_RETAINED_MESSAGE,
    REFUSES_A_RETAINED_WILL,
    HANGS_UP_ON_ANY_WILL,
    HANGS_UP_ON_ANY_STATUS,
    NEVER_ACKNOWLEDGES_A_STATUS,
    HANGS_UP_ON_ANY_EVENT,
    HANGS_UP_AFTER_THE_LOGIN
  }

  /** The only client id that may log in. */
  static final String CLIENT = "van-17";

  static final String ALPN = "x-amzn-mqtt-ca";

  final List<Event> events = new CopyOnWriteArrayList<>();
  final List<Status> statuses = new CopyOnWriteArrayList<>();
  final List<Long> arrivalNanos = new CopyOnWriteArrayList<>();
  volatile boolean sawRetained;

  private final Policy policy;
  private final ServerSocket server;

  HostedBroker(Policy policy) throws IOException {
    this(policy, ServerSocketFactory.getDefault());
  }

  /** With TLS, it speaks MQTT only to a client that offers {@link #ALPN}. */
  HostedBroker(Policy policy, ServerSocketFactory sockets) throws IOException {
    this.policy = policy;
    server = sockets.createServerSocket(0, 50, InetAddress.getLoopbackAddress());
    spawn(this::accept);
  }

  int port() {
    return server.getLocalPort();
  }

  private void accept() {
    try {
      while (true) {
        Socket client = server.accept();
        arrivalNanos.add(System.nanoTime());
        spawn(() -> serve(client));
      }
    } catch (IOException e) {
      // The test is over.
    }
  }

  private void serve(Socket client) {
    try (client) {
      if (client instanceof SSLSocket tls && !speaksMqtt(tls)) {
        return;
      }
      var in = new DataInputStream(client.getInputStream());
      for (boolean open = true; open; ) {
        int header = in.readUnsignedByte();
        open = answer(header, ByteBuffer.wrap(in.readNBytes(length(in))), client.getOutputStream());
      }
    } catch (IOException e) {
      // The client has gone.
    }
  }

  private static boolean speaksMqtt(SSLSocket tls) throws IOException {
    SSLParameters parameters = tls.getSSLParameters();
    parameters.setApplicationProtocols(new String[] {ALPN, "http/1.1"});
    tls.setSSLParameters(parameters);
    tls.startHandshake();
    return ALPN.equals(tls.getApplicationProtocol());
  }

  private boolean answer(int header, ByteBuffer body, OutputStream out) throws IOException {
    switch (header >> 4) {
      case 1:
        return connect(body, out);
      case 3:
        return publish((header & 1) != 0, body, out);
      case 12:
        out.write(new byte[] {(byte) 0xD0, 0});
        return true;
      default:
        return false;
    }
  }

  private boolean connect(ByteBuffer body, OutputStream out) throws IOException {
    int flags = body.get(7);
    boolean retainedWill = (flags & 0x20) != 0;
    sawRetained |= retainedWill;
    if (policy == Policy.HANGS_UP_ON_ANY_WILL && (flags & 0x04) != 0) {
      return false;
    }
    boolean allowed =
        text(body.position(10)).equals(CLIENT)
            && !(policy == Policy.REFUSES_A_RETAINED_WILL && retainedWill);
    out.write(new byte[] {0x20, 2, 0, (byte) (allowed ? 0 : 5)});
    return allowed && policy != Policy.HANGS_UP_AFTER_THE_LOGIN;
  }

  private boolean publish(boolean retained, ByteBuffer body, OutputStream out) throws IOException {
    boolean isStatus = text(body).endsWith("/status");
    byte[] acknowledgement = {0x40, 2, body.get(), body.get()};
    sawRetained |= retained;
    if ((retained && policy == Policy.HANGS_UP_ON_A_RETAINED_MESSAGE)
        || policy == (isStatus ? Policy.HANGS_UP_ON_ANY_STATUS : Policy.HANGS_UP_ON_ANY_EVENT)) {
      return false;
    }
    if (isStatus) {
      statuses.add(Status.parseFrom(body));
    } else {
      events.add(Event.parseFrom(body));
    }
    if (!isStatus || policy != Policy.NEVER_ACKNOWLEDGES_A_STATUS) {
      out.write(acknowledgement);
    }
    return true;
  }

  private static int length(DataInputStream in) throws IOException {
    int octet = in.readUnsignedByte();
    return octet < 0x80 ? octet : (octet & 0x7F) + (length(in) << 7);
  }

  private static String text(ByteBuffer body) {
    byte[] octets = new byte[body.getShort()];
    body.get(octets);
    return new String(octets, UTF_8);
  }

  private static void spawn(Runnable work) {
    Thread thread = new Thread(work, "hosted-broker");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
