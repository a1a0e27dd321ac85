package flexgrid.optics;

import flexgrid.check.SignalSizeChecker;
import flexgrid.limits.Limits;
import flexgrid.model.InputException;
import flexgrid.model.Link;
import flexgrid.model.Scenario;
import flexgrid.physics.ReferenceChannel;
import flexgrid.text.Words;
import java.util.Optional;

/** Says where enough is known of the line to work out its powers and its noise. */
public final class KnownLines {
    private KnownLines() {}

    /** Whether it lists its spans, or has a length to design them from. */
    public static boolean isKnown(Link link) {
        return link.forward() != null || link.backward() != null || link.lengthMetres() > 0;
    }

    /** Whether a scenario says anything of its line system beyond lengths. If not, no figure of it is shown unasked. */
    public static boolean areDescribed(Scenario scenario) {
        return (scenario.modes().stream().anyMatch(mode -> mode.signal() != null)
                        || ReferenceChannel.judgesAny(scenario.requests())
                        || scenario.topology().links().stream()
                                .anyMatch(link -> link.forward() != null || link.backward() != null))
                && obstacle(scenario).isEmpty();
    }

    /** Why the lines cannot be worked out: there is none, or too much. */
    public static Optional<String> obstacle(Scenario scenario) {
        if (scenario.topology().links().stream().noneMatch(KnownLines::isKnown)) {
            return Optional.of("No link has a length or spans. Give the links their lengths.");
        }
        return SignalSizeChecker.hasFewEnoughSpans(scenario)
                ? Optional.empty()
                : Optional.of(Limits.tooMany(
                        "spans, or " + Words.count(Limits.LINK_SPANS, "span") + " on a link", Limits.SPANS));
    }

    /** Throws the {@link #obstacle} as an {@link InputException}. */
    public static void require(Scenario scenario) {
        obstacle(scenario).ifPresent(why -> {
            throw new InputException("", why);
        });
    }
}
