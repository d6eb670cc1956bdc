package ecall.ivs.line;

import ecall.msd.Msd;
import org.jspecify.annotations.Nullable;

/** What to dial. */
public sealed interface Dial {
  /** An eCall. {@code testNumber} is set only for a test call to a number of one's own. */
  record Ecall(CallType type, @Nullable Msd msd, @Nullable String testNumber) implements Dial {}

  /** A call to a number. {@code onlyTry} if nothing dials it again when it fails. */
  record Voice(String number, boolean onlyTry) implements Dial {}
}
