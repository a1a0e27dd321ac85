package flexgrid.desktop.fields;

import flexgrid.desktop.fields.Field.Content;
import flexgrid.desktop.session.Selection;
import flexgrid.edit.NetworkEdits;
import flexgrid.model.Link;
import flexgrid.model.LinkUse;
import flexgrid.model.Scenario;
import flexgrid.objective.Bottleneck;
import flexgrid.optics.UsableSpectrum;
import flexgrid.text.Location;
import flexgrid.text.Names;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The links, with how the plan uses each. */
final class LinkListing extends Listing<Link> {

    static final String PRICE = "Slot price";

    LinkListing() {
        super(
                Selection.Kind.LINK,
                "link",
                Location.Part.LINKS,
                List.of(
                        Field.of("Id", "The link's name", Content.TEXT, 110, Link::id, (link, id) -> link.withId(id)),
                        Field.choice(
                                "From",
                                "One end",
                                110,
                                Listing::nodeIds,
                                Link::from,
                                (link, node) -> link.withEnds(node, link.to())),
                        Field.choice(
                                "To",
                                "The other end",
                                110,
                                Listing::nodeIds,
                                Link::to,
                                (link, node) -> link.withEnds(link.from(), node)),
                        Field.of(
                                "Length km",
                                "Needed for bit rates and for caps on a route's length",
                                Content.NUMBER,
                                86,
                                Link::lengthKm,
                                (link, km) -> link.withLengthKm(Cells.realOrNull(km))),
                        Field.derived(
                                "Used %",
                                "The share of the band that is lit, in its fuller direction",
                                Content.NUMBER,
                                68,
                                (snapshot, link) -> snapshot.use(link.id())
                                        .map(use -> Math.round(100
                                                * UsableSpectrum.shareInUse(
                                                        snapshot.scenario().grid(), use.usedSlots())))),
                        planned(
                                "Used slots",
                                "Lit slots in its fuller direction, without guards",
                                86,
                                LinkUse::usedSlots),
                        planned("Free slots", "Slots that a new block could light", 82, LinkUse::freeSlots),
                        planned("Widest free", "The widest run of free slots", 92, LinkUse::widestFreeSlots),
                        planned(
                                "Fragmented %",
                                "The share of the free slots that lie outside the widest free run",
                                112,
                                use -> Math.round(100 * use.fragmentation())),
                        planned(PRICE, Bottleneck.PRICE, 80, use -> Math.rint(use.pricePerSlot() * 1000) / 1000),
                        Field.<Link>derived(
                                        "Risk groups",
                                        "The shared-risk groups, such as ducts, that it belongs to",
                                        Content.TEXT,
                                        170,
                                        (snapshot, link) -> link.riskGroups())
                                .setBy((snapshot, link, groups) ->
                                        link.withRiskGroups(Cells.words(groups, riskGroups(snapshot.scenario())))),
                        Field.of(
                                "Fixed grid GHz",
                                "The channel spacing of a fixed-grid link, such as 50; empty for a flexible grid.",
                                Content.NUMBER,
                                112,
                                link -> link.gridMHz() == null ? null : BigDecimal.valueOf(link.gridMHz(), 3),
                                (link, ghz) -> link.withGridMHz(ghz.isBlank() ? null : Cells.megahertz(ghz, 3))),
                        price("Cost", "Paid once if any lightpath uses the link", 80, Link::cost, Link::withCost),
                        price(
                                "Lease per year",
                                "Paid each year if any lightpath uses the link. The scenario says how many years count.",
                                112,
                                Link::leasePerYear,
                                Link::withLeasePerYear),
                        AvailabilityFields.cutsPerYear(),
                        AvailabilityFields.repairHours(),
                        SpanFields.forward(),
                        SpanFields.backward(),
                        SpanFields.asBuilt(),
                        Field.tags(Link::tags, (link, tags) -> link.withTags(tags)),
                        SpanFields.gsnr(true),
                        SpanFields.gsnr(false),
                        SpanFields.unmodelled()));
    }

    private static List<String> riskGroups(Scenario scenario) {
        return scenario.topology().links().stream()
                .flatMap(link -> link.riskGroups().stream())
                .toList();
    }

    /** An empty cell is a price of 0. */
    private static Field<Link> price(
            String name,
            String help,
            double width,
            Function<Link, BigDecimal> value,
            BiFunction<Link, BigDecimal, Link> with) {
        return Field.of(
                name,
                help,
                Content.NUMBER,
                width,
                link -> value.apply(link).signum() == 0 ? null : value.apply(link),
                (link, text) -> with.apply(link, text.isBlank() ? BigDecimal.ZERO : Cells.decimal(text)));
    }

    private static Field<Link> planned(String name, String help, double width, Function<LinkUse, Object> value) {
        return Field.derived(
                name,
                help,
                Content.NUMBER,
                width,
                (snapshot, link) -> snapshot.use(link.id()).map(value));
    }

    @Override
    public List<Link> rows(Scenario scenario) {
        return scenario.topology().links();
    }

    @Override
    Scenario withRows(Scenario scenario, List<Link> rows) {
        return scenario.withTopology(scenario.topology().withLinks(rows));
    }

    /** It has no length, since its ends are still to be chosen. */
    @Override
    Link fresh(Scenario scenario) {
        List<String> ends =
                twoOf(nodeIds(scenario), "A link needs two sites. Draw them on the map, or paste a list of links.");
        return Link.of(
                Names.numbered(
                        "L",
                        rows(scenario).size() + 1,
                        scenario.topology().linksById().keySet()),
                ends.get(0),
                ends.get(1));
    }

    @Override
    String id(Link row) {
        return row.id();
    }

    @Override
    Scenario renamed(Scenario scenario, String from, String to) {
        return NetworkEdits.renameLink(scenario, from, to);
    }

    @Override
    public Scenario without(Scenario scenario, Set<String> keys) {
        return NetworkEdits.deleteLinks(scenario, keys);
    }
}
