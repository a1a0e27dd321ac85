package flexgrid.desktop.fields;

import flexgrid.desktop.fields.Field.Content;
import flexgrid.model.Demand;
import flexgrid.model.Request;
import flexgrid.model.Years;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a request asks for: a rate or a width, each one number or a range. Typing in either gives the request that unit. */
public final class DemandFields {

    public static final String RATE = "Rate Gb/s";
    public static final String WIDTH = "Width slots";
    static final String PROFIT = "Profit";

    private static final Pattern BETWEEN = Pattern.compile("(?<=[\\w ])(?:[-–]|\\.\\.)");
    private static final Pattern GIGABITS = Pattern.compile("(?i)\\s*G(?:b/s|bps|bit/s)?$");

    private DemandFields() {}

    static Field<Request> rate() {
        return Field.of(
                RATE,
                "Such as 400; or 100-400, if less is worth having too",
                Content.NUMBER,
                84,
                request -> request.demand() instanceof Demand.Rate rate ? range(rate.minGbps(), rate.maxGbps()) : "",
                (request, text) -> {
                    List<BigDecimal> ends = ends(text, DemandFields::gigabits);
                    return request.withDemand(
                            asRate(request.demand()).withMinGbps(ends.get(0)).withMaxGbps(ends.get(1)));
                });
    }

    /** Such as 400, or 400G. */
    static BigDecimal gigabits(String text) {
        return Cells.decimal(GIGABITS.matcher(text).replaceFirst(""));
    }

    static Field<Request> width() {
        return Field.of(
                WIDTH,
                "Such as 4; or 2-8, if fewer slots are worth having too",
                Content.NUMBER,
                92,
                request ->
                        request.demand() instanceof Demand.Width width ? range(width.minSlots(), width.maxSlots()) : "",
                (request, text) -> {
                    List<Integer> ends = ends(text, Cells::whole);
                    return request.withDemand(
                            asWidth(request.demand()).withMinSlots(ends.get(0)).withMaxSlots(ends.get(1)));
                });
    }

    static <T> Field<T> fromYear(Function<T, Years> years, BiFunction<T, Years, T> change) {
        return Field.of(
                "From year",
                "The first year in which a forecast wants it; empty for from the start",
                Content.TEXT,
                80,
                row -> Objects.toString(years.apply(row).fromYear(), ""),
                (row, text) ->
                        change.apply(row, years.apply(row).withFromYear(text.isEmpty() ? null : Cells.whole(text))));
    }

    static <T> Field<T> untilYear(Function<T, Years> years, BiFunction<T, Years, T> change) {
        return Field.of(
                "Until year",
                "The last year in which a forecast wants it; empty for good",
                Content.TEXT,
                80,
                row -> Objects.toString(years.apply(row).untilYear(), ""),
                (row, text) ->
                        change.apply(row, years.apply(row).withUntilYear(text.isEmpty() ? null : Cells.whole(text))));
    }

    /** A change of unit keeps only the profit. */
    private static Demand.Rate asRate(Demand demand) {
        return demand instanceof Demand.Width width
                ? Demand.gbps(1, 1, 1).withProfitPerGbps(width.profitPerSlot())
                : (Demand.Rate) demand;
    }

    private static Demand.Width asWidth(Demand demand) {
        return demand instanceof Demand.Rate rate
                ? Demand.slots(1, 1, 1).withProfitPerSlot(rate.profitPerGbps())
                : (Demand.Width) demand;
    }

    /** Such as "2–8 slots". */
    static String withUnit(Demand demand) {
        return demand instanceof Demand.Width width
                ? range(width.minSlots(), width.maxSlots()) + " slots"
                : range(((Demand.Rate) demand).minGbps(), ((Demand.Rate) demand).maxGbps()) + " Gb/s";
    }

    private static String range(Number least, Number most) {
        return least.equals(most) ? Cells.text(most) : Cells.text(least) + "–" + Cells.text(most);
    }

    private static <N extends Comparable<N>> List<N> ends(String text, Function<String, N> reader) {
        if (text.isEmpty()) {
            throw Cells.fault("A request needs a rate or a width. Type one, or delete its row.");
        }
        List<N> read =
                Stream.of(BETWEEN.split(text, 2)).map(String::strip).map(reader).toList();
        if (read.get(0).compareTo(read.get(read.size() - 1)) > 0) {
            throw Cells.fault(Suggestions.quoted(text) + " runs downward. Give the smaller number first.");
        }
        return List.of(read.get(0), read.get(read.size() - 1));
    }
}
