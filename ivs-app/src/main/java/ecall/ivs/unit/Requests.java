package ecall.ivs.unit;

import com.google.gson.JsonObject;
import ecall.ivs.control.ControlServer;
import ecall.ivs.control.Reply;
import ecall.ivs.failure.Failure;
import ecall.ivs.incident.Trigger;
import ecall.ivs.modem.SimState;
import ecall.ivs.numbers.Destination;
import ecall.ivs.numbers.EmergencyNumber;
import ecall.ivs.numbers.NumbersJson;
import ecall.ivs.warnings.Warning;
import ecall.ivs.warnings.WarningsJson;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;

/** Answers the control socket. JSON is made outside the core's lock, which a dial needs. */
final class Requests implements ControlServer.Desk {
  private final Unit unit;
  private final Core core;

  Requests(Unit unit) {
    this.unit = unit;
    core = unit.core;
  }

  @Override
  public void serve(String request, Reply reply) throws IOException, InterruptedException {
    String[] words = request.trim().split(" ", 2);
    String argument = words.length > 1 ? words[1] : "";
    switch (words[0]) {
      case "status" -> reply.send(StatusJson.of(unit));
      case "numbers" -> reply.send(NumbersJson.of(inForce()));
      case "warnings" -> reply.send(WarningsJson.of(currentWarnings(), Core.nowMs()));
      case "warnings-follow" -> follow(reply);
      case "plan" -> reply.send(plan(argument).json());
      case "call" -> reply.send(call(plan(argument)));
      default -> throw Failure.badInput("the unit does not know this request");
    }
  }

  private List<EmergencyNumber> inForce() {
    return core.read(nowMs -> unit.numbers.inForce());
  }

  private List<Warning> currentWarnings() {
    return core.read(nowMs -> unit.warnings.current());
  }

  private record Following(List<Warning> sofar, BlockingQueue<Warning> later) {}

  private void follow(Reply reply) throws IOException, InterruptedException {
    Following start = core.read(nowMs -> new Following(currentWarnings(), unit.feed.follow()));
    try {
      for (Warning warning : start.sofar()) {
        reply.send(WarningsJson.of(warning, Core.nowMs()));
      }
      while (true) {
        Warning warning = start.later().poll(2, TimeUnit.SECONDS);
        if (warning == null) {
          reply.checkClient();
        } else {
          reply.send(WarningsJson.of(warning, Core.nowMs()));
        }
      }
    } finally {
      unit.feed.leave(start.later());
    }
  }

  private CallPlan plan(String what) {
    var mode = unit.config.call().mode();
    SimState sim = core.read(nowMs -> core.modem.sim());
    return switch (what.trim().toLowerCase(Locale.ROOT)) {
      case "sos" -> CallPlan.ecall(Trigger.SOS, mode, sim);
      case "test" -> CallPlan.ecall(Trigger.TEST, mode, sim);
      case "reconfiguration" -> CallPlan.ecall(Trigger.RECONFIGURATION, mode, sim);
      default -> CallPlan.of(Destination.decide(what, inForce(), mode, sim), mode, sim);
    };
  }

  private JsonObject call(CallPlan plan) throws InterruptedException {
    Ticket ticket = new Ticket();
    Trigger trigger = plan.trigger();
    if (trigger == null) {
      core.handle(nowMs -> core.controller.request(plan.number(), plan.emergency(), ticket, nowMs));
    } else {
      core.handle(nowMs -> core.controller.request(trigger, ticket, nowMs));
    }
    ticket.await();
    return plan.json();
  }
}
