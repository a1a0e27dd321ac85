package flexgrid.io.sheets;

import flexgrid.io.table.Unit;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells what a column's header means, whatever its letter case, spacing and punctuation. */
public final class Headers {
    public static final String TAG_PREFIX = "tag:";

    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern REMARK = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll}{2})(?=\\p{Lu})");
    private static final int LONGEST = 80;
    private static final Set<Column> NAMES = EnumSet.of(Column.ID, Column.REQUEST, Column.LINK, Column.NODE);
    private static final Map<String, Meaning> MEANINGS = meanings();

    private record Meaning(Column field, @Nullable Unit unit) {}

    private Headers() {}

    /** {@link Column#IGNORED} for a header that is not known. */
    public static Column field(String header) {
        if (isTag(header)) {
            return Column.TAG;
        }
        if (header.length() > LONGEST) {
            return Column.IGNORED;
        }
        Meaning meaning = MEANINGS.get(key(header));
        Optional<Column> impairment = meaning == null ? ImpairmentHeaders.field(header) : Optional.empty();
        if (impairment.isPresent()) {
            return impairment.get();
        }
        if (meaning == null && !LongHeaders.isEnd(header)) {
            // A remark in brackets may be passed over, unless it could be a unit that is not known here.
            meaning = MEANINGS.get(key(REMARK.matcher(header).replaceAll("")));
            if (meaning != null
                    && meaning.unit() == null
                    && meaning.field().unit() != null
                    && meaning.field().unit() != Unit.MONEY
                    && meaning.field().unit() != Unit.MS) {
                return Column.IGNORED;
            }
        }
        return meaning == null ? Column.IGNORED : meaning.field();
    }

    /** The same, also for a header with further words. */
    public static Column meaning(String header) {
        Column field = field(header);
        return field == Column.IGNORED ? LongHeaders.field(header) : field;
    }

    /** The unit that a header names, if it measures what a field does. */
    public static Optional<Unit> unit(String header, Unit.Measure measure) {
        Meaning meaning = MEANINGS.get(key(header));
        Unit named = meaning == null ? null : meaning.unit();
        return named != null && named.measure() == measure
                ? Optional.of(named)
                : Unit.in(header, unit -> unit.measure() == measure);
    }

    public static boolean isTag(String header) {
        return header.regionMatches(true, 0, TAG_PREFIX, 0, TAG_PREFIX.length());
    }

    /** The words of a header as keys. A capital inside a word starts a new one, as in sharedRiskLinkGroup, but not in THz or kHz. */
    public static List<String> words(String header) {
        return header.length() > LONGEST
                ? List.of()
                : Stream.of(WORD_BREAK.split(header.replace("/s", "s"), -1))
                        .map(Headers::key)
                        .filter(word -> !word.isEmpty())
                        .toList();
    }

    /** Letters and digits alone, in lower case and without accents. */
    public static String key(String text) {
        return NOT_A_LETTER
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    private static Map<String, Meaning> meanings() {
        Map<String, Meaning> meanings = new HashMap<>();
        for (Column field : Column.values()) {
            Unit usual = field.unit();
            for (String synonym : Stream.concat(Stream.of(key(field.label())), field.synonyms().stream())
                    .toList()) {
                String word = synonym.replace("~", "");
                if (word.equals(synonym)) {
                    spellings(field, word).forEach(key -> meanings.putIfAbsent(key, new Meaning(field, null)));
                }
                for (Unit unit : Unit.values()) {
                    if (usual != null && unit.measure() == usual.measure()) {
                        addWithUnit(meanings, word, new Meaning(field, unit), unit);
                    }
                }
            }
        }
        // A label has the last word, and names its unit where that is more than a count of money.
        for (Column field : Column.values()) {
            meanings.put(key(field.label()), new Meaning(field, field.unit() == Unit.DEGREES ? null : field.unit()));
        }
        meanings.put("thz", new Meaning(Column.CENTRE_THZ, Unit.THZ));
        meanings.put("slot", new Meaning(Column.FIRST_SLOT, null));
        return meanings;
    }

    private static void addWithUnit(Map<String, Meaning> meanings, String word, Meaning meaning, Unit unit) {
        for (String name : unit.names()) {
            if (word.length() > 1 || name.length() > 2) {
                meanings.putIfAbsent(word + name, meaning);
                meanings.putIfAbsent(word + "in" + name, meaning);
            }
        }
    }

    /** "source" is also "source node", "node source" and "source site id"; "link" is also "link name". */
    private static List<String> spellings(Column field, String word) {
        boolean end = field == Column.FROM || field == Column.TO;
        List<String> stems = new ArrayList<>(List.of(word));
        if (end) {
            for (String site : List.of("node", "site", "city", "location", "loc", "roadm", "pop", "point", "station")) {
                stems.addAll(List.of(word + site, site + word));
            }
        }
        return end || NAMES.contains(field)
                ? stems.stream()
                        .flatMap(stem -> Stream.of(
                                stem, stem + "id", stem + "name", stem + "code", stem + "no", stem + "number"))
                        .toList()
                : stems;
    }
}
