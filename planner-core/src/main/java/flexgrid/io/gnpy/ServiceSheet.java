package flexgrid.io.gnpy;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.table.Sheet;
import flexgrid.io.table.Table;
import flexgrid.limits.Limits;
import flexgrid.model.InputException;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a workbook's sheet of services. */
final class ServiceSheet {
    private static final String ID = "route id";
    private static final String TYPE = "TRX type";
    private static final String SPACING = "System: spacing";

    private final GnpySheet sheet;
    private final ImportLog log;

    ServiceSheet(Sheet cells, ImportLog log) {
        sheet = new GnpySheet(cells, ID, TYPE, SPACING, "Source", "Destination");
        this.log = log;
    }

    static boolean recognises(Sheet sheet) {
        return Stream.of(ID, TYPE, SPACING)
                        .filter(header -> GnpySheet.mentions(sheet, header))
                        .count()
                >= 2;
    }

    void addTo(Draft draft, Supplier<Services> target) {
        sheet.require(ID, "Source", "Destination", TYPE, SPACING);
        List<Integer> rows = new ArrayList<>();
        sheet.forEach(ID, log, rows::add);
        if (!rows.isEmpty()) {
            add(rows, target.get());
        }
        sheet.unread(log).listOrAsk(draft);
    }

    private void add(List<Integer> rows, Services services) {
        rows.forEach(row -> log.attempt(sheet.place(row), () -> services.add(service(row))));
        for (int row : log.faults().isEmpty() ? rows : List.<Integer>of()) {
            List<String> group = Stream.concat(
                            Stream.of(sheet.text(row, ID)), sheet.list(row, "routing: disjoint from").stream())
                    .toList();
            if (group.size() > 1) {
                log.attempt(sheet.place(row, "routing: disjoint from"), () -> services.keepApart(group, "link"));
            }
        }
        log.read(Words.count(rows.size(), "GNPy service") + ".");
    }

    private GnpyService service(int row) {
        BigDecimal ghz = number(row, SPACING, "GHz");
        if (ghz == null || ghz.doubleValue() < 1 || ghz.doubleValue() * 1000 > Limits.WIDTH_MHZ) {
            throw new InputException(
                    sheet.place(row, SPACING),
                    "The spacing is " + (ghz == null ? "missing" : Table.text(ghz)) + ". Give it in GHz, such as 50.");
        }
        BigDecimal gbps = Objects.requireNonNullElse(number(row, "path bandwidth", "Gb/s"), BigDecimal.ZERO);
        if (gbps.signum() < 0 || gbps.compareTo(Limits.GBPS) >= 0) {
            throw new InputException(
                    sheet.place(row, "path bandwidth"),
                    "The bandwidth is " + Table.text(gbps) + ". Give it in Gb/s, such as 100.");
        }
        if (sheet.text(row, TYPE).isEmpty()) {
            throw new InputException(
                    sheet.place(row, TYPE), "The transceiver type is missing. Name one of the equipment file.");
        }
        Map<String, String> tags = new HashMap<>(Map.of(GnpyTags.BIDIRECTIONAL, "false"));
        BigDecimal dbm = number(row, "System: input power", "dBm");
        if (dbm != null) {
            tags.put(GnpyTags.of("output-power"), Table.text(Math.pow(10, dbm.doubleValue() / 10) / 1000));
        }
        BigDecimal channels = number(row, "System: nb of channels", "a count");
        if (channels != null) {
            tags.put(GnpyTags.of("max-nb-of-channel"), Table.text(channels));
        }
        String loose = sheet.text(row, "routing: is loose");
        List<GnpyService.Hop> hops = sheet.list(row, "routing: path").stream()
                .map(name -> new GnpyService.Hop(name, false, loose.isEmpty() || loose.equalsIgnoreCase("yes")))
                .toList();
        return new GnpyService(
                sheet.text(row, ID),
                sheet.text(row, "Source"),
                sheet.text(row, "Destination"),
                sheet.text(row, TYPE),
                sheet.text(row, "Mode"),
                (int) Math.round(ghz.doubleValue() * 1000),
                gbps,
                List.of(),
                hops,
                tags,
                sheet.place(row));
    }

    private @Nullable BigDecimal number(int row, String header, String unit) {
        return sheet.number(row, sheet.column(header), unit, log);
    }
}
