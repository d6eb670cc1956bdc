package ecall.ivs.cli.bus;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import ecall.vehicle.bus.Coverage;
import ecall.vehicle.bus.Evidence;
import ecall.vehicle.bus.Impact;
import ecall.vehicle.bus.MessageTraffic;
import ecall.vehicle.can.Recording;
import ecall.vehicle.rule.Input;
import ecall.vehicle.rule.Rule;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** A replay's findings, as one JSON object a line. The last is the summary. */
final class JsonReport implements ReplayReport {
  private final PrintWriter out;

  JsonReport(PrintWriter out) {
    this.out = out;
  }

  @Override
  public void call(Recording at, String trigger, Evidence evidence) {
    JsonObject signals = new JsonObject();
    for (int i = 0; i < evidence.rawValues().size(); i++) {
      Input input = evidence.rule().conditions().get(i).input();
      String value = SignalText.raw(input.signal(), evidence.rawValues().get(i));
      signals.add(input.name(), JsonParser.parseString(value));
    }
    JsonObject call = event("call", at);
    call.addProperty("trigger", trigger);
    call.addProperty("frame", at.frame().toString());
    call.addProperty("rule", evidence.rule().name());
    call.add("signals", signals);
    out.print(call + "\n");
  }

  @Override
  public void fault(Recording at, String fault, String cause) {
    JsonObject event = event("fault", at);
    event.addProperty("fault", fault);
    event.addProperty("cause", cause);
    out.print(event + "\n");
  }

  @Override
  public void ignition(Recording at, String state) {
    JsonObject event = event("ignition", at);
    event.addProperty("ignition", state);
    out.print(event + "\n");
  }

  private static JsonObject event(String kind, Recording at) {
    JsonObject event = new JsonObject();
    event.addProperty("event", kind);
    event.addProperty("line", at.line());
    BigDecimal seconds = RecordingOptions.seconds(at);
    if (seconds != null) {
      event.addProperty("time", seconds);
    }
    return event;
  }

  @Override
  public void summary(DryRun run) {
    JsonObject summary = new JsonObject();
    summary.addProperty("event", "summary");
    summary.addProperty("calls", run.calls());
    summary.addProperty("frames", run.monitor.counters().frames());
    summary.addProperty("e2eFailures", run.monitor.counters().e2eFailures());
    summary.addProperty("remoteFrames", run.recording.remoteFrames());
    summary.addProperty("errorFrames", run.recording.errorFrames());
    summary.addProperty("garbledLines", run.recording.garbledLines());
    summary.addProperty("timed", run.recording.timed());
    JsonArray messages = new JsonArray();
    run.monitor.traffic().forEach(traffic -> messages.add(message(traffic)));
    summary.add("messages", messages);
    summary.add("untestedRules", array(run.monitor.untested().stream().map(Rule::name).toList()));
    JsonArray rules = new JsonArray();
    run.coverage().forEach(coverage -> rules.add(rule(coverage)));
    summary.add("rules", rules);
    summary.add("unproven", array(Proof.gaps(run)));
    summary.add("hints", array(run.hints()));
    run.monitor.vin().ifPresent(vin -> summary.addProperty("vin", vin));
    run.monitor
        .occupants(run.recording.elapsedNanos())
        .ifPresent(occupants -> summary.addProperty("occupants", occupants));
    summary.add("impact", impact(run.monitor.impact()));
    out.print(summary + "\n");
  }

  private static JsonArray array(List<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return array;
  }

  private static JsonObject rule(Coverage coverage) {
    JsonObject rule = new JsonObject();
    rule.addProperty("rule", coverage.rule().name());
    rule.addProperty("blindMs", coverage.blind().toMillis());
    rule.addProperty("totalMs", coverage.total().toMillis());
    return rule;
  }

  private static JsonObject message(MessageTraffic traffic) {
    JsonObject message = new JsonObject();
    message.addProperty("message", traffic.reception().message().name());
    message.addProperty("frames", traffic.frames());
    message.addProperty("e2eFailures", traffic.e2eFailures());
    message.addProperty("longestGapMs", traffic.longestGap().toMillis());
    return message;
  }

  private static JsonObject impact(Impact impact) {
    JsonObject json = new JsonObject();
    impact.side().ifPresent(side -> json.addProperty("side", side.name().toLowerCase(Locale.ROOT)));
    impact.rollover().ifPresent(rolled -> json.addProperty("rollover", rolled));
    impact.deltaV().ifPresent(deltaV -> json.addProperty("deltaVX", deltaV.x()));
    impact.deltaV().ifPresent(deltaV -> json.addProperty("deltaVY", deltaV.y()));
    return json;
  }
}
