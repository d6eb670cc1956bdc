package ecall.ivs.call;

import ecall.ivs.incident.Incident;
import ecall.ivs.line.Call;
import ecall.ivs.line.Cause;
import ecall.ivs.line.Listing;
import ecall.ivs.line.Phone;
import ecall.ivs.line.Phone.Reply;
import ecall.ivs.line.Transfer;
import ecall.ivs.time.Uptime;
import java.util.function.BiConsumer;

/** Passes what the module reports to the line, or to the call on it. */
final class ModuleEvents implements Phone.Events {
  private final Controller controller;
  private final Context context;
  private final Switchboard switchboard;

  ModuleEvents(Controller controller, Context context, Switchboard switchboard) {
    this.controller = controller;
    this.context = context;
    this.switchboard = switchboard;
  }

  @Override
  public void moduleReady(boolean restarted, long nowMs) {
    Uptime now = controller.enter(new Uptime(nowMs));
    if (restarted) {
      context.heldMsd.moduleRestarted();
    }
    retryBy(now);
    context.line.moduleReady(restarted, now);
    controller.settle();
  }

  @Override
  public void moduleLost(long nowMs) {
    context.line.moduleLost(controller.enter(new Uptime(nowMs)));
    switchboard.refuseRequest("the module was lost");
    controller.settle();
  }

  @Override
  public void networkFound(long nowMs) {
    retryBy(new Uptime(nowMs).plus(context.settings.retryInterval()));
    toCall(nowMs, (call, now) -> call.networkFound());
  }

  private void retryBy(Uptime latest) {
    Incident owed = context.incidents.owed();
    if (owed != null) {
      owed.retryBy(latest);
    }
  }

  @Override
  public void networkLost(long nowMs) {
    toCall(nowMs, Call::networkLost);
  }

  @Override
  public void ringing(long nowMs) {
    context.line.ringing(controller.enter(new Uptime(nowMs)));
    controller.settle();
  }

  @Override
  public void listed(Listing listing, long nowMs) {
    context.line.listed(listing, controller.enter(new Uptime(nowMs)));
    controller.settle();
  }

  @Override
  public void carrierLost(long nowMs) {
    toCall(nowMs, Call::carrierLost);
  }

  @Override
  public void msdRequested(long nowMs) {
    fromPsap(nowMs, Call::msdRequested);
  }

  @Override
  public void msdRequestServed(long nowMs) {
    fromPsap(nowMs, Call::psapHeard);
  }

  @Override
  public void transferred(Transfer result, long nowMs) {
    fromPsap(nowMs, (call, now) -> call.transferred(result, now));
  }

  @Override
  public void clearDownRequested(long nowMs) {
    fromPsap(nowMs, Call::clearDownRequested);
  }

  @Override
  public void dialAnswered(Reply reply, String detail, long nowMs) {
    toCall(nowMs, (call, now) -> call.dialAnswered(reply, detail, now));
  }

  @Override
  public void updateAnswered(Reply reply, long nowMs) {
    if (context.line.call() == null && reply == Reply.TAKEN) {
      context.heldMsd.overwritten();
    }
    toCall(nowMs, (call, now) -> call.updateAnswered(reply, now));
  }

  @Override
  public void causeTold(Cause cause, long nowMs) {
    toCall(nowMs, (call, now) -> call.causeTold(cause, now));
  }

  /** No PSAP is in a call to the private service, so there the report is an earlier call's. */
  private void fromPsap(long nowMs, BiConsumer<Call, Uptime> report) {
    if (!(switchboard.purpose() instanceof ServiceCall)) {
      toCall(nowMs, report);
    }
  }

  /** Without a call, the report is left from an earlier one, and is dropped. */
  private void toCall(long nowMs, BiConsumer<Call, Uptime> report) {
    Uptime now = controller.enter(new Uptime(nowMs));
    Call call = context.line.call();
    if (call != null) {
      report.accept(call, now);
    }
    controller.settle();
  }
}
