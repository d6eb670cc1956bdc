package ecall.ivs.cli.setup;

import ecall.vehicle.dbc.Dbc;
import ecall.vehicle.dbc.Message;
import ecall.vehicle.dbc.Signal;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Finds what {@code ivs init} can offer. It opens no device. */
final class Offers {
  /** ARPHRD_CAN, from the kernel's if_arp.h. */
  private static final String CAN_HARDWARE_TYPE = "280";

  private static final Pattern CRASH_WORDS = Pattern.compile("(?i)crash|impact|deploy");
  private static final int MAX_SIGNALS = 15;

  private final Path root;

  /** The root is the folder that holds {@code dev} and {@code sys}. */
  Offers(Path root) {
    this.root = root;
  }

  /** The names that outlast a restart come first. */
  List<String> serialPorts() {
    List<Path> ports = entries("dev/ivs", "*");
    ports.addAll(entries("dev/serial/by-id", "*"));
    ports.addAll(entries("dev", "{ttyUSB,ttyACM,ttyAMA,ttymxc,ttyTHS,wwan*at,gnss}[0-9]*"));
    return ports.stream().map(Path::toString).toList();
  }

  List<String> canInterfaces() {
    List<String> names = new ArrayList<>();
    for (Path folder : entries("sys/class/net", "*")) {
      try {
        if (Files.readString(folder.resolve("type")).strip().equals(CAN_HARDWARE_TYPE)) {
          names.add(String.valueOf(folder.getFileName()));
        }
      } catch (IOException e) {
        // Not an interface, or just removed.
      }
    }
    return names;
  }

  private List<Path> entries(String folder, String glob) {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(root.resolve(folder), glob)) {
      entries.forEach(found::add);
    } catch (IOException | DirectoryIteratorException e) {
      // Such a folder exists only while it has a device.
    }
    Collections.sort(found);
    return found;
  }

  /** The signals whose names suggest a crash, each with the names of its values. */
  static List<String> crashSignals(Path dbcFile) {
    List<String> lines = new ArrayList<>();
    try {
      for (Message message : Dbc.read(dbcFile).messages()) {
        for (Signal signal : message.signals()) {
          if (lines.size() < MAX_SIGNALS && CRASH_WORDS.matcher(signal.name()).find()) {
            String values =
                signal.valueNames().isEmpty() ? "" : " " + new TreeMap<>(signal.valueNames());
            lines.add(message.name() + "." + signal.name() + values);
          }
        }
      }
    } catch (IOException e) {
      // The check of the draft names the cause.
    }
    return lines;
  }
}
