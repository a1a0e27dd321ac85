package flexgrid.io.sheets;

import flexgrid.model.Disjointness;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a cell such as "1+1+R" or "Protected (node-diverse)" says about a request or a service.
 *
 * @param disjoint what its two paths may not share; null if it has one path, or does not say
 */
public record ProtectionClass(boolean twoPaths, @Nullable Disjointness disjoint, boolean restored) {
    public static final ProtectionClass UNPROTECTED = new ProtectionClass(false, null, false);

    /** The words of a class, as keys. They may come in any order, and the first that fits is taken. */
    private enum Word {
        ONE_PATH("10|1(?=r(?!isk))|(un|no[nt]?)protect(ed|ion)|none"),
        FILLER("(un|no[nt]?|without)restor(ation|ed|able)|and|with|plus|only|path|protection"),
        LINK("link"),
        NODE("node"),
        RISK_GROUP("riskgroup|srl?g|sharedrisk"),
        TWO_PATHS("11|protected|dedicated|disjoint|diverse|olp|ochp|o?sncp|yes"),
        RESTORED("restor(ation|ed|able)|reroute|r$"),
        /** Protection and restoration combined. */
        BOTH("prc");

        private final Pattern keys;

        Word(String keys) {
            this.keys = Pattern.compile(keys);
        }
    }

    private static final Map<Word, Disjointness> KINDS = Map.of(
            Word.LINK, Disjointness.LINK, Word.NODE, Disjointness.NODE, Word.RISK_GROUP, Disjointness.RISK_GROUP);

    /** The cell that {@link #of} reads back. */
    public static String cell(@Nullable Disjointness protection, boolean restored) {
        return protection == null
                ? restored ? "restoration" : ""
                : protection.id() + (restored ? " + restoration" : "");
    }

    /** Empty for a class that is not known, such as Gold, or that contradicts itself. */
    public static Optional<ProtectionClass> of(String cell) {
        if (CellText.isYes(cell)) {
            return Optional.of(new ProtectionClass(true, null, false));
        }
        if (CellText.isNo(cell) || CellText.isNothing(cell) || cell.matches("\\p{Pd}+")) {
            return Optional.of(UNPROTECTED);
        }
        Set<Word> words = words(Headers.key(cell));
        Disjointness[] kinds =
                words.stream().filter(KINDS::containsKey).map(KINDS::get).toArray(Disjointness[]::new);
        boolean twoPaths = kinds.length > 0 || words.contains(Word.TWO_PATHS) || words.contains(Word.BOTH);
        boolean restored = words.contains(Word.RESTORED) || words.contains(Word.BOTH);
        boolean clear = words.contains(Word.ONE_PATH) ? !twoPaths : (twoPaths || restored) && kinds.length < 2;
        return Optional.of(new ProtectionClass(twoPaths, kinds.length == 0 ? null : kinds[0], restored))
                .filter(any -> clear);
    }

    /** None unless the whole key is made of them. */
    private static Set<Word> words(String key) {
        Set<Word> words = EnumSet.noneOf(Word.class);
        int read = 0;
        while (read < key.length()) {
            int start = read;
            for (Word word : Word.values()) {
                Matcher found = word.keys.matcher(key).region(start, key.length());
                if (found.lookingAt()) {
                    words.add(word);
                    read = found.end();
                    break;
                }
            }
            if (read == start) {
                return Set.of();
            }
        }
        return words;
    }
}
