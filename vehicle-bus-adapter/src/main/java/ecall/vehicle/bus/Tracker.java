package ecall.vehicle.bus;

import ecall.vehicle.can.Frame;

/** Follows one thing about the vehicle, from the valid frames of the messages that it needs. */
interface Tracker {
  void observe(WatchedMessage message, Frame frame, long nowNanos);
}
