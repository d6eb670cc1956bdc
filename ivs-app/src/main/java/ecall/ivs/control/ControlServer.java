package ecall.ivs.control;

import ecall.ivs.failure.Failure;
import ecall.ivs.health.Fault;
import ecall.ivs.health.FaultSink;
import ecall.ivs.log.LogProvider;
import ecall.vehicle.device.Reopener;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** Listens on the socket, and serves each client on a thread of its own. */
public final class ControlServer implements Reopener.Session {
  static final int MAX_CLIENTS = 32;

  /** Followers of a stream are counted apart, so that they can never crowd out a call. */
  static final int MAX_FOLLOWERS = 32;

  static final int MAX_REQUEST_BYTES = 1024;
  private static final long REQUEST_TIMEOUT_MS = 5_000;
  private static final Logger LOG = LogProvider.logger("control");

  /** Answers one request, or refuses it by throwing a {@link Failure}. */
  public interface RequestHandler {
    void serve(String request, Reply reply) throws IOException, InterruptedException;
  }

  private final Path socket;
  private final RequestHandler handler;
  private final FaultSink faults;
  private final Semaphore clients = new Semaphore(MAX_CLIENTS);
  private final Semaphore followers = new Semaphore(MAX_FOLLOWERS);
  private final CountDownLatch firstTry = new CountDownLatch(1);
  private volatile @Nullable Binding binding;

  /** The listening channel, and the device and inode of its file. */
  private record Binding(ServerSocketChannel channel, Object fileKey) {}

  public ControlServer(Path socket, RequestHandler handler, FaultSink faults) {
    this.socket = socket;
    this.handler = handler;
    this.faults = faults;
  }

  @Override
  public void run() throws IOException {
    removeLeftover();
    try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      server.bind(UnixDomainSocketAddress.of(socket));
      Files.setPosixFilePermissions(socket, PosixFilePermissions.fromString("rw-rw----"));
      faults.clear(Fault.CONTROL_SOCKET);
      binding = new Binding(server, fileKey());
      firstTry.countDown();
      while (true) {
        admit(server.accept());
      }
    } catch (ClosedChannelException moved) {
      binding = null;
    }
  }

  private Object fileKey() throws IOException {
    return Files.readAttributes(socket, BasicFileAttributes.class).fileKey();
  }

  /** Listens anew if the socket's file is gone, as it is under a folder that was mounted late. */
  public void rebindIfHidden() throws IOException {
    Binding bound = binding;
    if (bound != null && !(Files.exists(socket) && bound.fileKey.equals(fileKey()))) {
      bound.channel.close();
    }
  }

  @Override
  public void failed(Throwable cause) {
    faults.raise(Fault.CONTROL_SOCKET, socket + ": " + cause.getMessage());
    firstTry.countDown();
  }

  /** Waits until it listens or has failed to. False if the time ran out, as on a hung disk. */
  public boolean awaitFirstTry(long timeoutMs) throws InterruptedException {
    return firstTry.await(timeoutMs, TimeUnit.MILLISECONDS);
  }

  private void removeLeftover() throws IOException {
    if (!Files.exists(socket, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    if (!Files.readAttributes(socket, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
        .isOther()) {
      throw new IOException("something that is not a socket has this name");
    }
    if (new ControlClient(socket).listening()) {
      throw new IOException("another program listens there");
    }
    Files.delete(socket);
  }

  private void admit(SocketChannel client) throws IOException {
    Wire wire = new Wire(client);
    if (clients.tryAcquire()) {
      Thread thread = new Thread(() -> serve(wire), "client");
      thread.setDaemon(true);
      thread.start();
      return;
    }
    try (wire) {
      new Reply(wire, clients, followers)
          .fail(Failure.refused("the unit already serves " + MAX_CLIENTS + " clients"));
    } catch (IOException e) {
      // The client has gone already.
    }
  }

  private void serve(Wire wire) {
    Reply reply = new Reply(wire, clients, followers);
    try (wire) {
      try {
        handler.serve(wire.receive(MAX_REQUEST_BYTES, REQUEST_TIMEOUT_MS), reply);
      } catch (Failure failure) {
        reply.fail(failure);
      } catch (RuntimeException e) {
        LOG.error("a request failed", e);
        reply.fail(Failure.refused("the request failed in the unit; its log has the error"));
      }
    } catch (IOException | InterruptedException e) {
      // A client that leaves, stalls or sends too much loses only its own connection.
    } finally {
      reply.release();
    }
  }
}
