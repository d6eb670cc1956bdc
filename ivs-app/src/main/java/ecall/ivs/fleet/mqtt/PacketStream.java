package ecall.ivs.fleet.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Hands Paho only packets that it survives. Paho allocates whatever length a packet claims, up to
 * 256 MB, and its reader dies on some legal topics. A persistent session would bring such a message
 * again for ever. So a long packet is cut short, and an odd topic gets question marks.
 */
final class PacketStream extends InputStream {
  private static final int PUBLISH = 3;

  private final DataInputStream in;
  private final int maxOctets;
  private ByteArrayInputStream packet = new ByteArrayInputStream(new byte[0]);

  PacketStream(InputStream in, int maxOctets) {
    this.in = new DataInputStream(in);
    this.maxOctets = maxOctets;
  }

  @Override
  public int read() throws IOException {
    return current().read();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    return length == 0 ? 0 : current().read(into, offset, length);
  }

  private ByteArrayInputStream current() throws IOException {
    if (packet.available() == 0) {
      packet = new ByteArrayInputStream(nextPacket());
    }
    return packet;
  }

  private byte[] nextPacket() throws IOException {
    int header = in.readUnsignedByte();
    int length = readLength();
    if (length > maxOctets && header >> 4 != PUBLISH) {
      throw notMqtt();
    }
    byte[] body = new byte[Math.min(length, maxOctets)];
    in.readFully(body);
    in.skipNBytes(length - body.length);
    if (header >> 4 == PUBLISH) {
      maskOddCharacters(body);
    }
    var out = new ByteArrayOutputStream(body.length + 5);
    out.write(header);
    int rest = body.length;
    for (; rest > 0x7F; rest >>= 7) {
      out.write((rest & 0x7F) | 0x80);
    }
    out.write(rest);
    out.writeBytes(body);
    return out.toByteArray();
  }

  // MQTT 3.1.1, 2.2.3: seven bits an octet, the lowest first, in at most four octets.
  private int readLength() throws IOException {
    int length = 0;
    for (int shift = 0; shift < 28; shift += 7) {
      int octet = in.readUnsignedByte();
      length |= (octet & 0x7F) << shift;
      if (octet < 0x80) {
        return length;
      }
    }
    throw notMqtt();
  }

  private static void maskOddCharacters(byte[] body) throws IOException {
    int length = body.length < 2 ? 0 : ((body[0] & 0xFF) << 8) | (body[1] & 0xFF);
    if (length == 0 || 2 + length > body.length) {
      throw notMqtt();
    }
    if (new String(body, 2, length, UTF_8).chars().allMatch(c -> Topics.isPlain((char) c))) {
      return;
    }
    for (int i = 2; i < 2 + length; i++) {
      if (body[i] < ' ' || body[i] > '~') {
        body[i] = '?';
      }
    }
  }

  private static LinkException notMqtt() {
    return new LinkException(
        LinkException.Kind.HUNG_UP, "the answer is not MQTT: check the broker's port and scheme");
  }
}
