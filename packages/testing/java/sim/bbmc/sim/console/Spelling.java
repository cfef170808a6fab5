package bbmc.sim.console;

import java.util.Comparator;
import java.util.stream.Stream;

/** Suggests the word that a user meant. */
final class Spelling {
    private Spelling() {}

    /** @return a sentence with a space in front, or nothing if no word is close */
    static String suggest(String typed, Stream<String> words) {
        int most = Math.max(2, typed.length() / 4);
        return words.filter(word -> Math.abs(word.length() - typed.length()) <= most && distance(typed, word) <= most)
                .min(Comparator.comparingInt(word -> distance(typed, word)))
                .map(word -> " Did you mean " + word + "?")
                .orElse("");
    }

    private static int distance(String a, String b) {
        int[] row = new int[b.length() + 1];
        for (int j = 0; j < row.length; j++) row[j] = j;
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < b.length(); j++) {
                int replace = diagonal + (a.regionMatches(true, i, b, j, 1) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replace, Math.min(row[j], diagonal) + 1);
            }
        }
        return row[b.length()];
    }
}
