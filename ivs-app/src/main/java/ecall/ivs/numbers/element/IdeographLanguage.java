package ecall.ivs.numbers.element;

import org.jspecify.annotations.Nullable;

/** The language in which to show CJKV ideographs (table 9.9.3.37A.3 of the draft). */
public enum IdeographLanguage {
  CHINESE_G("Chinese-G", "zh-Hans"),
  CHINESE_T("Chinese-T", "zh-Hant"),
  JAPANESE("J (Kanji)", "ja"),
  KOREAN("K (Hanja)", "ko"),
  VIETNAMESE("V (Chunom)", "vi-Hani");

  private final String label;
  private final String tag;

  IdeographLanguage(String label, String tag) {
    this.label = label;
    this.tag = tag;
  }

  static @Nullable IdeographLanguage of(int mcc) {
    return switch (mcc) {
      case 460, 461 -> CHINESE_G;
      case 454, 455, 466 -> CHINESE_T;
      case 440, 441 -> JAPANESE;
      case 450, 467 -> KOREAN;
      case 452 -> VIETNAMESE;
      default -> null;
    };
  }

  /** The name in the table. */
  public String label() {
    return label;
  }

  /** The BCP 47 tag, by which a display picks its font. */
  public String tag() {
    return tag;
  }
}
