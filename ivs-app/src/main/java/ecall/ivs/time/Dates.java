package ecall.ivs.time;

import org.jspecify.annotations.Nullable;

/** The date of one moment by each of the two clocks. A clock that has none gives null. */
public record Dates(@Nullable Utc gnss, @Nullable Utc system) {
  public static final Dates NONE = new Dates(null, null);

  public @Nullable Utc best() {
    return gnss != null ? gnss : system;
  }
}
