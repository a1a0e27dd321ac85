package flexgrid.io.report;

import flexgrid.chart.Captions;
import flexgrid.edit.Changes;
import flexgrid.equipment.Equipment;
import flexgrid.equipment.Inventory;
import flexgrid.equipment.PartRules;
import flexgrid.migration.Migration;
import flexgrid.migration.Step;
import flexgrid.migration.Transition;
import flexgrid.model.Lightpath;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.routing.RoutedSegment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each step asks of each site, and nothing that stays as it is. Equipment has the ids of the {@link Inventory}. */
final class SiteWork {
    /**
     * One thing to do at one place.
     *
     * @param step its index
     * @param place a site, or the huts of a link
     */
    record Task(int step, String place, String what, List<String> equipment, String from, String to) {}

    /** How a lightpath or a service is set up at one site. */
    private record Setting(String what, List<String> equipment, String text) {}

    private final Scenario scenario;
    private final StepWords words;
    private final PartRules parts;
    private final Map<String, Service> services = new HashMap<>();
    private final Map<String, Lightpath> atEnd;
    private final List<Task> tasks = new ArrayList<>();

    /** The part of each transceiver that is there, by its id. */
    private final Map<String, String> cards = new HashMap<>();

    private final Set<String> litLinks = new HashSet<>();

    private SiteWork(Transition transition, StepWords words) {
        this.words = words;
        scenario = transition.scenario();
        parts = new PartRules(scenario);
        atEnd = Changes.byRequest(transition.after());
        scenario.services().forEach(service -> services.put(service.id(), service));
        Inventory before = Inventory.of(scenario, transition.before());
        before.transceivers().forEach(card -> cards.put(card.id(), part(card)));
        before.fibres().forEach(fibre -> litLinks.add(fibre.link()));
    }

    /** In the order of the steps. */
    static List<Task> of(Migration migration, StepWords words) {
        SiteWork work = new SiteWork(migration.transition(), words);
        for (int index = 0; index < migration.steps().size(); index++) {
            Step step = migration.steps().get(index);
            if (step instanceof Step.OfChannel channel) {
                work.add(index, channel);
            } else if (step instanceof Step.OfService service) {
                work.compare(index, work.settings(service.from()), work.settings(service.to()));
            }
        }
        return work.tasks;
    }

    private String part(Equipment.Transceiver card) {
        return parts.transceiver(card.mode()).id();
    }

    private Inventory inventory(String id, @Nullable Lightpath lightpath) {
        return Inventory.of(
                scenario.withRequests(List.of(words.request(id))), lightpath == null ? List.of() : List.of(lightpath));
    }

    private void add(int index, Step.OfChannel step) {
        Inventory old = inventory(step.id(), step.from());
        Inventory next = inventory(step.id(), step.to());
        installLinks(index, step.to(), next);
        next.transceivers().forEach(card -> {
            String was = Objects.requireNonNullElse(cards.put(card.id(), part(card)), "");
            if (!was.equals(part(card))) {
                tasks.add(new Task(index, card.end().site(), "Install", List.of(card.id()), was, part(card)));
            }
        });
        compare(
                index,
                settings(words.changed(step.from(), step.to()), old),
                settings(words.changed(step.to(), step.from()), next));
        Set<String> needed = Stream.of(next, inventory(step.id(), atEnd.get(step.id())))
                .flatMap(Inventory::transceivers)
                .map(Equipment::id)
                .collect(Collectors.toSet());
        old.transceivers().filter(card -> !needed.contains(card.id())).forEach(card -> {
            cards.remove(card.id());
            tasks.add(new Task(index, card.end().site(), "Take out", List.of(card.id()), part(card), ""));
        });
    }

    /** The degrees and amplifiers of the links that it is the first to light. */
    private void installLinks(int index, @Nullable Lightpath lightpath, Inventory inventory) {
        Set<String> dark = words.segments(lightpath).stream()
                .flatMap(routed -> routed.segment().route().stream())
                .filter(litLinks::add)
                .collect(Collectors.toSet());
        if (dark.isEmpty()) {
            return;
        }
        inventory
                .degrees()
                .filter(degree -> dark.contains(degree.link()))
                .forEach(degree -> tasks.add(new Task(
                        index, degree.site(), "Install", List.of(degree.id()), "", "degree for " + degree.link())));
        inventory
                .amplifiers()
                .filter(amplifier -> dark.contains(amplifier.fibre().link()))
                .forEach(amplifier -> tasks.add(new Task(
                        index,
                        Objects.requireNonNullElse(
                                amplifier.site(), "Huts of " + amplifier.fibre().link()),
                        "Install",
                        List.of(amplifier.id()),
                        "",
                        amplifier.type() + ", " + Captions.number(amplifier.km(), 1) + " km from "
                                + amplifier.fibre().from())));
    }

    /** By site. */
    private Map<String, List<Setting>> settings(List<RoutedSegment> segments, Inventory inventory) {
        Map<String, List<Setting>> bySite = new LinkedHashMap<>();
        for (RoutedSegment routed : segments) {
            Segment segment = routed.segment();
            List<String> route = segment.route();
            for (int hop = 0; hop <= route.size(); hop++) {
                String site = routed.nodes().get(hop);
                List<String> sides = route.subList(Math.max(0, hop - 1), Math.min(route.size(), hop + 1));
                Stream<String> degrees = sides.stream().map(link -> new Equipment.Degree(site, link, true).id());
                boolean start = hop == 0;
                Predicate<Equipment.End> here =
                        end -> end.site().equals(site) && end.backup() == routed.backup() && end.start() == start;
                Stream<? extends Equipment> ends = segment.transmission() == null
                        ? inventory.ports().filter(port -> here.test(port.end()))
                        : inventory.transceivers().filter(card -> here.test(card.end()));
                Setting setting = sides.size() == 2
                        ? new Setting(
                                "Pass through",
                                degrees.toList(),
                                String.join(" to ", sides) + ": " + words.tuning(segment.withTransmission(null)))
                        : new Setting(
                                "Add and drop",
                                ends.map(Equipment::id).toList(),
                                sides.get(0) + ": " + words.tuning(segment));
                bySite.computeIfAbsent(site, key -> new ArrayList<>()).add(setting);
            }
        }
        return bySite;
    }

    private Map<String, List<Setting>> settings(@Nullable ServicePath path) {
        Map<String, List<Setting>> bySite = new LinkedHashMap<>();
        for (List<String> leg : path == null ? List.<List<String>>of() : path.paths()) {
            String site = Objects.requireNonNull(
                            services.get(Objects.requireNonNull(path).service()))
                    .from();
            for (int hop = 0; hop <= leg.size() && !leg.isEmpty(); hop++) {
                List<String> sides = leg.subList(Math.max(0, hop - 1), Math.min(leg.size(), hop + 1));
                bySite.computeIfAbsent(site, key -> new ArrayList<>())
                        .add(new Setting(
                                sides.size() == 2 ? "Switch" : "Client port", List.of(), String.join(" to ", sides)));
                Request trunk = words.request(sides.get(sides.size() - 1));
                site = trunk.from().equals(site) ? trunk.to() : trunk.from();
            }
        }
        return bySite;
    }

    private void compare(int index, Map<String, List<Setting>> old, Map<String, List<Setting>> next) {
        Stream.concat(old.keySet().stream(), next.keySet().stream()).distinct().forEach(site -> {
            List<Setting> had = old.getOrDefault(site, List.of());
            List<Setting> gets = next.getOrDefault(site, List.of());
            List<Setting> gone =
                    had.stream().filter(each -> !gets.contains(each)).toList();
            List<Setting> come =
                    gets.stream().filter(each -> !had.contains(each)).toList();
            if (!gone.isEmpty() || !come.isEmpty()) {
                tasks.add(new Task(
                        index,
                        site,
                        come.isEmpty() ? "Disconnect" : come.get(0).what,
                        Stream.concat(gone.stream(), come.stream())
                                .flatMap(each -> each.equipment.stream())
                                .distinct()
                                .toList(),
                        text(gone),
                        text(come)));
            }
        });
    }

    private static String text(List<Setting> settings) {
        return settings.stream().map(Setting::text).collect(Collectors.joining("; "));
    }
}
