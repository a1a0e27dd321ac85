package flexgrid.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a mistyped one was meant to be. */
public final class Suggestions {
    private static final int MAX_CANDIDATES = 20_000;
    private static final int LONGEST_NAME = 80;

    private Suggestions() {}

    /** The nearest known name, ignoring case and punctuation, if it is near enough. The first of equals wins. */
    public static Optional<String> didYouMean(String typed, Collection<String> known) {
        if (typed.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        String wanted = folded(typed);
        int least = Math.min(3, wanted.length() / 3) + 1;
        String best = null;
        for (String name : known.stream().limit(MAX_CANDIDATES).toList()) {
            String candidate = folded(name);
            if (Math.abs(candidate.length() - wanted.length()) < least) {
                int edits = edits(wanted, candidate);
                if (edits < least) {
                    least = edits;
                    best = name;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** A sentence that offers the nearest known name, or {@code otherwise} if none is near. */
    public static String remedy(String typed, Collection<String> known, String otherwise) {
        return didYouMean(typed, known)
                .map(name -> "Did you mean " + quoted(name) + "?")
                .orElse(otherwise);
    }

    /** A user's text as a message shows it: in quotes, on one line, with a question mark for what cannot be seen, and cut if it is long. */
    public static String quoted(String text) {
        String shown = text.length() > LONGEST_NAME ? text.substring(0, LONGEST_NAME) + "..." : text;
        return '"' + shown.replaceAll("[\\p{Cc}\\u00A0\\u200B\\u202F\\uFEFF]", "?") + '"';
    }

    private static String folded(String name) {
        StringBuilder kept = new StringBuilder();
        name.toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(kept::appendCodePoint);
        return kept.toString();
    }

    /** Insertions, deletions, changes and swaps of neighbours. */
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
