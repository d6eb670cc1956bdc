package ecall.ivs.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonPrimitive;
import ecall.ivs.failure.Failure;
import ecall.ivs.health.Fault;
import ecall.ivs.health.SeenFaults;
import ecall.vehicle.device.Reopener;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ControlSocketTest {
  @TempDir private Path folder;
  private final SeenFaults faults = new SeenFaults();
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private final AtomicInteger following = new AtomicInteger();
  private ControlServer listener;
  private Path socket;
  private Reopener server;

  @BeforeEach
  void nameTheSocket() {
    socket = folder.resolve("control.sock");
  }

  @AfterEach
  void stop() {
    if (server != null) {
      server.close();
    }
  }

  private ControlClient serve() {
    faults.raise(Fault.CONTROL_SOCKET, "not yet open");
    listener = new ControlServer(socket, this::answer, faults);
    server = Reopener.start("control", listener);
    await().until(faults.causes::isEmpty);
    return new ControlClient(socket);
  }

  private void answer(String request, Reply reply) throws IOException {
    requests.add(request);
    switch (request) {
      case "mistake" -> throw Failure.badInput("no such thing");
      case "bug" -> throw new IllegalStateException();
      case "stream" -> {
        reply.beginStream();
        following.incrementAndGet();
        LockSupport.parkNanos(Long.MAX_VALUE);
      }
      default -> reply.send(new JsonPrimitive(request));
    }
  }

  @Test
  void aClientIsServedAsSoonAsTheFirstTryIsOver() throws Exception {
    listener = new ControlServer(socket, this::answer, faults);
    assertThat(listener.awaitFirstTry(0)).isFalse();
    server = Reopener.start("control", listener);
    assertThat(listener.awaitFirstTry(60_000)).isTrue();
    assertThat(new ControlClient(socket).ask("status").getAsString()).isEqualTo("status");
  }

  @Test
  void aSocketThatCannotBeOpenedEndsTheWaitToo() throws Exception {
    listener = new ControlServer(folder.resolve("missing/control.sock"), this::answer, faults);
    server = Reopener.start("control", listener);
    assertThat(listener.awaitFirstTry(60_000)).isTrue();
    assertThat(faults.causes).containsKey(Fault.CONTROL_SOCKET);
  }

  @Test
  void onlyTheOwnerAndTheGroupMayOpenIt() throws IOException {
    assertThat(serve().ask("héllo").getAsString()).isEqualTo("héllo");
    assertThat(Files.getPosixFilePermissions(socket))
        .isEqualTo(PosixFilePermissions.fromString("rw-rw----"));
  }

  @Test
  void followersNeverCrowdOutACall() throws IOException {
    ControlClient client = serve();
    for (int i = 1; i <= ControlServer.MAX_FOLLOWERS; i++) {
      try (SocketChannel follower = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
        follower.write(StandardCharsets.UTF_8.encode("stream\n"));
        await()
            .pollInterval(Duration.ofMillis(2))
            .until(following::get, Integer.valueOf(i)::equals);
      }
    }
    assertThatThrownBy(() -> client.ask("stream")).hasMessageContaining("followers");
    assertThat(client.ask("call sos").getAsString()).isEqualTo("call sos");
  }

  @Test
  void aSocketThatAMountHasHiddenIsMadeAnew() throws IOException {
    ControlClient client = serve();
    client.ask("status");
    Files.move(socket, folder.resolve("hidden"));
    listener.rebindIfHidden();
    await().until(client::listening);
    assertThat(client.ask("status").getAsString()).isEqualTo("status");
  }

  @Test
  void aRefusalKeepsItsReasonAndItsStatus() {
    assertThatThrownBy(() -> serve().ask("mistake"))
        .hasMessage("no such thing")
        .matches(failure -> ((Failure) failure).status() == 2);
  }

  @Test
  void aBugOrAnEndlessRequestCostsOnlyItsOwnClient() {
    ControlClient client = serve();
    assertThatThrownBy(() -> client.ask("bug")).hasMessageContaining("its log has the error");
    assertThatThrownBy(() -> client.ask("x".repeat(5_000))).hasMessageContaining("did not answer");
    assertThat(client.ask("status").getAsString()).isEqualTo("status");
    assertThat(requests).containsExactly("bug", "status");
  }

  @Test
  void halfARequestIsNone() throws IOException {
    ControlClient client = serve();
    try (SocketChannel half = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
      half.write(StandardCharsets.UTF_8.encode("call 112"));
      half.shutdownOutput();
      assertThat(half.read(ByteBuffer.allocate(1))).isNegative();
    }
    client.ask("status");
    assertThat(requests).containsExactly("status");
  }

  @Test
  void aFileOfThatNameIsLeftAlone() throws IOException {
    Files.writeString(socket, "notes");
    assertThatThrownBy(new ControlServer(socket, this::answer, faults)::run)
        .hasMessageContaining("not a socket");
    assertThat(socket).hasContent("notes");
  }

  @Test
  void withoutAUnitTheClientSaysWhatToCheck() {
    assertThatThrownBy(() -> new ControlClient(socket).ask("status"))
        .hasMessageContaining("Is 'ivs run' running");
  }
}
