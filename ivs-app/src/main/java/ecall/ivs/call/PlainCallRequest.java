package ecall.ivs.call;

/** A call to a number, from the request until its dial. The caller has checked the number. */
public record PlainCallRequest(String number, boolean emergency, Receipt receipt) {}
