package flexgrid.study;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** Numbers and lists in a study's sentences, the same in every locale. */
final class Words {
    private static final int MOST_LISTED = 4;

    private Words() {}

    static String number(BigDecimal value) {
        BigDecimal plain = value.stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, plain.scale()) + "f", plain);
    }

    static String count(long count, String noun) {
        return number(BigDecimal.valueOf(count)) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Such as "a, b, c, d and 7 more". */
    static String some(List<String> names) {
        return names.size() <= MOST_LISTED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_LISTED)) + " and " + (names.size() - MOST_LISTED) + " more";
    }
}
