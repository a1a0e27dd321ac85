package flexgrid.io.report;

import flexgrid.availability.Availability;
import flexgrid.model.Blocked;
import flexgrid.model.BlockedService;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.optics.PlanWarnings;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One kind of thing in a plan that needs attention.
 *
 * @param brief such as "3 services blocked"
 * @param detail sentences that can stand alone, and name the first of them
 * @param ids of the requests or services
 */
public record Concern(Weight weight, Subject subject, String brief, String detail, List<String> ids) {
    /** The gravest first. */
    public enum Weight {
        /** Something that must be carried is not, or will not work. */
        FAULT,
        /** It is carried, and may fail. */
        RISK,
        /** The goal allows it. */
        NOTE
    }

    /** Which rows show it. */
    public enum Subject {
        REQUESTS,
        SERVICES,
        AVAILABILITY
    }

    public Concern {
        ids = List.copyOf(ids);
    }

    /** The gravest first. */
    public static List<Concern> of(Scenario scenario, Plan plan, PlanWarnings warnings) {
        List<Concern> all = new ArrayList<>();
        List<BlockedService> services = plan.clients().blocked();
        if (!services.isEmpty()) {
            all.add(blocked(
                    Weight.FAULT,
                    Subject.SERVICES,
                    "service",
                    services.stream().map(BlockedService::service).toList(),
                    services.get(0).reason().text()));
        }
        Map<String, Request> requests = scenario.requestsById();
        for (boolean required : List.of(true, false)) {
            List<Blocked> blocked = plan.blocked().stream()
                    .filter(each -> Optional.ofNullable(requests.get(each.request()))
                            .filter(request -> scenario.mustServe(request) == required)
                            .isPresent())
                    .toList();
            if (!blocked.isEmpty()) {
                all.add(blocked(
                        required ? Weight.FAULT : Weight.NOTE,
                        Subject.REQUESTS,
                        required ? "required request" : "request",
                        blocked.stream().map(Blocked::request).toList(),
                        blocked.get(0).reason().text()));
            }
        }
        List<String> narrowed = plan.lightpaths().stream()
                .filter(lightpath -> lightpath.narrowed() != null)
                .map(Lightpath::request)
                .toList();
        if (!narrowed.isEmpty()) {
            all.add(new Concern(
                    Weight.NOTE,
                    Subject.REQUESTS,
                    Words.count(narrowed.size(), "request") + " narrowed",
                    "These get less than their maximum: " + Words.some(narrowed) + ".",
                    narrowed));
        }
        return byWeight(all, of(warnings));
    }

    /** What is wrong with the lightpaths alone, which holds for a plan of any origin. */
    public static List<Concern> of(PlanWarnings warnings) {
        return Stream.of(PlanWarnings.Kind.values())
                .filter(warnings::has)
                .map(kind -> {
                    List<String> ids = warnings.all().stream()
                            .filter(warning -> warning.kind() == kind)
                            .map(PlanWarnings.Warning::request)
                            .distinct()
                            .toList();
                    return new Concern(
                            kind == PlanWarnings.Kind.NO_MARGIN ? Weight.FAULT : Weight.RISK,
                            Subject.REQUESTS,
                            brief(kind, ids.size()),
                            warnings.sentence(kind),
                            ids);
                })
                .toList();
    }

    /** Of what is carried, and misses its target or its class. */
    public static Optional<Concern> of(Availability availability) {
        List<String> ids = availability.rows().stream()
                .filter(row -> row.served() && row.atRisk())
                .map(Availability.Row::id)
                .toList();
        return ids.isEmpty()
                ? Optional.empty()
                : Optional.of(new Concern(
                        Weight.RISK,
                        Subject.AVAILABILITY,
                        Words.number(ids.size()) + " short of availability",
                        "These are carried, but fall short of the availability that was sold: " + Words.some(ids) + ".",
                        ids));
    }

    /** Both lists as one, the gravest first. */
    public static List<Concern> byWeight(List<Concern> some, List<Concern> more) {
        return Stream.concat(some.stream(), more.stream())
                .sorted(Comparator.comparing(Concern::weight))
                .toList();
    }

    private static Concern blocked(Weight weight, Subject subject, String noun, List<String> ids, String firstReason) {
        String brief = Words.count(ids.size(), noun) + " blocked";
        return new Concern(weight, subject, brief, brief + ". " + ids.get(0) + ": " + firstReason, ids);
    }

    private static String brief(PlanWarnings.Kind kind, int count) {
        return switch (kind) {
            case NO_MARGIN -> Words.count(count, "channel") + " with no margin";
            case UNKNOWN_MARGIN -> Words.count(count, "unknown margin");
            case LEGS_SHARE_RISK -> Words.count(count, "backup") + " at shared risk";
            case PAIR_SHARES_RISK -> Words.count(count, "disjoint pair") + " at shared risk";
        };
    }
}
