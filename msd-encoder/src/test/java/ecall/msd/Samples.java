package ecall.msd;

import ecall.msd.EraGlonassData.CoordinateSystem;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;

/** The standard's worked examples, and seeded values that favour the ends of each range. */
final class Samples {
  static final HexFormat HEX = HexFormat.of().withUpperCase();
  static final String EXAMPLE_2020 =
      "0324101A01C614A2873C52ABA870010010089AF166285C59A4C86408FE29C16C01054010F010";
  static final String EXAMPLE_2015 =
      "02251C0680E30A51439E2955D43800800437F80A3105669023F8A71166932185B004150043C040";
  static final String EXAMPLE_2011 =
      "015C0681D54970D65C3597CA0420C41464583ADE68AC52E9BB8413F149C07414FB414F6010180813E82181823230";

  private static final String VIN_CHARACTERS = "ABCDEFGHJKLMNPRSTUVWXYZ0123456789";

  private final Random random;

  Samples(long seed) {
    random = new Random(seed);
  }

  /** The values of {@link #EXAMPLE_2020}. */
  static MsdBuilder example() {
    return Msd.builder()
        .automatic(true)
        .vehicleType(VehicleType.M1)
        .vin(Vin.of("ECALLEXAMPLE02020"))
        .propulsion(Propulsion.GASOLINE, Propulsion.ELECTRIC)
        .time(Instant.parse("2020-01-25T22:45:31Z"))
        .position(new Position(187_996_428, 18_859_320), true)
        .direction(Direction.ofDegrees(90))
        .recentN1(new Offset(0, 10))
        .recentN2(new Offset(0, 30))
        .occupants(2);
  }

  Msd msd() {
    return msd(between(2, 3), AdditionalData.MAX_OCTETS);
  }

  Msd msd(int version, int maxDataOctets) {
    List<VehicleType> types =
        Arrays.stream(VehicleType.values()).filter(type -> type.isIn(version)).toList();
    MsdBuilder msd =
        Msd.builder()
            .version(version)
            .messageId(between(0, 255))
            .automatic(random.nextBoolean())
            .testCall(random.nextBoolean())
            .vehicleType(types.get(random.nextInt(types.size())))
            .vin(vin())
            .propulsion(Arrays.stream(Propulsion.values()).filter(kind -> rarely()).toList())
            .timestamp(between(Integer.MIN_VALUE, Integer.MAX_VALUE) - (long) Integer.MIN_VALUE)
            .position(rarely() ? null : position(), random.nextBoolean())
            .direction(rarely() ? null : new Direction(between(0, 179)))
            .recentN1(rarely() ? null : offset())
            .recentN2(rarely() ? null : offset());
    if (!rarely()) {
      msd.occupants(between(0, 255));
    }
    if (rarely()) {
      String oid = between(0, 16_383) + (rarely() ? "" : "." + between(0, 16_383));
      msd.additionalData(AdditionalData.of(oid, octets(between(0, maxDataOctets))));
    }
    return msd.build();
  }

  Position position() {
    return new Position(between(-324_000_000, 324_000_000), between(-648_000_000, 648_000_000));
  }

  Offset offset() {
    return new Offset(between(-512, 511), between(-512, 511));
  }

  EuroNcapIncident euroNcap() {
    return new EuroNcapIncident(
        EuroNcapIncident.Impact.values()[random.nextInt(7)],
        rarely() ? Optional.empty() : Optional.of(random.nextBoolean()),
        between(100, 255),
        between(-255, 255),
        between(-255, 255));
  }

  EraGlonassData eraGlonass() {
    int format = between(1, 2);
    return new EraGlonassData(
        format,
        rarely() ? OptionalInt.empty() : OptionalInt.of(between(0, 2047)),
        flags(EraGlonassData.Diagnostic.values()),
        flags(EraGlonassData.Crash.values()),
        format == 2 && rarely() ? CoordinateSystem.PZ90 : CoordinateSystem.WGS84);
  }

  byte[] octets(int count) {
    byte[] octets = new byte[count];
    random.nextBytes(octets);
    return octets;
  }

  int between(int min, int max) {
    if (rarely()) {
      return random.nextBoolean() ? min : max;
    }
    return (int) random.nextLong(min, max + 1L);
  }

  boolean rarely() {
    return random.nextInt(4) == 0;
  }

  private Vin vin() {
    return Vin.of(
        random
            .ints(17, 0, VIN_CHARACTERS.length())
            .mapToObj(at -> VIN_CHARACTERS.substring(at, at + 1))
            .collect(Collectors.joining()));
  }

  private <K> Map<K, Boolean> flags(K[] keys) {
    Map<K, Boolean> flags = new HashMap<>();
    for (int count = between(0, keys.length); count > 0; count--) {
      flags.put(keys[random.nextInt(keys.length)], random.nextBoolean());
    }
    return flags;
  }
}
