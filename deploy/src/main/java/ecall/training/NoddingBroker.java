package ecall.training;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;

/** Just enough of an MQTT broker, on loopback, to take one client through its first event. */
final class NoddingBroker implements AutoCloseable {
  private static final int CONNECT = 1;
  private static final int PUBLISH = 3;
  private static final byte[] CONNACK = {0x20, 2, 0, 0};
  private static final byte PUBACK = 0x40;
  private static final int MAX_PACKET_BYTES = 1 << 14;
  private static final int POLL_MS = 100;

  private final ServerSocket server;

  NoddingBroker() throws IOException {
    server = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
  }

  int port() {
    return server.getLocalPort();
  }

  /** Acknowledges everything until an event arrives. Fails on a silence of this length. */
  void awaitEvent(Process unit, int timeoutMs) throws IOException {
    try (Socket client = accept(unit, timeoutMs)) {
      client.setSoTimeout(timeoutMs);
      var in = new DataInputStream(client.getInputStream());
      String topic = "";
      while (!topic.endsWith("/events")) {
        topic = acknowledge(in, client.getOutputStream());
      }
    }
  }

  private Socket accept(Process unit, int timeoutMs) throws IOException {
    server.setSoTimeout(POLL_MS);
    for (int waitedMs = 0; waitedMs < timeoutMs && unit.isAlive(); waitedMs += POLL_MS) {
      try {
        return server.accept();
      } catch (SocketTimeoutException e) {
        // Not yet.
      }
    }
    throw new IOException("the unit did not connect");
  }

  /** Answers the next packet, and returns its topic, if it has one. */
  private static String acknowledge(DataInputStream in, OutputStream out) throws IOException {
    int type = in.readUnsignedByte() >> 4;
    int length = in.readUnsignedByte();
    if (length >= 0x80) {
      length = (length & 0x7F) | (in.readUnsignedByte() << 7);
    }
    if (length >= MAX_PACKET_BYTES) {
      throw new IOException("the unit sent a packet of more than " + MAX_PACKET_BYTES + " bytes");
    }
    byte[] body = new byte[length];
    in.readFully(body);
    if (type == CONNECT) {
      out.write(CONNACK);
    } else if (type == PUBLISH) {
      int topicEnd = 2 + body[1];
      out.write(new byte[] {PUBACK, 2, body[topicEnd], body[topicEnd + 1]});
      return new String(body, 2, body[1], StandardCharsets.UTF_8);
    }
    return "";
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
