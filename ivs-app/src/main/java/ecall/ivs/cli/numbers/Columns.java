package ecall.ivs.cli.numbers;

import ecall.vehicle.text.Names;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** A table for people. Its cells may come from a network, so they cannot steer the terminal. */
final class Columns {
  // A longer cell pushes its own row to the right, and not every row.
  private static final int MAX_WIDTH = 60;

  private final List<List<String>> rows = new ArrayList<>();

  Columns(List<String> headings) {
    rows.add(headings);
  }

  void add(List<String> cells) {
    rows.add(cells.stream().map(cell -> cell.isEmpty() ? "-" : Names.printable(cell)).toList());
  }

  void print(PrintWriter out) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.min(MAX_WIDTH, Math.max(widths[i], row.get(i).length()));
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append(row.get(i))
            .append(" ".repeat(Math.max(0, widths[i] - row.get(i).length()) + 2));
      }
      out.print(line.toString().stripTrailing() + "\n");
    }
  }
}
