package flexgrid.io.gnpy;

import com.fasterxml.jackson.databind.JsonNode;
import flexgrid.io.draft.Draft;
import flexgrid.io.draft.FrequencyRange;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.gnpy.GnpyFigures.Unit;
import flexgrid.io.sheets.Headers;
import flexgrid.io.table.Table;
import flexgrid.io.tree.JsonTree;
import flexgrid.model.InputException;
import flexgrid.model.Mode;
import flexgrid.model.Signal;
import flexgrid.model.TuningRange;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** GNPy's transceivers, which the draft holds as modes with tags. */
final class Transceivers {
    private static final int M_STEP_MHZ = 2 * FrequencyRange.ITU_STEP_MHZ;
    private static final BigDecimal ASSUMED_GBPS = BigDecimal.valueOf(100);

    private final Map<String, String> otherTypeNames = new HashMap<>();
    private final Map<List<String>, String> otherModeNames = new HashMap<>();

    void read(JsonNode equipment, Draft draft) {
        ImportLog log = draft.log();
        int count = 0;
        for (JsonNode transceiver : JsonTree.items(equipment.path("Transceiver"))) {
            String type = GnpyDocuments.text(transceiver, "type_variety");
            JsonTree.items(transceiver.path("other_name"))
                    .forEach(other -> otherTypeNames.put(JsonTree.text(other), type));
            if (transceiver.path("mode").isEmpty()) {
                log.leaveOut("Transceivers with no mode", type);
            }
            for (JsonNode mode : JsonTree.items(transceiver.path("mode"))) {
                String format = JsonTree.text(mode, "format");
                String place = "Transceiver " + Suggestions.quoted(type) + ", mode " + Suggestions.quoted(format);
                JsonTree.items(mode.path("other_name"))
                        .forEach(other -> otherModeNames.put(List.of(type, JsonTree.text(other)), format));
                log.attempt(place, () -> {
                    Mode read = mode(
                                    type,
                                    format,
                                    draft.rate(GnpyDocuments.gbps(mode, "bit_rate")),
                                    GnpyDocuments.widthMHz(mode, "min_spacing"),
                                    JsonTree.decimal(mode, "cost"))
                            .withSignal(signal(mode))
                            .withTuning(tuning(transceiver.path("frequency")));
                    add(read, place, draft);
                });
                count++;
            }
        }
        log.read("GNPy equipment: " + Words.count(count, "transceiver mode") + ".");
    }

    /** Modes that came from this transceiver before, and have no signal yet, get its signal and its tuning. */
    private static void add(Mode read, String place, Draft draft) {
        List<Mode> bare = draft.modes().all().stream()
                .filter(mode -> mode.signal() == null
                        && mode.tags().entrySet().containsAll(read.tags().entrySet())
                        && format(mode).equals(format(read)))
                .toList();
        bare.forEach(mode -> draft.modes()
                .update(mode.name(), old -> old.withSignal(read.signal()).withTuning(read.tuning())));
        if (!draft.modes().has(read.name())) {
            draft.addMode(read, place);
        } else if (!draft.modes().get(read.name()).withReachKm(null).equals(read)) {
            draft.log().leaveOut("Modes that an earlier file defines otherwise", read.name());
        }
        if (read.signal() == null) {
            draft.log().assume("A mode with no OSNR or no baud_rate has no limit of reach", read.name());
        }
    }

    private static @Nullable Signal signal(JsonNode mode) {
        Double osnrDb = GnpyFigures.real(mode, "OSNR");
        Double baudGBd = Unit.BAUD.read(mode, "baud_rate");
        Signal signal = new Signal(
                Objects.requireNonNullElse(baudGBd, 0.0),
                Objects.requireNonNullElse(osnrDb, 0.0),
                GnpyFigures.real(mode, "tx_osnr", Signal.DEFAULT_TX_OSNR_DB),
                GnpyFigures.real(mode, "equalization_offset_db", 0),
                penalties(mode, "chromatic_dispersion"),
                penalties(mode, "pmd"),
                penalties(mode, "pdl"),
                GnpyFigures.real(mode, "rx-channel-power-min"),
                GnpyFigures.real(mode, "rx-channel-power-max"));
        return osnrDb == null || baudGBd == null ? null : signal;
    }

    private static List<Signal.Penalty> penalties(JsonNode mode, String impairment) {
        return JsonTree.items(mode.path("penalties")).stream()
                .filter(point -> point.has(impairment))
                .map(point -> new Signal.Penalty(
                        GnpyFigures.required(point, impairment), GnpyFigures.required(point, "penalty_value")))
                .toList();
    }

    private static TuningRange tuning(JsonNode range) {
        return new TuningRange(
                GnpyFigures.real(range, "min") == null ? null : GnpyFigures.megahertz(range, "min", 0),
                GnpyFigures.real(range, "max") == null ? null : GnpyFigures.megahertz(range, "max", 0),
                null);
    }

    /**
     * The modes that a service may use, the slowest first, or an {@link InputException} with no place.
     *
     * @param name empty for GNPy's automatic choice
     */
    List<Mode> candidates(String writtenType, String name, Draft draft) {
        String type = otherTypeNames.getOrDefault(writtenType, writtenType);
        String format = otherModeNames.getOrDefault(List.of(type, name), name);
        // The export gives a mode that did not come from GNPy a transceiver of its own name.
        Optional<Mode> own = Stream.concat(
                        draft.modes().all().stream(),
                        draft.modes().size() == 0 ? Mode.DEFAULTS.stream() : Stream.empty())
                .filter(mode ->
                        !mode.tags().containsKey(GnpyTags.TYPE) && mode.name().equals(type))
                .findFirst();
        if (own.isPresent()) {
            return List.of(own.get());
        }
        List<Mode> given = draft.modes().all().stream()
                .filter(mode ->
                        mode.tags().containsKey(GnpyTags.TYPE) && !mode.tags().containsKey(GnpyTags.SPACING))
                .toList();
        List<Mode> ofType = (given.isEmpty() ? StockEquipment.MODES : given)
                .stream()
                        .filter(mode -> type.equals(mode.tags().get(GnpyTags.TYPE)))
                        .sorted(Comparator.comparing(Mode::gbps))
                        .toList();
        List<Mode> found = ofType.stream()
                .filter(mode -> format.isEmpty() || format.equals(format(mode)))
                .toList();
        List<String> formats =
                ofType.stream().map(Transceivers::format).sorted().toList();
        if (!found.isEmpty()) {
            if (given.isEmpty()) {
                draft.log().assume("With no equipment file, these transceivers are those of GNPy's example", type);
            }
            return found;
        }
        // With no equipment file, only a near miss of a stock name is taken for a slip.
        List<String> types = (given.isEmpty() ? StockEquipment.MODES : given)
                .stream()
                        .map(mode -> mode.tags().getOrDefault(GnpyTags.TYPE, ""))
                        .distinct()
                        .toList();
        if (ofType.isEmpty()
                && (!given.isEmpty() || types.stream().map(Headers::key).anyMatch(Headers.key(type)::equals))) {
            throw new InputException(
                    "",
                    draft.log()
                            .unknown(
                                    "transceiver type",
                                    type,
                                    types,
                                    "The equipment has " + Words.some(types)
                                            + "; import the file that defines this one too."));
        }

        if (!given.isEmpty() || Suggestions.didYouMean(format, formats).isPresent()) {
            throw new InputException(
                    "",
                    type + " has no mode " + Suggestions.quoted(format) + ", only " + Words.some(formats) + ". "
                            + Suggestions.remedy(format, formats, "Use one of those.")
                            + (given.isEmpty() ? " If your equipment file defines it, import that too." : ""));
        }
        draft.log()
                .assume(
                        "With no equipment file, these carry 100 Gb/s a channel, with no limit of reach",
                        (type + " " + format).strip());
        return List.of(mode(type, format, ASSUMED_GBPS, 1, null));
    }

    /** The name of the draft's mode that runs this one at a spacing, which GNPy rounds up to 12.5 GHz. */
    static String atSpacing(Mode mode, int spacingMHz, Draft draft) {
        boolean known = draft.modes().has(mode.name())
                ? draft.modes().get(mode.name()).equals(mode)
                : draft.modes().size() == 0 && Mode.DEFAULTS.contains(mode);
        if (known
                && (mode.tags().containsKey(GnpyTags.TYPE)
                        ? mode.widthMHz() == spacingMHz && spacingMHz % M_STEP_MHZ == 0
                        : channelMHz(mode.widthMHz()) == channelMHz(spacingMHz))) {
            return mode.name();
        }
        String ghz = Table.text(BigDecimal.valueOf(spacingMHz, 3));
        String name = mode.name() + " at " + ghz + " GHz";
        if (!draft.modes().has(name)) {
            Map<String, String> tags = new HashMap<>(mode.tags());
            tags.put(GnpyTags.SPACING, ghz);
            draft.addMode(
                    mode.withName(name).withWidthMHz(channelMHz(spacingMHz)).withTags(tags), "");
        }
        return name;
    }

    static int channelMHz(int spacingMHz) {
        return (spacingMHz + M_STEP_MHZ - 1) / M_STEP_MHZ * M_STEP_MHZ;
    }

    static long channels(BigDecimal gbps, Mode mode) {
        return Math.max(1, gbps.divide(mode.gbps(), 0, RoundingMode.UP).longValue());
    }

    static String format(Mode mode) {
        return mode.tags().getOrDefault(GnpyTags.MODE, "");
    }

    static Mode mode(String type, String format, BigDecimal gbps, int widthMHz, @Nullable BigDecimal cost) {
        if (gbps.signum() <= 0) {
            throw new InputException("", "bit_rate is missing or 0. Give it in bit/s, such as 100e9.");
        }
        return new Mode(
                (type + " " + format).strip(),
                gbps,
                widthMHz,
                null,
                cost,
                format.isEmpty() ? Map.of(GnpyTags.TYPE, type) : Map.of(GnpyTags.TYPE, type, GnpyTags.MODE, format));
    }
}
