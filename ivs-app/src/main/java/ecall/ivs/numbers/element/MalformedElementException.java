package ecall.ivs.numbers.element;

/** Octets that are not an element. */
public final class MalformedElementException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final int octet;

  MalformedElementException(int octet, String reason) {
    super("octet " + octet + ": " + reason);
    this.octet = octet;
  }

  /** Where the fault is. The identifier is octet 1, as in the specifications. */
  public int octet() {
    return octet;
  }
}
