package flexgrid.desktop.fields;

import static flexgrid.desktop.fields.LightpathFields.BACKUP_MARGIN;
import static flexgrid.desktop.fields.LightpathFields.MARGIN;
import static flexgrid.desktop.fields.LightpathFields.carried;
import static flexgrid.desktop.fields.LightpathFields.lit;
import static flexgrid.desktop.fields.LightpathFields.name;

import flexgrid.desktop.fields.Field.Content;
import flexgrid.desktop.session.Snapshot;
import flexgrid.model.Lightpath;
import flexgrid.model.Quality;
import flexgrid.model.Request;
import flexgrid.model.Segment;
import flexgrid.model.Transmission;
import flexgrid.optics.Leases;
import flexgrid.optics.Margins;
import flexgrid.routing.RoutedSegment;
import flexgrid.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The signal quality of a request's lightpath. */
final class MarginFields {
    private MarginFields() {}

    static List<Field<Request>> sentences() {
        return List.of(
                lit(
                        "Signal",
                        "The margin of each leg under full load, in its worse direction",
                        Content.PROSE,
                        200,
                        MarginFields::signal),
                lit(
                        "Offers",
                        "For a request in slots: the GSNR that can be promised across its block under full load, and the best rate of the scenario's modes in it",
                        Content.PROSE,
                        200,
                        MarginFields::offers));
    }

    static List<Field<Request>> figures() {
        return List.of(
                lit(
                        MARGIN,
                        "The working leg's GSNR under full load, less penalties, the mode's required OSNR and the system margin",
                        Content.NUMBER,
                        86,
                        (snapshot, path) -> marginDb(snapshot, path, false)),
                lit(
                        BACKUP_MARGIN,
                        "The backup's margin",
                        Content.NUMBER,
                        140,
                        (snapshot, path) -> marginDb(snapshot, path, true)),
                lit(
                        "GSNR dB",
                        "Of the worst channel on the working leg, in 0.1 nm",
                        Content.NUMBER,
                        78,
                        (snapshot, path) -> weakest(snapshot, path, false)
                                .map(Segment::transmission)
                                .map(Transmission::quality)
                                .map(quality -> Margins.cell(quality, Quality::gsnrDb))),
                lit(
                        "Margin new dB",
                        "Its least margin at the start of life, before the spans have aged",
                        Content.NUMBER,
                        110,
                        (snapshot, path) -> quality(path).map(Quality::startMarginDb)),
                lit(
                        "Caveats",
                        "What its margin leaves out",
                        Content.TEXT,
                        190,
                        (snapshot, path) -> quality(path).map(Margins::remarks)),
                carried(
                        "Margin km",
                        "The mode's reach less the length of the longer leg",
                        Content.NUMBER,
                        86,
                        Transmission::reachMarginKm));
    }

    private static Optional<Quality> quality(Lightpath lightpath) {
        return Optional.ofNullable(lightpath.transmission()).map(Transmission::quality);
    }

    /** The segment of a leg that has the least margin. */
    private static Optional<Segment> weakest(Snapshot snapshot, Lightpath lightpath, boolean backup) {
        return snapshot.segments(lightpath).stream()
                .filter(routed -> routed.backup() == backup)
                .map(RoutedSegment::segment)
                .filter(segment -> Margins.of(segment).isPresent())
                .min(Comparator.comparing(segment -> Margins.of(segment).orElseThrow(), Margins::compare));
    }

    private static Optional<Object> marginDb(Snapshot snapshot, Lightpath lightpath, boolean backup) {
        return weakest(snapshot, lightpath, backup).flatMap(Margins::of).map(Margins::cell);
    }

    private static String signal(Snapshot snapshot, Lightpath lightpath) {
        Stream<String> margins = Stream.of(false, true)
                .flatMap(backup -> weakest(snapshot, lightpath, backup).flatMap(Margins::of).stream()
                        .map(db -> Words.capitalised(
                                (lightpath.backup() == null ? "" : backup ? "backup: " : "working leg: ")
                                        + (!db.isInfinite()
                                                ? "margin " + Margins.text(db)
                                                : "no margin, as the route is beyond what its mode takes"))));
        Stream<String> caveats = quality(lightpath).stream()
                .filter(quality -> !quality.caveats().isEmpty())
                .map(quality -> "Take with care: " + String.join("; ", quality.caveats()));
        return Stream.concat(margins, caveats).collect(Collectors.joining("\n"));
    }

    /** A line for each segment, named if there are several. */
    private static String offers(Snapshot snapshot, Lightpath lightpath) {
        List<RoutedSegment> segments = snapshot.segments(lightpath);
        return segments.stream()
                .flatMap(routed -> snapshot
                        .request(lightpath.request())
                        .flatMap(request -> snapshot.margins().lease(request, routed))
                        .map(lease -> segments.size() == 1
                                ? Words.capitalised(offer(lease))
                                : name(routed) + ": " + offer(lease))
                        .stream())
                .collect(Collectors.joining("\n"));
    }

    private static String offer(Leases.Lease lease) {
        Double db = lease.promisedGsnrDb();
        return db == null
                ? "unknown, as the line has something that is not modelled"
                : "a promised GSNR of " + Words.db(db)
                        + (lease.bestMode() == null
                                ? "; no mode works in it"
                                : "; at best " + Cells.text(lease.bestGbps()) + " Gb/s, on " + lease.carriers() + " × "
                                        + lease.bestMode().name());
    }
}
