package flexgrid.study.forecast;

import flexgrid.edit.RequestEdits;
import flexgrid.limits.Limits;
import flexgrid.model.InputException;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.Years;
import flexgrid.study.QuestionChecks;
import flexgrid.text.Names;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The demands of one forecast, and the years that it covers.
 *
 * @param scenario with the demands of all years
 */
record Forecast(Outlook outlook, Scenario scenario, int firstYear, int lastYear) {
    /** The expected forecast, and then any others. */
    static List<Forecast> of(Scenario base, ForecastQuestion question) {
        List<Years> dates = Stream.concat(
                        base.requests().stream().map(Forecast::years),
                        base.services().stream().map(Service::years))
                .toList();
        int first = years(dates, Years::fromYear)
                .min()
                .orElseGet(
                        () -> years(dates, Years::untilYear)
                                .min()
                                .orElseThrow(
                                        () -> new InputException(
                                                "",
                                                "No request or service has a year. Import a table of demands by year, or give some a first year.")));
        int last = lastYear(dates, first, question.lastYear());
        Set<Outlook> named = Stream.concat(
                        base.requests().stream().map(request -> outlook(request.id(), request.tags())),
                        base.services().stream().map(service -> outlook(service.id(), service.tags())))
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        List<Forecast> forecasts = new ArrayList<>();
        for (Outlook outlook : Outlook.values()) {
            if (outlook == Outlook.EXPECTED || named.contains(outlook)) {
                forecasts.add(new Forecast(outlook, only(base, outlook), first, last));
            } else if (question.spreadPercent().signum() > 0) {
                BigDecimal spread = question.spreadPercent().movePointLeft(2);
                BigDecimal factor = BigDecimal.ONE.add(outlook == Outlook.LOW ? spread.negate() : spread);
                forecasts.add(new Forecast(outlook, scaled(forecasts.get(0).scenario, factor), first, last));
            }
        }
        return forecasts;
    }

    private static int lastYear(List<Years> dates, int first, @Nullable Integer given) {
        int latest = first + Limits.FORECAST_YEARS - 1;
        if (given != null) {
            QuestionChecks.within("lastYear", given, first, latest);
            return given;
        }
        int lastStart = years(dates, Years::fromYear).max().orElse(first);
        if (lastStart > latest) {
            throw new InputException(
                    "",
                    "The demands start from " + first + " to " + lastStart + ", and a forecast has at most "
                            + Limits.FORECAST_YEARS + " years. Correct their years, or give the forecast a last year.");
        }
        return years(dates, Years::untilYear).filter(year -> year <= latest).reduce(lastStart, Math::max);
    }

    private static IntStream years(List<Years> dates, Function<Years, @Nullable Integer> end) {
        return dates.stream().map(end).filter(Objects::nonNull).mapToInt(Integer::intValue);
    }

    /** A pin holds its slots from the start, whatever its first year. */
    private static Years years(Request request) {
        return request.pinned() ? request.years().withFromYear(null) : request.years();
    }

    private static @Nullable Outlook outlook(String id, Map<String, String> tags) {
        String tag = tags.get(Years.FORECAST);
        return tag == null
                ? null
                : Stream.of(Outlook.values())
                        .filter(outlook -> outlook.id().equalsIgnoreCase(tag))
                        .findFirst()
                        .orElseThrow(
                                () -> new InputException(
                                        "",
                                        id + " belongs to the forecast " + Suggestions.quoted(tag)
                                                + ". Write low, expected or high in its tag \"forecast\", or remove that tag."));
    }

    private static Scenario only(Scenario base, Outlook outlook) {
        return RequestEdits.replaceAll(
                        base,
                        base.requests().stream()
                                .filter(each ->
                                        Objects.requireNonNullElse(outlook(each.id(), each.tags()), outlook) == outlook)
                                .toList())
                .withServices(base.services().stream()
                        .filter(each -> Objects.requireNonNullElse(outlook(each.id(), each.tags()), outlook) == outlook)
                        .toList());
    }

    /** With fewer or more of the demands that have a first year and no pin. */
    private static Scenario scaled(Scenario scenario, BigDecimal factor) {
        Set<String> ids = new HashSet<>(scenario.requestsById().keySet());
        scenario.services().forEach(service -> ids.add(service.id()));
        Function<String, String> copyId = id -> Names.take(id + " high", Names.Suffix.BRACKETS, ids);
        return RequestEdits.replaceAll(
                        scenario,
                        scaled(
                                scenario.requests(),
                                factor,
                                Forecast::years,
                                Request::demand,
                                request -> request.withId(copyId.apply(request.id()))))
                .withServices(scaled(
                        scenario.services(),
                        factor,
                        Service::years,
                        Service::gbps,
                        service -> service.withId(copyId.apply(service.id()))));
    }

    /** Among the demands of one size and one first year, those that are dropped or doubled are spread evenly. */
    private static <T> List<T> scaled(
            List<T> demands,
            BigDecimal factor,
            Function<T, Years> years,
            Function<T, Object> size,
            Function<T, T> copy) {
        BiFunction<Integer, BigDecimal, Integer> times = (count, by) -> by.multiply(BigDecimal.valueOf(count))
                .setScale(0, RoundingMode.HALF_UP)
                .intValueExact();
        Map<List<Object>, Integer> seen = new HashMap<>();
        List<T> scaled = new ArrayList<>();
        for (T demand : demands) {
            Integer from = years.apply(demand).fromYear();
            int count = from == null ? 0 : seen.merge(List.of(from, size.apply(demand)), 1, Integer::sum);
            int copies = from == null ? 1 : times.apply(count, factor) - times.apply(count - 1, factor);
            IntStream.range(0, copies).forEach(i -> scaled.add(i == 0 ? demand : copy.apply(demand)));
        }
        return scaled;
    }

    int years() {
        return lastYear - firstYear + 1;
    }

    /** A network with only what is wanted in one year, which counts from 0. A lease counts for all years that are left. */
    Scenario in(Scenario network, int year) {
        return in(network, year, ends -> year);
    }

    /** The same with what each pair of sites wants from then until some later year. */
    Scenario in(Scenario network, int year, ToIntFunction<Set<String>> horizon) {
        int from = firstYear + year;
        return RequestEdits.replaceAll(
                        network,
                        network.requests().stream()
                                .filter(each -> years(each)
                                        .overlap(from, firstYear + horizon.applyAsInt(Set.of(each.from(), each.to()))))
                                .toList())
                .withServices(network.services().stream()
                        .filter(each -> each.years()
                                .overlap(from, firstYear + horizon.applyAsInt(Set.of(each.from(), each.to()))))
                        .toList())
                .withLeaseYears(years() - year);
    }
}
