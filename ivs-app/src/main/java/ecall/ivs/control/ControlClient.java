package ecall.ivs.control;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import ecall.ivs.failure.Failure;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Asks the running unit. Every mishap, and every refusal by the unit, is a {@link Failure}. */
public final class ControlClient {
  private static final long ANSWER_TIMEOUT_MS = 25_000;

  /** Longer than the unit waits for the module to take a dial. */
  private static final long CALL_TIMEOUT_MS = 85_000;

  private static final int MAX_ANSWER_BYTES = 4 << 20;

  private final Path socket;

  public ControlClient(Path socket) {
    this.socket = socket;
  }

  /** Whether a unit listens on the socket, and this user may open it. */
  public boolean listening() {
    try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
      return channel.isConnected();
    } catch (IOException e) {
      return false;
    }
  }

  /** Sends a request that has one answer, such as {@code status} or {@code call WHAT}. */
  public JsonElement ask(String request) {
    try (Wire wire = connect()) {
      wire.send(request);
      long timeoutMs = request.startsWith("call ") ? CALL_TIMEOUT_MS : ANSWER_TIMEOUT_MS;
      return result(wire.receive(MAX_ANSWER_BYTES, timeoutMs));
    } catch (IOException e) {
      throw lost(e);
    }
  }

  /**
   * Sends a request for a stream, such as {@code status-follow}, and passes on each answer. It ends
   * only by an exception, the consumer's or that of the unit going away.
   */
  public void follow(String request, Consumer<JsonElement> each) {
    try (Wire wire = connect()) {
      wire.send(request);
      while (true) {
        each.accept(result(wire.receive(MAX_ANSWER_BYTES, Wire.FOR_EVER)));
      }
    } catch (IOException e) {
      throw lost(e);
    }
  }

  private Wire connect() {
    try {
      return new Wire(SocketChannel.open(UnixDomainSocketAddress.of(socket)));
    } catch (IOException e) {
      String cause = String.valueOf(e.getMessage());
      String advice =
          cause.contains("denied")
              ? "Run this as the unit's user, or as a member of its group."
              : "Is 'ivs run' running with this configuration?";
      throw Failure.refused("cannot reach the unit at " + socket + " (" + cause + "). " + advice);
    }
  }

  private Failure lost(IOException cause) {
    return Failure.refused("the unit at " + socket + " did not answer: " + cause.getMessage());
  }

  private static JsonElement result(String line) throws IOException {
    JsonObject answer;
    try {
      answer = JsonParser.parseString(line).getAsJsonObject();
    } catch (JsonParseException | IllegalStateException e) {
      throw new IOException("what it sent is not a JSON object", e);
    }
    if (answer.has("result")) {
      return answer.get("result");
    }
    String error = answer.has("error") ? answer.get("error").getAsString() : "refused";
    throw answer.has("badInput") ? Failure.badInput(error) : Failure.refused(error);
  }
}
