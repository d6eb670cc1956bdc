package ecall.ivs.call;

/** Tells whoever asked for a call, once, whether the module has taken the dial. */
public interface Receipt {
  void taken();

  void refused(String reason);
}
