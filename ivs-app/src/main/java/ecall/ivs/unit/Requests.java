package ecall.ivs.unit;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import ecall.ivs.call.Environment;
import ecall.ivs.call.IncidentRecord;
import ecall.ivs.call.PlainCallRequest;
import ecall.ivs.control.ControlServer;
import ecall.ivs.control.Reply;
import ecall.ivs.failure.Failure;
import ecall.ivs.incident.Mode;
import ecall.ivs.incident.Trigger;
import ecall.ivs.modem.SimState;
import ecall.ivs.numbers.Destination;
import ecall.ivs.numbers.EmergencyNumber;
import ecall.ivs.numbers.EmergencyNumbers;
import ecall.ivs.numbers.NumbersJson;
import ecall.ivs.time.Clocks;
import ecall.ivs.time.Utc;
import ecall.ivs.warnings.PublicWarnings;
import ecall.ivs.warnings.Warning;
import ecall.ivs.warnings.WarningsJson;
import ecall.msd.MsdBuilder;
import java.io.IOException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** Answers the control socket. JSON is made outside the core's lock, which a dial needs. */
record Requests(
    Core core,
    Mode mode,
    Environment environment,
    EmergencyNumbers numbers,
    PublicWarnings warnings,
    StatusJson status,
    Streams streams)
    implements ControlServer.RequestHandler {
  private static final long ECALL_WAIT_SECONDS = 20;

  /** A plain call has one try, and some modules take its dial only when the far end picks up. */
  private static final long PLAIN_CALL_WAIT_SECONDS = 80;

  @Override
  public void serve(String request, Reply reply) throws IOException, InterruptedException {
    String[] words = request.trim().split(" ", 2);
    String argument = words.length > 1 ? words[1] : "";
    switch (words[0]) {
      case "status" -> reply.send(status.read());
      case "numbers" -> reply.send(NumbersJson.of(inForce()));
      case "warnings" -> reply.send(WarningsJson.of(currentWarnings(), Clocks.uptime().ms()));
      case "incident" -> reply.send(json(core.incidentRecord()));
      case "msd" -> reply.send(new JsonPrimitive(currentMsd()));
      case "plan" -> reply.send(plan(argument).json());
      case "call" -> reply.send(call(plan(argument)));
      case "hangup" -> reply.send(hangUp());
      case "status-follow" -> streams.status(reply, status);
      case "warnings-follow" -> streams.warnings(reply);
      case "modem-trace" -> streams.trace(reply);
      default -> throw Failure.badInput("the unit does not know this request");
    }
  }

  private List<EmergencyNumber> inForce() {
    return core.read(nowMs -> numbers.inForce());
  }

  private List<Warning> currentWarnings() {
    return core.read(nowMs -> warnings.current());
  }

  private static JsonObject json(IncidentRecord record) {
    JsonArray steps = new JsonArray();
    for (IncidentRecord.Entry entry : record.steps()) {
      JsonObject step = new JsonObject();
      step.addProperty("step", entry.step());
      if (entry.utcMs() != 0) {
        step.addProperty("time", Instant.ofEpochMilli(entry.utcMs()).toString());
      }
      if (!entry.detail().isEmpty()) {
        step.addProperty("detail", entry.detail());
      }
      steps.add(step);
    }
    JsonObject json = new JsonObject();
    if (!steps.isEmpty()) {
      json.addProperty("incident", HexFormat.of().toHexDigits(record.incidentId()));
    }
    json.add("steps", steps);
    if (record.omitted() > 0) {
      json.addProperty("omitted", record.omitted());
    }
    return json;
  }

  /** The MSD that a test call would send now, in hex. */
  private String currentMsd() {
    MsdBuilder msd = environment.observe(false).toBuilder().messageId(1).testCall(true);
    Utc date = environment.today().best();
    if (date != null && ((date.ms() / 1000) >>> Integer.SIZE) == 0) {
      msd.timestamp(date.ms() / 1000);
    }
    return HexFormat.of().formatHex(msd.build().encode());
  }

  private CallPlan plan(String what) {
    SimState sim = core.read(nowMs -> core.modem.sim());
    return switch (what.trim().toLowerCase(Locale.ROOT)) {
      case "sos" -> CallPlan.ecall(Trigger.SOS, mode, sim);
      case "test" -> CallPlan.ecall(Trigger.TEST, mode, sim);
      case "reconfiguration" -> CallPlan.ecall(Trigger.RECONFIGURATION, mode, sim);
      default -> CallPlan.of(Destination.decide(what, inForce(), mode, sim), mode, sim);
    };
  }

  private JsonObject call(CallPlan plan) throws InterruptedException {
    AwaitedReceipt receipt = new AwaitedReceipt();
    Trigger trigger = plan.trigger();
    if (trigger == null) {
      var request = new PlainCallRequest(plan.number(), plan.emergency(), receipt);
      core.tell((controller, now) -> controller.request(request, now));
    } else {
      core.tell((controller, now) -> controller.request(trigger, receipt, now));
    }
    receipt.await(trigger == null ? PLAIN_CALL_WAIT_SECONDS : ECALL_WAIT_SECONDS);
    return plan.json();
  }

  private JsonObject hangUp() throws InterruptedException {
    AwaitedReceipt receipt = new AwaitedReceipt();
    core.tell((controller, now) -> controller.hangUp(receipt, now));
    receipt.await(0); // The controller answers this one at once.
    return new JsonObject();
  }
}
