package ecall.ivs.control;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import ecall.ivs.failure.Failure;
import java.io.IOException;
import java.util.concurrent.Semaphore;

/** The unit's way back to one client. */
public final class Reply {
  private final Wire wire;

  private final Semaphore followers;
  private Semaphore countedIn;

  Reply(Wire wire, Semaphore clients, Semaphore followers) {
    this.wire = wire;
    this.followers = followers;
    countedIn = clients;
  }

  /** Counts this client as a follower from now on. It throws if there are too many of those. */
  public void beginStream() {
    if (!followers.tryAcquire()) {
      throw Failure.refused("the unit already has " + ControlServer.MAX_FOLLOWERS + " followers");
    }
    release();
    countedIn = followers;
  }

  void release() {
    countedIn.release();
  }

  public void send(JsonElement result) throws IOException {
    JsonObject answer = new JsonObject();
    answer.add("result", result);
    wire.send(answer.toString());
  }

  /** Throws if the client has gone. A stream with nothing to say calls this now and then. */
  public void checkClient() throws IOException {
    wire.fill();
  }

  void fail(Failure failure) throws IOException {
    JsonObject answer = new JsonObject();
    answer.addProperty("error", failure.getMessage());
    if (failure.status() == Failure.BAD_INPUT) {
      answer.addProperty("badInput", true);
    }
    wire.send(answer.toString());
  }
}
