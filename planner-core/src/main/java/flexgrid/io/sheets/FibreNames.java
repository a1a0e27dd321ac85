package flexgrid.io.sheets;

import flexgrid.io.draft.ImportLog;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names by which fibres are sold and standardised, and the default type that has the figures of each. */
public final class FibreNames {
    private static final String MAKER = "(corning|ofs|lucent|prysmian|draka|sumitomo|fujikura|alcatel|itut?)?";

    /** Dispersion-shifted fibre, G.653, is left out: it has no dispersion in the C band, where the GN model fails. */
    private static final Map<String, Pattern> TYPES = Map.of(
            "SSMF",
                    names(
                            "g65[27]([a-d]\\d?)?|s?smf(28\\w{0,5})?|sm|os[12]|ndsf|standard(singlemode)?|singlemode|allwave\\w{0,4}|esmf|pureband|bendbright\\w{0,2}"),
            "NZDF", names("g655[a-e]?|g656|nzds?f?|e?leaf|truewave\\w{0,7}|tw(rs|c|reach)|teralight\\w{0,5}|freelight"),
            "LOF", names("g654[a-e]?|lof|txf|vascade\\w{0,7}|terawave\\w{0,6}|pureadvance\\d{0,3}"));

    private static final Pattern OWNED_OR_LAID = Pattern.compile(
            "(dark|lit|lease[ds]?|rented|own(ed)?|iru|swap(ped)?|partner|thirdparty|aerial|buried|underground|ducted|duct|opgw|adss|submarine|subsea|terrestrial)+(fib(re|er))?");

    private FibreNames() {}

    /** Whether a column of "types" only says who owns the fibre or how it is laid. */
    public static boolean saysNothingOfTheGlass(List<String> cells) {
        return !cells.stream().allMatch(CellText::isNothing)
                && cells.stream()
                        .allMatch(cell -> CellText.isNothing(cell)
                                || OWNED_OR_LAID.matcher(Headers.key(cell)).matches());
    }

    private static Pattern names(String names) {
        return Pattern.compile(MAKER + "(" + names + ")(fib(re|er))?");
    }

    /**
     * The known type that a name means: its own, whatever the case and punctuation, or else that of its class, which is
     * reported. A name such as "G.655 (LEAF)" may give both a class and a make.
     */
    public static Optional<String> find(String name, Collection<String> known, ImportLog log) {
        Optional<String> own = known.contains(name)
                ? Optional.of(name)
                : known.stream()
                        .filter(type -> Headers.key(type).equals(Headers.key(name)))
                        .findFirst();
        if (own.isPresent()) {
            return own;
        }
        List<Optional<String>> parts = Stream.of(name.split("[(),/]", -1))
                .filter(part -> !part.isBlank())
                .map(FibreNames::ofClass)
                .distinct()
                .toList();
        Optional<String> type = ofClass(name)
                .or(() -> parts.size() == 1 ? parts.get(0) : Optional.empty())
                .filter(known::contains);
        type.ifPresent(found -> log.assume("A class of fibre has the figures of a type", name + " is " + found));
        return type;
    }

    /** Whether a cell names a class or a make of fibre. */
    public static boolean isOne(String cell) {
        return cell.length() > 2 && cell.length() < 40 && ofClass(cell).isPresent();
    }

    private static Optional<String> ofClass(String name) {
        return TYPES.entrySet().stream()
                .filter(type -> type.getValue().matcher(Headers.key(name)).matches())
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
