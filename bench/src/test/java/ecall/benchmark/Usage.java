package ecall.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a process holds and has used, as {@code /proc} tells it. */
record Usage(double residentMb, double peakMb, int threads, int openFiles, double processorS) {
  private static final double TICKS_PER_SECOND = 100;

  static Usage of(long pid) throws IOException {
    Path process = Path.of("/proc", Long.toString(pid));
    List<String> status = Files.readAllLines(process.resolve("status"));
    String stat = Files.readString(process.resolve("stat"));
    String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ");
    long ticks = Long.parseLong(fields[11]) + Long.parseLong(fields[12]);
    try (Stream<Path> files = Files.list(process.resolve("fd"))) {
      return new Usage(
          number(status, "VmRSS:") / 1024.0,
          number(status, "VmHWM:") / 1024.0,
          number(status, "Threads:"),
          (int) files.count(),
          ticks / TICKS_PER_SECOND);
    }
  }

  private static int number(List<String> status, String key) {
    String line = status.stream().filter(each -> each.startsWith(key)).findFirst().orElseThrow();
    return Integer.parseInt(line.replaceAll("\\D", ""));
  }
}
