package ecall.vehicle.dbc;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A message's header, and the statements about it, which are parsed only when it is asked for. */
final class Outline {
  final int line;
  final int key;
  final int length;
  final List<Statement> signals = new ArrayList<>();
  final List<Statement> remarks = new ArrayList<>();
  final List<Statement> signalComments = new ArrayList<>();
  final String shortName;
  String name;
  String sender = "";
  @Nullable Statement comment;
  int cycleMillis;
  @Nullable Message parsed;

  Outline(int line, int key, String name, int length) {
    this.line = line;
    this.key = key;
    this.shortName = name;
    this.name = name;
    this.length = length;
  }

  /** An id and its kind in one number: negative for a 29-bit id. */
  static int key(int id, boolean extended) {
    return extended ? id | Integer.MIN_VALUE : id;
  }
}
