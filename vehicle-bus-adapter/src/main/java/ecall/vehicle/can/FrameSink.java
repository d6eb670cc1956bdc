package ecall.vehicle.can;

/** Takes what a CAN source delivers. */
public interface FrameSink {
  /** A data frame, valid until this call returns. */
  void frame(Frame frame);

  /** Something garbled was skipped, or the source reported an error. */
  void error();
}
