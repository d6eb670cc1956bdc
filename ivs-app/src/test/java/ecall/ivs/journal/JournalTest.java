package ecall.ivs.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ecall.ivs.call.IncidentRecord;
import ecall.ivs.call.Memory;
import ecall.ivs.call.Memory.OnLine;
import ecall.ivs.health.Fault;
import ecall.ivs.health.SeenFaults;
import ecall.ivs.incident.Incidents;
import ecall.ivs.incident.Mode;
import ecall.ivs.incident.Progress;
import ecall.ivs.incident.Stage;
import ecall.ivs.incident.StoredIncident;
import ecall.ivs.incident.Trigger;
import ecall.ivs.simulation.FakeDisk;
import ecall.ivs.simulation.FakeDisk.Trouble;
import ecall.ivs.time.Dates;
import ecall.ivs.time.Uptime;
import ecall.ivs.time.Utc;
import ecall.msd.AdditionalData;
import ecall.msd.Msd;
import ecall.msd.Position;
import ecall.msd.VehicleType;
import ecall.msd.Vin;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JournalTest {
  /** What release 0.1.0 wrote for {@link #IN_CALL}. */
  private static final byte[] FORMAT_1 =
      bytes(
          """
          4956534a000101000000000000004d01000000000000004d0003534f5300044c495645000000006b
          286c00000001a295e5e07b01000000000000fde80007494e5f43414c4c0000000000000fa0000000
          000000fa000000000300000001000102250323002201c614a2873c52aba870010010000d650d8011
          6693219023f8a71ff0040100400001000000000000004f0005435241534800044c49564500000000
          6b286c3c000001a295e6ca6000000000000000138800044f5745440000000000000000ffffffffff
          ffffff000000000000000000000000eae82d21
          """);

  /** One copy of {@link #IN_CALL} in format 2, without the zeros that follow it. */
  private static final byte[] FORMAT_2 =
      bytes(
          """
          4956534a000200000000000000090101000000000000004d0003534f5300044c4956450000000000
          00fde801000001a295e5e07b0004474e5353000007494e5f43414c4c000000000000000101000000
          0000000fa0000000000000fa0000000003000000006b286c0002250323002201c614a2873c52aba8
          70010010000d650d80116693219023f8a71ff0040100400001000000000000004f00054352415348
          00044c49564500000000000013880001000001a295e6ca60000c53595354454d5f434c4f434b0004
          4f5745440000000000000000000000000000000000ffffffffffffffff00000000000000006b286c
          3c0000000443414c4c000000000000004d00000000000000000000000000a21a5747
          """);

  private static final Msd MSD =
      Msd.builder()
          .vehicleType(VehicleType.M1)
          .vin(Vin.of("ECALLEXAMPLE02020"))
          .position(new Position(187996428, 18859320), true)
          .timestamp(1797811200L)
          .messageId(2)
          .build();
  private static final StoredIncident CRASH =
      new StoredIncident(
          79,
          Trigger.CRASH,
          Mode.LIVE,
          Duration.ofSeconds(5),
          new Dates(null, new Utc(1797811260000L, Utc.Source.SYSTEM_CLOCK)),
          new Progress(Stage.OWED, 0, 0, false),
          Duration.ZERO,
          null,
          0,
          1797811260L,
          0,
          null);
  private static final Memory IN_CALL =
      new Memory(
          new Incidents.Stored(true, sos(Stage.IN_CALL, MSD), CRASH),
          OnLine.CALL,
          77,
          IncidentRecord.EMPTY);
  private static final Memory FINISHED =
      new Memory(
          new Incidents.Stored(true, sos(Stage.FINISHED, MSD), null),
          OnLine.NOTHING,
          77,
          new IncidentRecord(77, List.of(new IncidentRecord.Entry(5, "ended", "cleared-down")), 3));

  private final FakeDisk disk = new FakeDisk();
  private final SeenFaults faults = new SeenFaults();
  private long runs;

  private static StoredIncident sos(Stage stage, Msd msd) {
    return new StoredIncident(
        77,
        Trigger.SOS,
        Mode.LIVE,
        Duration.ofSeconds(65),
        new Dates(new Utc(1797811200123L, Utc.Source.GNSS), null),
        new Progress(stage, 0, 1, true),
        Duration.ofSeconds(4),
        Duration.ofSeconds(64),
        3,
        1797811200L,
        2,
        msd);
  }

  private static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replaceAll("\\s", ""));
  }

  /** One run of the unit, whose controller keeps the first incident that it is given. */
  private final class Run {
    final List<Memory> read = new ArrayList<>();
    final JournalKeeper keeper;
    private Memory known = Memory.EMPTY;
    private Uptime now = new Uptime(0);

    Run(Disk folder) {
      keeper = new JournalKeeper(folder, ++runs, this::takeUp, faults);
      pass(Duration.ZERO);
    }

    private void takeUp(Memory memory) {
      read.add(memory);
      known = Journal.hasIncident(known) ? known : memory;
      keeper.store(known);
    }

    Run store(Memory memory) {
      known = memory;
      keeper.store(memory);
      return pass(Duration.ZERO);
    }

    Run pass(Duration time) {
      now = now.plus(time);
      keeper.work(now);
      return this;
    }
  }

  private Memory readBack() {
    return new Run(disk).read.get(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {Journal.FILE, Journal.FORMAT_1_NEXT})
  void formatOneIsReadWholeAndWrittenAsFormatTwo(String file) {
    disk.files.put(file, FORMAT_1);
    assertThat(readBack()).isEqualTo(IN_CALL);
    assertThat(disk.files).containsOnlyKeys(Journal.FILE);
    assertThat(disk.files.get(Journal.FILE)).startsWith('I', 'V', 'S', 'J', 0, 2);
    assertThat(readBack()).isEqualTo(IN_CALL);
  }

  @Test
  void formatTwoStaysAsItIs() throws IOException {
    assertThat(HexFormat.of().formatHex(JournalFormat.encode(IN_CALL, 9)))
        .isEqualTo(HexFormat.of().formatHex(Arrays.copyOf(FORMAT_2, JournalFormat.BLOCK_BYTES)));
    assertThat(JournalFormat.decode(FORMAT_2, 0).memory()).isEqualTo(IN_CALL);
  }

  @Test
  void theLargestStateFitsItsBlock() {
    Msd longest = MSD.toBuilder().additionalData(AdditionalData.of("8.1", new byte[94])).build();
    var entry =
        new IncidentRecord.Entry(
            1, "transferred", "reconfiguration, ecall-with-msd, attempt 2147483647");
    var record = new IncidentRecord(77, Collections.nCopies(IncidentRecord.MAX_STEPS, entry), 9);
    StoredIncident incident = sos(Stage.WITH_SERVICE, longest);
    var largest =
        new Memory(
            new Incidents.Stored(true, incident, incident),
            OnLine.CALL_AWAITING_TRANSFER,
            1,
            record);
    new Run(disk).store(largest);
    assertThat(readBack()).isEqualTo(largest);
  }

  @Test
  void aPowerCutAtAnyByteLeavesTheOldStateOrTheNew() {
    for (int cut = 0; cut < 2 * JournalFormat.BLOCK_BYTES; cut += cut % 8192 < 400 ? 1 : 487) {
      disk.files.clear();
      Run run = new Run(disk).store(IN_CALL);
      disk.cutPowerAfter(cut);
      assertThatThrownBy(() -> run.store(FINISHED)).isInstanceOf(FakeDisk.PowerCut.class);
      assertThat(readBack())
          .as("cut at %d", cut)
          .isIn(cut < 400 ? List.of(IN_CALL, FINISHED) : List.of(FINISHED));
      assertThat(faults.causes).isEmpty();
    }
  }

  @Test
  void soDoesOneInTheUpgradeOrInTheVeryFirstWrite() {
    for (int cut = 0; cut < 2 * JournalFormat.BLOCK_BYTES; cut += cut % 8192 < 400 ? 7 : 487) {
      for (Memory before : List.of(IN_CALL, Memory.EMPTY)) {
        disk.files.clear();
        if (before == IN_CALL) {
          disk.files.put(Journal.FILE, FORMAT_1);
        }
        disk.cutPowerAfter(cut);
        assertThatThrownBy(() -> new Run(disk)).isInstanceOf(FakeDisk.PowerCut.class);
        assertThat(readBack()).as("cut at %d", cut).isEqualTo(before);
        assertThat(faults.causes).isEmpty();
      }
    }
  }

  @Test
  void anErasedIncidentIsInNoFile() {
    Run run = new Run(disk).store(IN_CALL);
    assertThat(disk.holdsPersonalData()).isTrue();
    run.store(Memory.EMPTY);
    assertThat(disk.holdsPersonalData()).isFalse();
  }

  @Test
  void aDiskThatFillsUpDoesNotStopIt() {
    Run run = new Run(disk);
    disk.trouble = Trouble.FULL;
    run.store(IN_CALL);
    assertThat(readBack()).isEqualTo(IN_CALL);
    assertThat(faults.causes).containsKey(Fault.STORAGE);
  }

  @Test
  void whereEvenOverwritingNeedsSpaceAFinishedIncidentIsStillStored() {
    Run run = new Run(disk).store(IN_CALL);
    disk.trouble = Trouble.FULL_COPY_ON_WRITE;
    run.store(FINISHED);
    assertThat(readBack()).isEqualTo(FINISHED);
  }

  @Test
  void nothingIsWrittenOverAJournalThatCannotBeRead() {
    new Run(disk).store(IN_CALL);
    disk.trouble = Trouble.UNREADABLE;
    int changes = disk.changes;
    Run run = new Run(disk).store(Memory.EMPTY).pass(Duration.ofHours(12));
    assertThat(disk.changes).isEqualTo(changes);
    assertThat(faults.causes).containsKey(Fault.STORAGE);
    disk.trouble = Trouble.NONE;
    assertThat(run.pass(Duration.ofSeconds(3)).read).containsExactly(IN_CALL);
    assertThat(faults.causes).isEmpty();
  }

  @Test
  void butAfterThirteenHoursItIsErasedUnread() {
    new Run(disk).store(IN_CALL);
    disk.trouble = Trouble.UNREADABLE;
    new Run(disk).pass(Duration.ofHours(13));
    assertThat(disk.files).isEmpty();
  }

  @Test
  void aDiskThatComesBackDoesNotBringBackWhatThisRunHasErased() {
    Run run = new Run(disk).store(IN_CALL);
    disk.trouble = Trouble.NOT_MOUNTED;
    run.store(Memory.EMPTY);
    disk.trouble = Trouble.NONE;
    assertThat(run.pass(Duration.ofSeconds(3)).read).doesNotContain(IN_CALL);
    assertThat(disk.holdsPersonalData()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"no journal", "IVSJ\0\2cut", "IVSJ\0\3 from the future"})
  void aFileThatIsNoJournalIsSetAsideForAnHour(String content) {
    disk.files.put(Journal.FILE, content.getBytes(StandardCharsets.ISO_8859_1));
    Run run = new Run(disk).pass(JournalKeeper.KEEP_DAMAGED.minusSeconds(1));
    assertThat(run.read).containsExactly(Memory.EMPTY);
    assertThat(disk.files.get(Journal.DAMAGED))
        .asString(StandardCharsets.ISO_8859_1)
        .isEqualTo(content);
    assertThat(faults.causes.get(Fault.STORAGE)).contains("set aside");
    run.pass(Duration.ofSeconds(1));
    assertThat(disk.files).containsOnlyKeys(Journal.FILE);
    assertThat(faults.causes).isEmpty();
  }

  @Test
  void noFlippedBitIsBelieved() {
    for (int bit = 0; bit < FORMAT_2.length * 8; bit++) {
      byte[] damaged = FORMAT_2.clone();
      damaged[bit / 8] ^= (byte) (1 << bit % 8);
      assertThatThrownBy(() -> JournalFormat.decode(damaged, 0))
          .isInstanceOf(JournalFormat.MalformedException.class);
    }
  }

  @Test
  void aFolderThatIsMountedLateIsReadAndTheHiddenJournalIsBlanked(@TempDir Path root)
      throws IOException {
    Path real = root.resolve("partition");
    try (StateFolder earlier = new StateFolder(real)) {
      new Run(earlier).store(IN_CALL);
    }
    Path state = root.resolve("state");
    try (StateFolder folder = new StateFolder(state)) {
      Run run = new Run(folder);
      Path hidden = Files.move(state, root.resolve("hidden"));
      Files.move(real, state);
      assertThat(run.store(Memory.EMPTY).read).containsExactly(Memory.EMPTY, IN_CALL);
      assertThat(hidden.resolve(Journal.FILE)).isEmptyFile();
      assertThat(
              PosixFilePermissions.toString(
                  Files.getPosixFilePermissions(state.resolve(Journal.FILE))))
          .isEqualTo("rw-------");
    }
  }

  @Test
  void aSecondUnitOnTheFolderIsToldSoAndReadsNothing(@TempDir Path state) throws IOException {
    try (StateFolder first = new StateFolder(state);
        StateFolder second = new StateFolder(state)) {
      assertThat(new Run(first).store(IN_CALL).keeper.inUseElsewhere()).isFalse();
      Run run = new Run(second);
      assertThat(run.keeper.inUseElsewhere()).isTrue();
      assertThat(run.read).isEmpty();
    }
  }

  @Test
  void aFileWhereTheFolderShouldBeIsAFault(@TempDir Path root) throws IOException {
    try (StateFolder folder = new StateFolder(Files.writeString(root.resolve("state"), "text"))) {
      new Run(folder).store(IN_CALL);
      assertThat(faults.causes.get(Fault.STORAGE)).contains("state");
    }
  }
}
