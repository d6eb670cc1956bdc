package ecall.training;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.charset.StandardCharsets;

/** Just enough of an MQTT broker to take one client through its first event. */
final class StubBroker {
  private static final int CONNECT = 1;
  private static final int PUBLISH = 3;
  private static final byte[] CONNACK = {0x20, 2, 0, 0};
  private static final byte PUBACK = 0x40;
  private static final int MAX_PACKET_BYTES = 1 << 14;

  private StubBroker() {}

  /** Acknowledges everything, until an event has arrived. */
  static void awaitEvent(Socket client) throws IOException {
    var in = new DataInputStream(client.getInputStream());
    String topic = "";
    while (!topic.endsWith("/events")) {
      topic = acknowledge(in, client.getOutputStream());
    }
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
}
