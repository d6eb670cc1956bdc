package ecall.ivs.fleet.mqtt;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import org.jspecify.annotations.Nullable;

/** The socket under one connection. Any thread may close it, at any time and without waiting. */
final class Transport {
  private final Broker broker;
  private @Nullable Socket tcp;
  private boolean closed;
  private volatile boolean reached;
  private volatile boolean timedOut;
  private volatile @Nullable Tls tls;

  Transport(Broker broker) {
    this.broker = broker;
  }

  /** Connects, and with TLS checks the certificates as of {@code utcMs}. */
  Socket open(long utcMs) throws IOException {
    // The files come first: a mistake in them shows even without coverage.
    Tls secure = broker.address().tls() ? new Tls(broker, utcMs) : null;
    tls = secure;
    Socket socket = connect();
    reached = true;
    socket.setTcpNoDelay(true);
    if (secure == null) {
      return socket;
    }
    socket.setSoTimeout(timeoutMs());
    Socket layered = secure.handshake(socket);
    socket.setSoTimeout(0);
    return layered;
  }

  boolean reachedBroker() {
    return reached;
  }

  boolean timedOut() {
    return timedOut;
  }

  private Socket connect() throws IOException {
    String problem = "no address";
    try {
      for (InetAddress address : InetAddress.getAllByName(broker.address().host())) {
        Socket socket = newSocket();
        try {
          socket.connect(new InetSocketAddress(address, broker.address().port()), timeoutMs());
          return socket;
        } catch (IOException e) {
          socket.close();
          problem = String.valueOf(e.getMessage());
        }
      }
    } catch (UnknownHostException e) {
      problem = "its name does not resolve";
    }
    throw LinkException.outage("cannot reach " + broker.address() + ": " + problem);
  }

  private synchronized Socket newSocket() throws LinkException {
    if (closed) {
      throw LinkException.outage("the connection was closed");
    }
    tcp = new Socket(Proxy.NO_PROXY);
    return tcp;
  }

  private int timeoutMs() {
    return (int) broker.timeout().toMillis();
  }

  /** Names a failure to read or write, which came before or after the broker took the login. */
  LinkException explain(IOException failure, boolean loggedIn) {
    LinkException cause = name(failure, loggedIn);
    // On this port a hosted broker speaks HTTPS, unless the client asks for MQTT.
    boolean mayNeedAlpn =
        !loggedIn && tls != null && broker.address().port() == 443 && broker.alpn() == null;
    return mayNeedAlpn && cause.kind() != LinkException.Kind.REFUSED && reached
        ? new LinkException(cause.kind(), cause.reason() + "; port 443 usually needs an ALPN name")
        : cause;
  }

  private LinkException name(IOException failure, boolean loggedIn) {
    if (failure instanceof LinkException explained) {
      return explained;
    }
    if (failure instanceof SocketTimeoutException) {
      return silence();
    }
    if (loggedIn) {
      return new LinkException(
          LinkException.Kind.HUNG_UP, broker.address() + " dropped the connection");
    }
    Tls secure = tls;
    return secure != null
        ? secure.explain(failure)
        : LinkException.outage(broker.address() + " closed the connection before the login");
  }

  LinkException silence() {
    timedOut = true;
    return LinkException.outage(broker.address() + " does not answer");
  }

  /** Closes the TCP socket itself, because TLS's close_notify can block on a dead link. */
  synchronized void close() {
    closed = true;
    try {
      if (tcp != null) {
        tcp.close();
      }
    } catch (IOException e) {
      // The descriptor is gone either way.
    }
  }
}
