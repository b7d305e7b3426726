package org.millwright.tables.internal.sheet;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.ULocale;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Guesses the code page of text that is not Unicode.
 *
 * <p>ICU's detector counts frequent runs of letters, and a table has too few words for that alone.
 * So each code page first decodes the words that are not ASCII, and is scored by the share of them
 * that are well formed in the alphabet of one of its languages. Among the best, the system's own
 * code page wins, then the detector's choice, and then the first.
 */
public final class CodePages {
  /** A code page, its names in the detector, and the languages whose users save in it. */
  private record Page(String name, String detected, String languages) {}

  private static final List<Page> PAGES =
      List.of(
          new Page("windows-1252", "windows-1252 ISO-8859-1", "de fr es pt it nl sv da fi is ca"),
          new Page("windows-1250", "windows-1250 ISO-8859-2", "pl cs sk hu hr sl ro"),
          new Page("windows-1254", "windows-1254 ISO-8859-9", "tr"),
          new Page("windows-1257", "", "lt lv et"),
          new Page("windows-1251", "windows-1251", "ru uk bg sr"),
          new Page("windows-1256", "windows-1256", "ar fa ur"),
          new Page("windows-1253", "windows-1253 ISO-8859-7", "el"),
          new Page("windows-1255", "windows-1255 ISO-8859-8 ISO-8859-8-I", "he"),
          new Page("windows-31j", "Shift_JIS", "ja"),
          new Page("x-windows-949", "EUC-KR", "ko"),
          new Page("GB18030", "GB18030", "zh"),
          new Page("x-windows-950", "Big5", "zh_Hant"),
          new Page("x-windows-874", "", "th"),
          new Page("KOI8-R", "KOI8-R", "ru"),
          new Page("IBM866", "", "ru"),
          new Page("IBM850", "", "de fr es pt"),
          new Page("x-MacRoman", "", "de fr es pt"));

  private static final int MOST_WORDS = 2000;

  /** Digits, punctuation and spaces are the same in all of these, and never half of a letter. */
  private static final Pattern WORD = Pattern.compile("[^\\x00-\\x3F]+");

  /** The signs that tables hold beside letters. */
  private static final Pattern SIGN =
      Pattern.compile("[\\p{ASCII}&&\\P{L}]|[\\u00A0€£¥°²³×–—‘’“”«»·،؛（）、。・\\u200C]|^[µØø]m?$");

  /**
   * A capital after a small letter, a letter where it cannot stand, four accents in a row, or two
   * scripts in a word.
   */
  private static final Pattern MISSHAPEN =
      Pattern.compile(
          "\\p{Ll}[\\p{Lu}&&\\P{ASCII}]|[\\p{Ll}&&\\P{ASCII}]\\p{Lu}|[ςךםןףץة]\\p{L}|[\\p{IsLatin}&&\\P{ASCII}]{4}|^[\\p{M}ьыъЬЫЪ]"
              + "|\\p{IsLatin}[\\p{L}&&\\P{IsLatin}]|[\\p{L}&&\\P{IsLatin}]\\p{IsLatin}");

  private final List<byte[]> words;
  private final Map<String, Integer> confidences = new HashMap<>();

  private CodePages(byte[] text) {
    List<String> found =
        WORD.matcher(new String(text, StandardCharsets.ISO_8859_1))
            .results()
            .map(MatchResult::group)
            .filter(word -> word.chars().anyMatch(letter -> letter >= 0x80))
            .distinct()
            .limit(MOST_WORDS)
            .toList();
    words = found.stream().map(word -> word.getBytes(StandardCharsets.ISO_8859_1)).toList();
    for (CharsetMatch match :
        new CharsetDetector()
            .setText(String.join(" ", found).getBytes(StandardCharsets.ISO_8859_1))
            .detectAll()) {
      confidences.merge(match.getName(), match.getConfidence(), Math::max);
    }
  }

  /** Returns the code page in which some text reads best. */
  public static Charset likeliest(byte[] text) {
    CodePages guess = new CodePages(text);
    Charset own = Charset.forName(System.getProperty("native.encoding"));
    return PAGES.stream()
        .filter(page -> Charset.isSupported(page.name()))
        .map(
            page ->
                new Score(
                    Charset.forName(page.name()),
                    guess.wellFormedWords(page),
                    guess.confidence(page)))
        .max(
            Comparator.comparingLong(Score::words)
                .thenComparing(score -> score.charset().equals(own))
                .thenComparingInt(Score::confidence))
        .orElseThrow()
        .charset();
  }

  private record Score(Charset charset, long words, int confidence) {}

  private int confidence(Page page) {
    return Stream.of(page.detected().split(" "))
        .mapToInt(name -> confidences.getOrDefault(name, 0))
        .max()
        .orElse(0);
  }

  private long wellFormedWords(Page page) {
    Charset charset = Charset.forName(page.name());
    List<String> decoded =
        words.stream()
            .map(word -> SIGN.matcher(new String(word, charset)).replaceAll(" "))
            .filter(word -> !MISSHAPEN.matcher(word).find())
            .toList();
    return Stream.of(page.languages().split(" "))
        .map(CodePages::alphabet)
        .mapToLong(letters -> decoded.stream().filter(letters::containsAll).count())
        .max()
        .orElseThrow();
  }

  private static UnicodeSet alphabet(String language) {
    return new UnicodeSet("[A-Za-z\\u0020]")
        .addAll(LocaleData.getExemplarSet(new ULocale(language), UnicodeSet.CASE_INSENSITIVE));
  }
}
