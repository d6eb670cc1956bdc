package ecall.vehicle.can;

import ecall.vehicle.can.Entry.Kind;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps through the lines of a text recording, or the objects of a binary one. */
interface EntryReader {
  /** Fills the entry from the next line or object, and tells what it holds; null at the end. */
  @Nullable Kind next() throws IOException;

  /** The number of that line or object, from 1. */
  long number();

  /** Whether the input ends in the middle of that line or object. */
  boolean cut();

  /** The format's name, for people. */
  String format();

  /** What a user should know about the way that the input was read. */
  List<String> warnings();
}
