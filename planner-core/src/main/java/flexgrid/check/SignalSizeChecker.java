package flexgrid.check;

import flexgrid.limits.Limits;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Scenario;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.Loads;
import flexgrid.physics.ReferenceChannel;
import flexgrid.text.Location;
import flexgrid.text.Location.Part;
import flexgrid.text.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of {@link ScenarioChecker} that refuses a scenario whose margins would take too long to work out. */
public final class SignalSizeChecker {
    /** A longer fibre counts as several spans, since the design may cut it. */
    private static final double SPAN_KM = 100;

    private SignalSizeChecker() {}

    /** The grid, the links and the modes must be sound. */
    static void check(Scenario scenario, Findings findings) {
        List<Mode> modes = Stream.concat(
                        scenario.modes().stream().filter(mode -> mode.signal() != null),
                        ReferenceChannel.judgesAny(scenario.requests())
                                ? Stream.of(ReferenceChannel.needing(scenario, 0))
                                : Stream.empty())
                .toList();
        if (modes.isEmpty()) {
            return;
        }
        List<Link> links = scenario.topology().links();
        long spans = 0;
        for (int i = 0; i < links.size(); i++) {
            Link link = links.get(i);
            long own = spans(link);
            spans += own;
            if (own > Limits.LINK_SPANS) {
                findings.entry(Part.LINKS, i, link.id())
                        .add(
                                "lengthKm",
                                String.format(
                                        Locale.ROOT,
                                        "%s km in %,d spans is past the limit of %,d spans for a link. Give lengths in km, not metres, or split the link.",
                                        Values.thousandths(link.lengthMetres()),
                                        own,
                                        Limits.LINK_SPANS));
            }
        }
        if (findings.count() > 0) {
            return;
        }
        if (spans > Limits.SPANS) {
            findings.add(Location.of(Part.LINKS), Limits.tooMany("spans to work out margins for", Limits.SPANS));
            return;
        }
        checkLoads(scenario, modes, spans, findings);
    }

    /** Whether the links are within the limits on spans, to which {@link #check} holds only a scenario with margins. */
    public static boolean hasFewEnoughSpans(Scenario scenario) {
        LongSummaryStatistics spans = scenario.topology().links().stream()
                .mapToLong(SignalSizeChecker::spans)
                .summaryStatistics();
        return spans.getMax() <= Limits.LINK_SPANS && spans.getSum() <= Limits.SPANS;
    }

    private static long spans(Link link) {
        return Math.max(spans(link, link.forward()), spans(link, link.backward()));
    }

    private static void checkLoads(Scenario scenario, List<Mode> modes, long spans, Findings findings) {
        Loads loads = new Loads(new LineNetwork(scenario));
        if (spans * loads.channelPairs(modes) > Limits.SPAN_CHANNEL_PAIRS) {
            Mode narrowest = Collections.min(modes, Comparator.comparingInt(Mode::widthMHz));
            findings.add(
                    Location.of(Part.MODES),
                    String.format(
                            Locale.ROOT,
                            "The margins of %s on %s are past the limit of %,d for spans times pairs of channels. Take out modes, the narrowest first (%s), or narrow the band.",
                            Words.count(modes.size(), "mode"),
                            Words.count(spans, "span"),
                            Limits.SPAN_CHANNEL_PAIRS,
                            narrowest.name()));
        }
    }

    private static long spans(Link link, @Nullable Line line) {
        return line == null
                ? spans(link.lengthMetres() / 1000.0)
                : line.elements().stream()
                        .mapToLong(element -> element instanceof LineElement.Fibre fibre ? spans(fibre.lengthKm()) : 0)
                        .sum();
    }

    private static long spans(double km) {
        return (long) Math.ceil(km / SPAN_KM);
    }
}
