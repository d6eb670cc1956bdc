package ecall.ivs.numbers;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The shape of EF ECC, the SIM's file of emergency numbers (TS 31.102 4.2.21, TS 51.011 10.3.27).
 *
 * @param size the octets of one record, or of the whole file if it has no records
 * @param records zero for the plain file of a 2G SIM
 */
record EccFile(int size, int records) {
  static final int ID = 28599;

  /** The most that one read returns. */
  static final int MAX_SIZE = 255;

  private static final int NUMBER_OCTETS = 3;
  private static final int FCP_TEMPLATE = 0x62;
  private static final int FILE_SIZE = 0x80;
  private static final int FILE_DESCRIPTOR = 0x82;
  private static final int LONG_LENGTH = 0x81;
  private static final int FILLER = 0xF;

  /** Reads the answer to GET RESPONSE. Null if it describes no file that can hold a number. */
  static @Nullable EccFile describe(byte[] header) {
    if (header.length < 4) {
      return null;
    }
    if (header[0] != FCP_TEMPLATE) {
      return plain(twoOctets(header, 2));
    }
    int fileSize = 0;
    int at = (header[1] & 0xFF) == LONG_LENGTH ? 3 : 2;
    while (at + 2 <= header.length && at + 2 + (header[at + 1] & 0xFF) <= header.length) {
      int tag = header[at] & 0xFF;
      int length = header[at + 1] & 0xFF;
      if (tag == FILE_DESCRIPTOR && length >= 5) {
        int size = twoOctets(header, at + 4);
        int records = header[at + 6] & 0xFF;
        boolean usable = size > NUMBER_OCTETS && size <= MAX_SIZE && records > 0;
        return usable ? new EccFile(size, records) : null;
      }
      if (tag == FILE_SIZE && length == 2) {
        fileSize = twoOctets(header, at + 2);
      }
      at += 2 + length;
    }
    return plain(fileSize);
  }

  private static @Nullable EccFile plain(int size) {
    return size < NUMBER_OCTETS ? null : new EccFile(Math.min(size, MAX_SIZE), 0);
  }

  private static int twoOctets(byte[] octets, int at) {
    return (octets[at] & 0xFF) << 8 | (octets[at + 1] & 0xFF);
  }

  /** The command for one read, counted from 1. */
  String read(int index) {
    return records == 0
        ? "+CRSM=176," + ID + ",0,0," + size
        : "+CRSM=178," + ID + "," + index + ",4," + size;
  }

  /** The numbers in what one read returned. Empty places and undialable codes are left out. */
  List<EmergencyNumber> numbers(byte[] data) {
    List<EmergencyNumber> numbers = new ArrayList<>();
    int end = Math.min(data.length, records == 0 ? size : NUMBER_OCTETS);
    // FF is a category that was never written, and not all of them at once.
    boolean categorised = records > 0 && data.length == size && data[size - 1] != (byte) 0xFF;
    List<String> urns = Category.urns(categorised ? data[size - 1] : 0);
    for (int at = 0; at + NUMBER_OCTETS <= end; at += NUMBER_OCTETS) {
      String number = digits(data, at);
      if (EmergencyNumber.digits(number)) {
        numbers.add(EmergencyNumber.of(number, Source.SIM, urns));
      }
    }
    return numbers;
  }

  private static String digits(byte[] data, int at) {
    StringBuilder digits = new StringBuilder();
    for (int i = 0; i < 2 * NUMBER_OCTETS; i++) {
      int nibble = (data[at + i / 2] >> (i % 2 * 4)) & 0xF;
      if (nibble == FILLER) {
        break;
      }
      digits.append(Character.forDigit(nibble, 16));
    }
    return digits.toString();
  }
}
