package ecall.vehicle.gnss;

/** The sentences that are read, and where each has its time and position. */
enum SentenceType {
  RMC(1, 3, 12),
  GGA(1, 2, 15),
  GLL(5, 1, 7),
  GNS(1, 2, 13),
  GST(1, 0, 9),
  ZDA(1, 0, 7),
  GSA(0, 0, 18),
  VTG(0, 0, 9),
  TXT(0, 0, 5),
  OTHER(0, 0, Integer.MAX_VALUE);

  private static final SentenceType[] ALL = values();

  /** The index of the time, or 0. */
  final int timeField;

  /** The index of the latitude, or 0. */
  final int positionField;

  /** How many fields a whole sentence has in the oldest version that is in use. */
  final int wholeFields;

  SentenceType(int timeField, int positionField, int wholeFields) {
    this.timeField = timeField;
    this.positionField = positionField;
    this.wholeFields = wholeFields;
  }

  static SentenceType of(Sentence sentence) {
    // P starts a maker's own address: Garmin's PGRMC is no RMC.
    if (sentence.length(0) == 5 && sentence.at(0, 0) != 'P') {
      for (SentenceType type : ALL) {
        String name = type.name();
        if (type != OTHER
            && name.charAt(0) == sentence.at(0, 2)
            && name.charAt(1) == sentence.at(0, 3)
            && name.charAt(2) == sentence.at(0, 4)) {
          return type;
        }
      }
    }
    return OTHER;
  }
}
