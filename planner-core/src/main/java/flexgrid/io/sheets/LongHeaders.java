package flexgrid.io.sheets;

import flexgrid.io.table.Unit;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Headers with further words, such as "Tx Frequency" or "Site code (B)". Only words that leave the meaning as it is are passed over. */
public final class LongHeaders {

    private static final String OF_ENDS =
            "site node side end code name id location termination city pop device point endpoint station ne clli";
    private static final String OF_SPECTRUM =
            "tx rx transmit receive center centre central channel ch optical line itu dwdm laser operating nominal och otsi assigned actual current trunk";

    /** A header has the meaning if it has one of the main words, and otherwise only further words and a unit of that meaning. */
    private record Rule(Column field, Set<String> main, Set<String> further) {
        Rule(Column field, String main, String further) {
            this(field, Set.of(main.split(" ")), Set.of(further.split(" ")));
        }

        boolean fits(List<String> words) {
            return words.stream().anyMatch(main::contains)
                    && !main.containsAll(words)
                    && words.stream().allMatch(word -> main.contains(word) || further.contains(word) || isUnit(word));
        }

        private boolean isUnit(String word) {
            Unit usual = field.unit();
            return usual != null
                    && (word.equals("in")
                            || Unit.named(word)
                                    .filter(unit -> unit.measure() == usual.measure())
                                    .isPresent());
        }
    }

    private static final List<Rule> RULES = List.of(
            new Rule(Column.FROM, "a from source src origin", OF_ENDS),
            new Rule(Column.TO, "b z to destination dest dst target", OF_ENDS),
            new Rule(Column.CENTRE_THZ, "frequency freq frequenz thz", OF_SPECTRUM),
            new Rule(Column.WAVELENGTH, "wavelength lambda nm", OF_SPECTRUM),
            new Rule(Column.GHZ, "spacing passband", "channel ch grid slot"),
            new Rule(
                    Column.REGENERATORS,
                    "regen regens regenerator regenerators regeneration 3r",
                    "allowed permitted possible capable site is can max"),
            new Rule(
                    Column.HUTS, "huts hut ilas ila olas amplifiers", "number no num nr of count sites line inline in"),
            new Rule(Column.SPAN_COUNT, "spans", "number no num nr of count"),
            new Rule(Column.GBPS, "rate bitrate speed", "commit committed port line client service circuit data bit"),
            new Rule(
                    Column.LENGTH,
                    "length distance",
                    "cable fibre fiber route total optical otdr measured link section"),
            new Rule(Column.RISK_GROUPS, "srlg srlgs risk", "shared link group groups id ids list name names"),
            new Rule(Column.PROTECTION, "protection protected", "is type scheme mode level path"),
            new Rule(Column.STATUS, "status state", "service operational oper circuit channel lifecycle link"),
            new Rule(
                    Column.UNIT,
                    "unit units uom",
                    "of measure length distance rate speed bandwidth capacity width frequency freq reach traffic"));

    private LongHeaders() {}

    public static Column field(String header) {
        List<String> words = Headers.words(header);
        return words.size() < 2
                ? Column.IGNORED
                : RULES.stream()
                        .filter(rule -> rule.fits(words))
                        .map(Rule::field)
                        .findFirst()
                        .orElse(Column.IGNORED);
    }

    static boolean isEnd(String header) {
        Column field = field(header);
        return field == Column.FROM || field == Column.TO;
    }

    /** Gives the columns that are still open a meaning that no other has. Of several ends, such as a device and its site, the site is taken. */
    public static void complete(List<String> headers, List<Column> fields, IntPredicate open) {
        IntStream.range(0, headers.size())
                .filter(column -> fields.get(column) == Column.IGNORED && open.test(column))
                .boxed()
                .sorted(Comparator.comparing(
                        column -> !Headers.words(headers.get(column)).contains("site")))
                .forEachOrdered(column -> {
                    Column field = field(headers.get(column));
                    if (field == Column.UNIT || !fields.contains(field)) {
                        fields.set(column, field);
                    }
                });
    }
}
