package ecall.ivs.cli.setup;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Finds the serial ports and CAN interfaces that {@code ivs init} offers. It opens none. */
final class DeviceScan {
  /** ARPHRD_CAN, from the kernel's if_arp.h. */
  private static final String CAN_HARDWARE_TYPE = "280";

  private final Path root;

  /** The root is the folder that holds {@code dev} and {@code sys}. */
  DeviceScan(Path root) {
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
}
