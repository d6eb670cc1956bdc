package ecall.ivs.journal;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.call.Memory;
import ecall.ivs.call.Memory.Stage;
import ecall.ivs.call.Memory.Stored;
import ecall.ivs.health.Fault;
import ecall.ivs.health.SeenFaults;
import ecall.ivs.incident.Mode;
import ecall.ivs.incident.Trigger;
import ecall.ivs.simulation.FakeDisk;
import ecall.msd.Msd;
import ecall.msd.Position;
import ecall.msd.VehicleType;
import ecall.msd.Vin;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  /** Format 1, as released. Every later release must read these bytes as {@link #MEMORY}. */
  private static final String FORMAT_1 =
      "4956534a000101000000000000000b01000000000000000b0003534f5300044c495645000000006b"
          + "286c00000001a295e5e1f40100000000000023280007494e5f43414c4c0000000000000fa0000000"
          + "0000001f4000000003000000020001c8250323001201c614a2873c52aba87001001000000000000f"
          + "ffffff70000000fff0040100400001000000000000000d0005435241534800045445535400000000"
          + "00000000000000000000000000000000000000000100044f5745440000000000000000ffffffffff"
          + "ffffff000000000000000001000000be81eb27";

  private static final Msd FACTS =
      Msd.builder()
          .vehicleType(VehicleType.M1)
          .vin(Vin.of("ECALLEXAMPLE02020"))
          .position(new Position(-5, 7), true)
          .build();
  private static final Memory MEMORY =
      new Memory(
          true,
          11,
          new Stored(
              11,
              Trigger.SOS,
              Mode.LIVE,
              1_797_811_200,
              1_797_811_200_500L,
              true,
              9_000,
              Stage.IN_CALL,
              4_000,
              8_000,
              3,
              2,
              false,
              true,
              200,
              FACTS),
          new Stored(
              13,
              Trigger.CRASH,
              Mode.TEST,
              0,
              0,
              false,
              1,
              Stage.OWED,
              0,
              -1,
              0,
              0,
              true,
              false,
              0,
              null));

  private final FakeDisk disk = new FakeDisk();
  private final SeenFaults faults = new SeenFaults();

  private Memory restart() {
    return new Journal(disk, faults).load(0);
  }

  @Test
  void format1IsReadAndWrittenAsReleased() throws IOException {
    assertThat(HexFormat.of().formatHex(JournalFormat.encode(MEMORY))).isEqualTo(FORMAT_1);
    disk.files.put(Journal.FILE, HexFormat.of().parseHex(FORMAT_1));
    assertThat(restart()).isEqualTo(MEMORY);
  }

  @Test
  void aPowerCutAtAnyStepLeavesTheOldMemoryOrTheNew() {
    Memory old = new Memory(true, 5, null, null);
    List<Memory> found = new ArrayList<>();
    for (int step = 0; step < 300; step++) {
      Journal journal = new Journal(disk, faults);
      journal.store(old, 0);
      disk.cutPowerAfter(step);
      try {
        journal.store(MEMORY, 0);
      } catch (FakeDisk.PowerCut cut) {
        assertThat(disk.files).containsKey(Journal.NEXT);
      }
      disk.cutPowerAfter(-1);
      found.add(restart());
      assertThat(disk.files).containsOnlyKeys(Journal.FILE);
      assertThat(faults.causes).isEmpty();
    }
    assertThat(found).containsOnly(old, MEMORY);
  }

  @Test
  void anyCutOrChangedByteIsSetAsideAndReported() throws IOException {
    byte[] sound = JournalFormat.encode(MEMORY);
    for (int at = 0; at < sound.length; at++) {
      byte[] changed = sound.clone();
      changed[at] ^= 0x10;
      for (byte[] damaged : List.of(changed, Arrays.copyOf(sound, at))) {
        disk.files.put(Journal.FILE, damaged);
        assertThat(restart()).isEqualTo(Memory.EMPTY);
        assertThat(disk.files.get(Journal.DAMAGED)).isEqualTo(damaged);
        assertThat(faults.causes.remove(Fault.STORAGE)).contains("set aside");
      }
    }
  }

  @Test
  void aLaterFormatIsNamed() throws IOException {
    byte[] later = JournalFormat.encode(MEMORY);
    later[5] = 9;
    CRC32 crc = new CRC32();
    crc.update(later, 0, later.length - 4);
    ByteBuffer.wrap(later).putInt(later.length - 4, (int) crc.getValue());
    disk.files.put(Journal.FILE, later);
    restart();
    assertThat(faults.causes.get(Fault.STORAGE)).contains("format version 9");
  }

  @Test
  void aDamagedFileIsErasedAfterAnHour() {
    disk.files.put(Journal.FILE, new byte[1 << 20]);
    Journal journal = new Journal(disk, faults);
    journal.load(0);
    assertThat(journal.deadlineMs()).isEqualTo(3_600_000);
    journal.tick(journal.deadlineMs());
    assertThat(disk.files).isEmpty();
    assertThat(faults.causes).isEmpty();
  }

  @Test
  void aFullDiskStillErases() {
    Journal journal = new Journal(disk, faults);
    journal.store(MEMORY, 0);
    disk.trouble = FakeDisk.Trouble.FULL;
    journal.store(Memory.EMPTY, 0);
    assertThat(disk.files).isEmpty();
  }

  @Test
  void theRealFolderIsPrivateAndHasOneOwner(@TempDir Path parent) throws IOException {
    Path state = parent.resolve("not/yet");
    try (StateFolder folder = new StateFolder(state);
        StateFolder second = new StateFolder(state)) {
      new Journal(folder, faults).store(MEMORY, 0);
      assertThat(second.claim()).isFalse();
      assertThat(new Journal(folder, faults).load(0)).isEqualTo(MEMORY);
    }
    assertThat(Files.getPosixFilePermissions(state.resolve(Journal.FILE)))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void aFileInPlaceOfTheFolderIsAFault(@TempDir Path parent) throws IOException {
    try (StateFolder folder = new StateFolder(Files.createFile(parent.resolve("state")))) {
      new Journal(folder, faults).store(MEMORY, 0);
    }
    assertThat(faults.causes.get(Fault.STORAGE)).endsWith("state is not a folder");
  }
}
