package ecall.ivs.modem;

import ecall.ivs.at.Answer;
import ecall.ivs.at.AtChannel;
import ecall.ivs.at.Command.Rank;

/** What a dial waits for: echo off, the radio on, and the profile's own set-up. */
final class WakeUp {
  private static final long TIMEOUT_MS = 1_000;
  private static final long RETRY_MS = 250;

  /** A module that is booting refuses every command, and would refuse a dial too. */
  private static final long BOOT_MS = 3_000;

  private static final int MAX_UNANSWERED = 3;

  private final Modem modem;
  private final Restarts restarts;
  private final SetUp setUp;
  private final Request request;
  private boolean running;
  private long beganAtMs;
  private long retryAtMs = AtChannel.NEVER;
  private int unanswered;
  private boolean repeated;

  WakeUp(Modem modem, Restarts restarts, SetUp setUp) {
    this.modem = modem;
    this.restarts = restarts;
    this.setUp = setUp;
    request = new Request(modem);
  }

  void begin() {
    running = true;
    beganAtMs = modem.nowMs();
    unanswered = 0;
    repeated = false;
    restarts.waking();
    turnEchoOff("E0V1Q0");
  }

  void stop() {
    running = false;
    retryAtMs = AtChannel.NEVER;
    request.forget();
  }

  boolean running() {
    return running;
  }

  long beganAtMs() {
    return beganAtMs;
  }

  long deadlineMs() {
    return retryAtMs;
  }

  void tick(long nowMs) {
    if (nowMs >= retryAtMs) {
      retryAtMs = AtChannel.NEVER;
      turnEchoOff("E0"); // Some refuse V or Q.
    }
  }

  private void turnEchoOff(String command) {
    request.ask(command, Rank.CALL, TIMEOUT_MS, this::echoAnswered);
  }

  private void echoAnswered(Answer answer, long nowMs) {
    if (answer.refused() && nowMs - beganAtMs < BOOT_MS) {
      retryAtMs = nowMs + RETRY_MS;
    } else if (answer.ok() || answer.refused() || ++unanswered == MAX_UNANSWERED) {
      restarts.echoTurnedOff();
      request.ask(RadioWatch.QUERY, Rank.CALL, TIMEOUT_MS, this::radioAnswered);
    } else {
      turnEchoOff("E0V1Q0");
    }
  }

  private void radioAnswered(Answer answer, long nowMs) {
    if (restarts.alwaysEchoes() && !repeated) {
      // The first OK may have been for leaving a prompt or data mode.
      repeated = true;
      unanswered = 0;
      turnEchoOff("E0V1Q0");
    } else if (RadioWatch.isOff(answer)) {
      request.ask(RadioWatch.TURN_ON, Rank.CALL, RadioWatch.TURN_ON_TIMEOUT_MS, this::radioOn);
    } else {
      radioOn(answer, nowMs);
    }
  }

  private void radioOn(Answer answer, long nowMs) {
    setUp.sendProfile(this::done);
  }

  private void done() {
    running = false;
    modem.woken();
  }
}
