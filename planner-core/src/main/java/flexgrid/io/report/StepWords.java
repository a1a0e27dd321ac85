package flexgrid.io.report;

import flexgrid.chart.Captions;
import flexgrid.migration.Step;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.ServicePath;
import flexgrid.model.Transmission;
import flexgrid.routing.RoutedSegment;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a step does, from what to what, in an engineer's words. */
public final class StepWords {
    private final Scenario scenario;
    private final Map<String, Link> links;
    private final Map<String, Request> requests;

    public StepWords(Scenario scenario) {
        this.scenario = scenario;
        links = scenario.topology().linksById();
        requests = scenario.requestsById();
    }

    /** Such as "Retune the backup". */
    public String operation(Step step) {
        if (step instanceof Step.OfService service) {
            return switch (step.action()) {
                case ADD -> "Connect the service";
                case REMOVE -> "Disconnect the service";
                case MOVE -> "Move the service" + changedPath(service);
            };
        }
        Step.OfChannel channel = (Step.OfChannel) step;
        if (channel.from() == null || channel.to() == null) {
            return channel.from() == null ? "Light" : "Turn off";
        }
        List<RoutedSegment> gone = changed(channel.from(), channel.to());
        List<RoutedSegment> come = changed(channel.to(), channel.from());
        if (gone.isEmpty() || come.isEmpty()) {
            return gone.isEmpty() && come.isEmpty()
                    ? "Swap the legs"
                    : gone.isEmpty() ? "Light a leg" : "Turn off a leg";
        }
        String verb = !each(gone, Segment::route).equals(each(come, Segment::route))
                ? "Reroute"
                : each(gone, StepWords::signal).equals(each(come, StepWords::signal)) ? "Retune" : "Resize";
        if (channel.from().backup() == null) {
            return verb;
        }
        boolean backup = gone.get(0).backup();
        return verb
                + (gone.get(gone.size() - 1).backup() != backup
                        ? " both legs"
                        : backup ? " the backup" : " the working leg");
    }

    private static String changedPath(Step.OfService step) {
        ServicePath from = Objects.requireNonNull(step.from());
        ServicePath to = Objects.requireNonNull(step.to());
        if (from.backupTrunks().equals(to.backupTrunks())) {
            return to.backupTrunks().isEmpty() ? "" : "'s working path";
        }
        return from.trunks().equals(to.trunks()) ? "'s backup" : "";
    }

    private static <T> List<T> each(List<RoutedSegment> segments, Function<Segment, T> part) {
        return segments.stream().map(RoutedSegment::segment).map(part).toList();
    }

    private static List<Object> signal(Segment segment) {
        return List.of(segment.slots(), mode(segment));
    }

    List<RoutedSegment> segments(@Nullable Lightpath lightpath) {
        return lightpath == null ? List.of() : RoutedSegment.of(links::get, request(lightpath.request()), lightpath);
    }

    Request request(String id) {
        return Objects.requireNonNull(requests.get(id));
    }

    /** The segments of one lightpath that another lacks. */
    public List<RoutedSegment> changed(@Nullable Lightpath one, @Nullable Lightpath other) {
        List<List<Object>> kept = each(segments(other), StepWords::setting);
        return segments(one).stream()
                .filter(routed -> !kept.contains(setting(routed.segment())))
                .toList();
    }

    private static List<Object> setting(Segment segment) {
        return List.of(segment.route(), Set.copyOf(segment.ranges()), mode(segment));
    }

    /** Only what changes; empty if there was nothing. */
    public String from(Step step) {
        return to(step.undone());
    }

    public String to(Step step) {
        if (step instanceof Step.OfChannel channel) {
            return changed(channel.to(), channel.from()).stream()
                    .map(routed -> (routed.backup() ? "backup: " : "") + tuning(routed.segment()) + ", on "
                            + String.join(" > ", routed.nodes()))
                    .collect(Collectors.joining("; "));
        }
        ServicePath path = ((Step.OfService) step).to();
        return path == null
                ? ""
                : trunks(path.trunks())
                        + (path.backupTrunks().isEmpty() ? "" : "; backup: " + trunks(path.backupTrunks()));
    }

    private static String trunks(List<String> path) {
        return path.isEmpty() ? "none" : String.join(" > ", path);
    }

    /** Such as "50 GHz at 193.1 THz, 100G-QPSK". */
    String tuning(Segment segment) {
        return segment.ranges().stream()
                        .map(range -> Captions.frequency(scenario.grid(), range))
                        .collect(Collectors.joining(" and "))
                + (segment.transmission() == null ? "" : ", " + mode(segment));
    }

    private static String mode(Segment segment) {
        Transmission sent = segment.transmission();
        return sent == null ? "" : (sent.carriers() == 1 ? "" : sent.carriers() + " × ") + sent.mode();
    }

    /** What happens to traffic, and what would avoid that. */
    public static String traffic(Step step) {
        Step.Hit hit = step.hit();
        List<String> sentences = new ArrayList<>(List.of(hit.effect().sentence()));
        if (hit.bothLegs()) {
            sentences.add("No way was found to take one leg at a time.");
        }
        if (hit.effect().isOutage()) {
            sentences.add(
                    hit.spare().isEmpty()
                            ? "Spare equipment would not avoid that."
                            : Words.capitalised(hit.spare()) + " would avoid that.");
        }
        if (step.interim() && step.action() != Step.Action.REMOVE) {
            sentences.add("A later step moves it on.");
        }
        return String.join(" ", sentences);
    }
}
