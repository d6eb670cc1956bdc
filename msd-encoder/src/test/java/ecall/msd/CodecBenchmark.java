package ecall.msd;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The Java side of .ci/bench.d/codec. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
// A small heap, touched beforehand: else the first page faults of a large one are what is timed.
@Fork(
    value = 1,
    jvmArgs = {"-Xms32m", "-Xmx32m", "-XX:+AlwaysPreTouch", "-XX:+UseSerialGC"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 20, time = 100, timeUnit = TimeUnit.MILLISECONDS)
public class CodecBenchmark {
  private static final int COUNT = 256;

  @Param({"example", "mixed"})
  public String values;

  private Msd[] msds;
  private byte[][] encoded;
  private int next;

  public CodecBenchmark() {}

  /** Prints the named set of values in hex, for the C side. */
  public static void main(String[] args) {
    values(args[0]).forEach(msd -> System.out.println(Samples.HEX.formatHex(msd.encode())));
  }

  /** The example of 2020, or seeded MSDs of version 3, a quarter of them with additional data. */
  private static List<Msd> values(String name) {
    Samples samples = new Samples(1);
    return Stream.generate(
            () ->
                name.equals("example")
                    ? Samples.example().build()
                    : samples.msd(3, AdditionalData.MAX_OCTETS))
        .limit(COUNT)
        .toList();
  }

  @Setup
  public void prepare() {
    msds = values(values).toArray(Msd[]::new);
    encoded = Stream.of(msds).map(Msd::encode).toArray(byte[][]::new);
  }

  @Benchmark
  public byte[] encode() {
    return msds[next++ & (COUNT - 1)].encode();
  }

  @Benchmark
  public void decode(Blackhole sink) {
    Msd msd = Msd.decode(encoded[next++ & (COUNT - 1)]);
    sink.consume(msd);
    sink.consume(msd.vin().toString()); // C's decoder spells out the VIN, so this one must too.
  }
}
