package flexgrid.io.sheets.read;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.YearText;
import flexgrid.io.table.Table;
import flexgrid.io.table.Unit;
import flexgrid.limits.Limits;
import flexgrid.model.Service;
import flexgrid.model.Years;
import flexgrid.text.Remedy;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the traffic of each year, and makes services of it. Each is wanted from the year whose traffic first needs it. */
final class ForecastRows {
    private static final Pattern RATE = Pattern.compile(
            "([-+−]?(?:\\d{1,9}|\\d{0,9}[.,]\\d{1,20})(?:[eE][-+]?\\d{1,2})?)\\h*(%)?(?:\\h*(?:p\\.?a\\.?|/y(?:ea)?r))?");
    private static final int GROWTH_YEARS = 5;
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final BigDecimal MOST_GROWTH_PERCENT = BigDecimal.valueOf(1_000);

    /** Stands for the years before the first. */
    private static final int FROM_THE_START = -1;

    /**
     * One row, or the rows of one pair of sites.
     *
     * @param like what each of its services is, with the years of the row
     * @param typed whether the rate of that is the size of a service
     */
    private record Traffic(Service like, boolean typed, NavigableMap<Integer, BigDecimal> gbps, String place) {}

    /** So many services with the same years. */
    private record Layer(Years years, long count) {}

    private final Rows rows;
    private final Draft draft;
    private final ImportLog log;
    private final Map<Object, Traffic> traffic = new LinkedHashMap<>();
    /** A spreadsheet keeps 25% as 0.25. */
    private final boolean growthInShares;

    /** With no percent sign anywhere, 1.2 may be a factor. */
    private final boolean growthLikeFactors;

    ForecastRows(Rows rows, Draft draft) {
        this.rows = rows;
        this.draft = draft;
        log = draft.log();
        growthInShares = rows.cells(Column.GROWTH).allMatch(cell -> cell.matches("-?0?[.,]\\d+|0|-"));
        growthLikeFactors = !rows.header(Column.GROWTH).matches("(?i).*(%|per ?cent|pct).*")
                && rows.cells(Column.GROWTH).allMatch(cell -> cell.matches("1[.,]\\d+|1|-"));
    }

    /**
     * Reads the figures of the row in hand.
     *
     * @param like has the row's id, or none
     * @param count of its services if it has a type, and otherwise of copies of its traffic
     */
    void read(Service like, boolean typed, long count) {
        String named = Optional.ofNullable(like.tags().get(Years.FORECAST)).orElseGet(this::forecastOfSheet);
        Map<String, Map<Integer, BigDecimal>> forecasts = new LinkedHashMap<>();
        rows.forEachColumn(Column.YEAR_GBPS, () -> {
            String header = rows.header(Column.YEAR_GBPS);
            Integer year = YearText.ofCell(header).orElse(null);
            BigDecimal gbps = ofYear(typed ? like.gbps() : null);
            if (year == null) {
                rows.fault(
                        Column.YEAR_GBPS,
                        "The header " + Suggestions.quoted(header) + " names no year. Add one, as in \"2028 Gb/s\".");
            } else if (gbps != null) {
                String forecast = YearText.forecastIn(header).orElse(named);
                put(forecasts.computeIfAbsent(forecast, any -> new HashMap<>()), year, gbps, Column.YEAR_GBPS);
            }
        });
        BigDecimal stated = amount(Column.GBPS);
        BigDecimal own = stated != null
                ? stated.multiply(BigDecimal.valueOf(typed ? 1 : count))
                : typed && !rows.hasColumn(Column.YEAR_GBPS) ? like.gbps().multiply(BigDecimal.valueOf(count)) : null;
        Integer ownYear = yearOfOwnFigure(like);
        BigDecimal growth = growth();
        if (own == null && forecasts.isEmpty() && !rows.faulty()) {
            log.leaveOut(rows.within("Rows with no traffic in any year"), like.from() + "-" + like.to());
        }
        if (own != null && forecasts.isEmpty()) {
            forecasts.put(named, new HashMap<>());
        }
        forecasts.forEach((forecast, figures) -> {
            Map<String, String> tags = new HashMap<>(like.tags());
            tags.put(Years.FORECAST, forecast);
            Service tagged = like.withTags(tags);
            Traffic row = traffic.computeIfAbsent(
                    rows.hasColumn(Column.YEAR_OF_TOTAL) ? tagged : List.of(rows.place(), forecast),
                    key -> new Traffic(tagged, typed, new TreeMap<>(), rows.place()));
            row.gbps.putAll(figures);
            if (own != null && !figures.containsKey(ownYear)) {
                put(row.gbps, ownYear, own, Column.YEAR_OF_TOTAL);
            }
            if (growth != null) {
                grow(row, growth);
            }
        });
    }

    private String forecastOfSheet() {
        Optional<String> named = YearText.forecastIn(log.locate(rows.within("")));
        named.ifPresent(forecast -> log.assume(rows.within("By its name, this is the " + forecast + " forecast.")));
        return named.orElse(YearText.EXPECTED);
    }

    /** Beside a type, a bare number counts services. */
    private @Nullable BigDecimal ofYear(@Nullable BigDecimal eachGbps) {
        String header = rows.header(Column.YEAR_GBPS);
        BigDecimal amount = amount(Column.YEAR_GBPS);
        if (amount == null) {
            log.assume(rows.within("A year with no figure has the traffic of the year before, with any growth."));
            return null;
        }
        if (Headers.unit(header, Unit.GBPS.measure()).isPresent()
                || rows.hasUnitColumn(Column.YEAR_GBPS)
                || rows.text(Column.YEAR_GBPS).matches(".*\\p{L}.*")) {
            return amount;
        }
        Optional<Unit> ofTitle = rows.rateInTitle();
        if (ofTitle.isPresent()) {
            log.assume(
                    rows.within("By the title, these columns are in "
                            + ofTitle.get().label()),
                    Suggestions.quoted(header));
            return amount;
        }
        log.assume(
                rows.within(
                        eachGbps == null
                                ? "These columns are in Gb/s"
                                : "These columns count services of each row's type"),
                Suggestions.quoted(header));
        return eachGbps == null ? amount : amount.multiply(eachGbps);
    }

    private @Nullable BigDecimal amount(Column field) {
        BigDecimal amount = rows.number(field);
        if (amount != null && (amount.signum() < 0 || amount.compareTo(Limits.GBPS) > 0)) {
            rows.fault(field, rows.text(field) + " is out of range. Give all the traffic of that year, from 0 up.");
            return null;
        }
        String cell = rows.text(field);
        if (amount != null && cell.matches("[1-9]\\d{0,2}\\.\\d{3}") && amount.compareTo(new BigDecimal(cell)) == 0) {
            rows.fault(
                    field,
                    Suggestions.quoted(cell) + " can be read in two ways. Write " + cell.replace(".", "") + " or "
                            + cell + " Gb/s.");
            return null;
        }
        return amount;
    }

    private int yearOfOwnFigure(Service like) {
        if (rows.hasColumn(Column.YEAR_OF_TOTAL)) {
            rows.requireFilled(Column.YEAR_OF_TOTAL);
            String sentence = rows.within(
                    "Each row is all the traffic of its ends in its year, and does not add to earlier years.");
            log.assume(sentence);
            log.offer(sentence, new Remedy.ReadAs(rows.header(Column.YEAR_OF_TOTAL), Column.FROM_YEAR.label()));
            return Objects.requireNonNullElse(RequestFields.year(rows, Column.YEAR_OF_TOTAL), 0);
        }
        Integer from = like.years().fromYear();
        if (from == null
                && !rows.hasColumn(Column.YEAR_GBPS)
                && !rows.value(Column.GROWTH).isEmpty()) {
            log.assume(
                    rows.within(
                            "Traffic that grows from no stated year starts in year 1. A column \"from year\" gives it another."));
            return 1;
        }
        return Objects.requireNonNullElse(from, FROM_THE_START);
    }

    private void put(Map<Integer, BigDecimal> figures, int year, BigDecimal gbps, Column field) {
        if (figures.put(year, gbps) != null) {
            rows.fault(
                    field,
                    "The traffic of " + year
                            + " is given twice. Remove one figure, or say which forecast each belongs to: low, expected or high.");
        }
    }

    /** As a share; null for none. */
    private @Nullable BigDecimal growth() {
        String cell = rows.value(Column.GROWTH);
        if (cell.isEmpty()) {
            return null;
        }
        Matcher parts = RATE.matcher(Normalizer.normalize(cell, Normalizer.Form.NFKC));
        BigDecimal percent = parts.matches()
                ? new BigDecimal(parts.group(1).replace(',', '.').replace('−', '-'))
                        .movePointRight(growthInShares ? 2 : 0)
                : null;
        if (percent == null
                || growthLikeFactors
                || (!growthInShares
                        && parts.group(2) == null
                        && percent.signum() != 0
                        && percent.abs().compareTo(BigDecimal.ONE) < 0)
                || percent.compareTo(HUNDRED.negate()) < 0
                || percent.compareTo(MOST_GROWTH_PERCENT) > 0) {
            rows.fault(
                    Column.GROWTH,
                    Suggestions.quoted(cell)
                            + " is no clear rate of growth. Write one from -100% to 1000% with its percent sign, as in 25%.");
            return null;
        }
        if (growthInShares) {
            log.assume(rows.within("Growth is given as a share, so 0.25 is 25% a year."));
        }
        return percent.movePointLeft(2);
    }

    /** Fills the years that have no figure. */
    private void grow(Traffic row, BigDecimal growth) {
        Integer first = row.gbps.higherKey(FROM_THE_START);
        if (first == null) {
            return;
        }
        Integer until = row.like.years().untilYear();
        if (until == null) {
            log.assume(
                    rows.within("Traffic grows until its fifth year. A column \"until year\" gives it another end."));
        }
        int last = until == null ? Math.max(row.gbps.lastKey(), first + GROWTH_YEARS - 1) : until;
        BigDecimal gbps = BigDecimal.ZERO;
        for (int year = first; year <= Math.min(last, first + Limits.FORECAST_YEARS - 1); year++) {
            BigDecimal grown = gbps.multiply(BigDecimal.ONE.add(growth), MathContext.DECIMAL64);
            gbps = row.gbps.computeIfAbsent(year, absent -> grown);
        }
    }

    /** Call it after the last row. */
    void addServices() {
        BigDecimal unit = unit();
        int lastYear = traffic.values().stream()
                .mapToInt(row -> row.gbps.lastKey())
                .max()
                .orElse(0);
        Map<Traffic, List<Layer>> layers = new LinkedHashMap<>();
        traffic.values().forEach(row -> layers.put(row, layers(row, row.typed ? row.like.gbps() : unit)));
        // If nothing starts in the table's last year, only an end can say that the forecast goes on so long.
        boolean named = lastYear == FROM_THE_START
                || layers.values().stream()
                        .flatMap(List::stream)
                        .anyMatch(layer -> Objects.equals(layer.years.fromYear(), lastYear));
        layers.forEach((row, all) -> log.attempt(
                row.place,
                () -> all.forEach(layer -> {
                    Service like = row.like;
                    String forecast = like.tags().getOrDefault(Years.FORECAST, "");
                    String id = (like.id().isEmpty() ? like.from() + "-" + like.to() : like.id())
                            + (layer.years.fromYear() == null ? "" : " " + layer.years.fromYear())
                            + (forecast.equals(YearText.EXPECTED) ? "" : " " + forecast);
                    Years years = named || layer.years.untilYear() != null
                            ? layer.years
                            : layer.years.withUntilYear(lastYear);
                    draft.services()
                            .add(
                                    like.withId(draft.services().freeId(id))
                                            .withGbps(row.typed ? like.gbps() : unit)
                                            .withYears(years),
                                    layer.count,
                                    row.place);
                })));
    }

    /** Of the services of rows that have no type. */
    private BigDecimal unit() {
        List<BigDecimal> figures = traffic.values().stream()
                .filter(row -> !row.typed)
                .flatMap(row -> row.gbps.values().stream())
                .filter(gbps -> gbps.signum() > 0)
                .sorted()
                .toList();
        BigDecimal given = draft.options().unitGbps();
        if (given != null || figures.isEmpty()) {
            return Objects.requireNonNullElse(given, HUNDRED);
        }
        boolean small = figures.get(figures.size() / 2).compareTo(HUNDRED) < 0;
        BigDecimal unit = small || !draft.services().canCarry(HUNDRED) ? BigDecimal.TEN : HUNDRED;
        String sentence =
                rows.within("The traffic of each year is rounded up to services of " + Table.text(unit) + " Gb/s.");
        log.assume(sentence);
        log.offer(sentence, Remedy.Setting.SERVICE_UNIT);
        return unit;
    }

    /** Where the traffic falls, the services that came last end first. */
    private static List<Layer> layers(Traffic row, BigDecimal unit) {
        List<Layer> layers = new ArrayList<>();
        Deque<Layer> wanted = new ArrayDeque<>();
        Years ofRow = row.like.years();
        long count = 0;
        for (Map.Entry<Integer, BigDecimal> figure : row.gbps
                .headMap(Objects.requireNonNullElse(ofRow.untilYear(), Limits.YEAR), true)
                .entrySet()) {
            int year = Math.max(figure.getKey(), Objects.requireNonNullElse(ofRow.fromYear(), FROM_THE_START));
            long needed = figure.getValue()
                    .divide(unit, 0, RoundingMode.UP)
                    .min(BigDecimal.valueOf(Limits.SERVICES + 1))
                    .longValue();
            while (count > needed) {
                Layer top = wanted.pop();
                long ending = Math.min(top.count, count - needed);
                if (ending < top.count) {
                    wanted.push(new Layer(top.years, top.count - ending));
                }
                if (!Objects.equals(top.years.fromYear(), year)) {
                    layers.add(new Layer(top.years.withUntilYear(year - 1), ending));
                }
                count -= ending;
            }
            if (count < needed) {
                wanted.push(new Layer(ofRow.withFromYear(year == FROM_THE_START ? null : year), needed - count));
                count = needed;
            }
        }
        wanted.descendingIterator().forEachRemaining(layers::add);
        return layers;
    }
}
