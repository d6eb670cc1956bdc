package ecall.ivs.fleet.mqtt;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import javax.net.SocketFactory;

/**
 * Lends Paho a socket that is already connected, so that TLS, time-outs and closing stay ours.
 *
 * <p>Paho's connecting thread polls for ever if its reader ends before it has seen it run (Paho
 * issue 850), as happens when a peer accepts and closes. So nothing reaches the reader, not even an
 * error, until Paho has begun to write.
 */
final class ConnectedSocketFactory extends SocketFactory {
  private final CountDownLatch pahoIsUp = new CountDownLatch(1);
  private final InputStream in;
  private final OutputStream out;
  private final Consumer<IOException> onEnd;

  /** {@code onEnd} hears of each failure to read at once, and must close the socket. */
  ConnectedSocketFactory(Socket socket, int maxPacketOctets, Consumer<IOException> onEnd)
      throws IOException {
    this.in =
        new PacketStream(new BufferedInputStream(socket.getInputStream(), 2048), maxPacketOctets);
    this.out = socket.getOutputStream();
    this.onEnd = onEnd;
  }

  private final class Input extends InputStream {
    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      try {
        return in.read(into, offset, length);
      } catch (IOException e) {
        onEnd.accept(e);
        throw new IOException(e); // Paho would pass over a time-out, and read again.
      } finally {
        awaitPaho();
      }
    }

    private void awaitPaho() {
      try {
        pahoIsUp.await();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private final class Output extends OutputStream {
    @Override
    public void write(int octet) throws IOException {
      write(new byte[] {(byte) octet}, 0, 1);
    }

    @Override
    public void write(byte[] from, int offset, int length) throws IOException {
      pahoIsUp.countDown();
      out.write(from, offset, length);
    }
  }

  @Override
  @SuppressWarnings("UnsynchronizedOverridesSynchronized") // The overrides have no state.
  public Socket createSocket() {
    return new Socket() {
      @Override
      public void connect(SocketAddress ignored, int timeoutMs) {}

      // Paho would wake every second.
      @Override
      public void setSoTimeout(int timeoutMs) {}

      @Override
      public InputStream getInputStream() {
        return new Input();
      }

      @Override
      public OutputStream getOutputStream() {
        return new Output();
      }

      @Override
      public void close() {
        pahoIsUp.countDown();
      }
    };
  }

  @Override
  public Socket createSocket(String host, int port) {
    return createSocket();
  }

  @Override
  public Socket createSocket(String host, int port, InetAddress localHost, int localPort) {
    return createSocket();
  }

  @Override
  public Socket createSocket(InetAddress host, int port) {
    return createSocket();
  }

  @Override
  public Socket createSocket(InetAddress host, int port, InetAddress localHost, int localPort) {
    return createSocket();
  }
}
