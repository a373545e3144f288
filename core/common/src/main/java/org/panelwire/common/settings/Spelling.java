package org.panelwire.common.settings;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Finds what a misspelt word was meant to be. */
public final class Spelling {
    private static final int MAX_LENGTH = 60;

    private Spelling() {}

    /** Returns the candidate that takes the fewest edits to reach. Letter case does not count. */
    public static Optional<String> nearest(String word, Collection<String> candidates) {
        return allNearest(word, candidates).stream().findFirst();
    }

    /** Like {@link #nearest}, with all that are equally near. */
    public static List<String> allNearest(String word, Collection<String> candidates) {
        String typed = shorten(word).toLowerCase(Locale.ROOT);
        NavigableMap<Integer, List<String>> byDistance = candidates.stream()
                .distinct()
                .sorted()
                .collect(Collectors.groupingBy(
                        candidate -> distance(typed, candidate.toLowerCase(Locale.ROOT)),
                        TreeMap::new,
                        Collectors.toList()));
        return byDistance.isEmpty() ? List.of() : byDistance.firstEntry().getValue();
    }

    /** Returns the sentence that refuses a key. */
    public static String unknownSetting(String key, Collection<String> known) {
        return "The setting " + shorten(key) + " is unknown. Did you mean "
                + nearest(key, known).orElse("") + "?";
    }

    /** Returns user's text in a form that fits a one-line message. */
    public static String shorten(String text) {
        String shown = text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + "..." : text;
        return shown.replaceAll("\\p{Cntrl}", "?");
    }

    /** People often give a model by its controller alone, which is the part before the hyphen. */
    private static int distance(String typed, String right) {
        int hyphen = right.indexOf('-');
        int whole = edits(typed, right);
        return hyphen < 0 ? whole : Math.min(whole, 1 + edits(typed, right.substring(0, hyphen)));
    }

    /** Edit distance, in which a swap of neighbours is one edit, and so is leaving off a beginning or an end. */
    private static int edits(String typed, String right) {
        if (typed.length() > 1 && (right.startsWith(typed) || right.endsWith(typed))) {
            return right.length() == typed.length() ? 0 : 1;
        }
        int[][] edits = new int[typed.length() + 1][right.length() + 1];
        for (int i = 0; i <= typed.length(); i++) {
            for (int j = 0; j <= right.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = edits[i - 1][j - 1] + (typed.charAt(i - 1) == right.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && typed.charAt(i - 1) == right.charAt(j - 2)
                        && typed.charAt(i - 2) == right.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[typed.length()][right.length()];
    }
}
