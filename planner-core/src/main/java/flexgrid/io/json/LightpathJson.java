package flexgrid.io.json;

import flexgrid.model.Block;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Quality;
import flexgrid.model.Segment;
import flexgrid.model.Transmission;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One lightpath of a plan file. */
final class LightpathJson {
    private LightpathJson() {}

    static Lightpath read(JsonObject lightpath) {
        String request = lightpath.text("request");
        BigDecimal gbps = lightpath.decimalOrNull("gbps");
        List<Segment> segments = readSegments(lightpath, gbps);
        Transmission first = segments.isEmpty() ? null : segments.get(0).transmission();
        Transmission sent = readTransmission(lightpath, gbps, first);
        if (gbps != null || sent != null) {
            lightpath.required(sent == null ? "mode" : "gbps");
        }
        return new Lightpath(
                request,
                readLeg(lightpath, segments),
                lightpath.objectOrNull("backup", backup -> readBackup(backup, gbps)),
                sent,
                lightpath.objectOrNull("narrowed", PlanJson::readReason));
    }

    static void write(JsonOutput out, Lightpath lightpath) throws IOException {
        out.text("request", lightpath.request());
        writeLeg(out, lightpath.working());
        out.object("backup", lightpath.backup(), LightpathJson::writeBackup);
        writeTransmission(out, lightpath.transmission(), true);
        out.object("narrowed", lightpath.narrowed(), PlanJson::writeReason);
    }

    private static Leg readLeg(JsonObject leg, List<Segment> segments) {
        return new Leg(
                leg.texts("route"),
                leg.objects(segments.isEmpty() ? leg.required("blocks") : "blocks", LightpathJson::readBlock),
                segments);
    }

    private static void writeLeg(JsonOutput out, Leg leg) throws IOException {
        out.texts("route", leg.route());
        if (leg.segments().size() > 1) {
            out.objects("segments", leg.segments(), LightpathJson::writeSegment);
        } else {
            out.objects("blocks", leg.blocks(), LightpathJson::writeBlock);
        }
    }

    private static Leg readBackup(JsonObject backup, @Nullable BigDecimal gbps) {
        List<Segment> segments = readSegments(backup, gbps);
        Leg leg = readLeg(backup, segments);
        Transmission own = readTransmission(backup, gbps, null);
        return own == null || !segments.isEmpty()
                ? leg
                : leg.withSegments(List.of(new Segment(leg.route(), leg.blocks(), own)));
    }

    private static void writeBackup(JsonOutput out, Leg backup) throws IOException {
        writeLeg(out, backup);
        writeTransmission(
                out, backup.segments().size() == 1 ? backup.segments().get(0).transmission() : null, false);
    }

    private static List<Segment> readSegments(JsonObject leg, @Nullable BigDecimal gbps) {
        return leg.objects(
                "segments",
                segment -> new Segment(
                        segment.texts("route"),
                        segment.objects(segment.required("blocks"), LightpathJson::readBlock),
                        readTransmission(segment, gbps, null)));
    }

    private static void writeSegment(JsonOutput out, Segment segment) throws IOException {
        out.texts("route", segment.route());
        out.objects("blocks", segment.blocks(), LightpathJson::writeBlock);
        writeTransmission(out, segment.transmission(), false);
    }

    /** A regenerated lightpath may leave its mode and carriers to its first segment. */
    private static @Nullable Transmission readTransmission(
            JsonObject object, @Nullable BigDecimal gbps, @Nullable Transmission first) {
        Double gsnrDb = object.realOrNull("gsnrDb");
        Double marginDb = object.realOrNull("marginDb");
        List<String> caveats = object.texts("caveats");
        List<String> unmodelled = object.texts("marginUnknown");
        Double startMarginDb = object.realOrNull("startMarginDb");
        boolean judged = gsnrDb != null || marginDb != null || !caveats.isEmpty() || !unmodelled.isEmpty();
        Double reachMarginKm = object.realOrNull("reachMarginKm");
        if (!judged && first == null && reachMarginKm == null && !object.has("mode") && !object.has("carriers")) {
            List.of("mode", "carriers").forEach(object::textOrNull);
            return null;
        }
        return new Transmission(
                readMode(object, first),
                readCarriers(object, first),
                gbps == null ? BigDecimal.ONE : gbps,
                reachMarginKm,
                judged ? new Quality(gsnrDb, marginDb, caveats, unmodelled, startMarginDb) : null);
    }

    private static void writeTransmission(JsonOutput out, @Nullable Transmission sent, boolean withRate)
            throws IOException {
        if (sent == null) {
            return;
        }
        out.text("mode", sent.mode());
        out.whole("carriers", sent.carriers());
        out.decimal("gbps", withRate ? sent.gbps() : null);
        out.real("reachMarginKm", sent.reachMarginKm());
        Quality quality = sent.quality();
        if (quality != null) {
            out.real("gsnrDb", quality.gsnrDb());
            out.real("marginDb", quality.marginDb());
            out.real("startMarginDb", quality.startMarginDb());
            out.texts("marginUnknown", quality.unmodelled());
            out.texts("caveats", quality.caveats());
        }
    }

    private static Block readBlock(JsonObject block) {
        return block.shared(new Block(
                block.whole("firstSlot"), block.whole("slots"), block.wholeOrNull("n"), block.wholeOrNull("m")));
    }

    private static void writeBlock(JsonOutput out, Block block) throws IOException {
        GridJson.writeRange(out, block.range());
        out.whole("n", block.n());
        out.whole("m", block.m());
    }

    private static String readMode(JsonObject object, @Nullable Transmission first) {
        return first == null ? object.sharedText("mode") : object.text("mode", first.mode());
    }

    private static int readCarriers(JsonObject object, @Nullable Transmission first) {
        return first == null ? object.whole("carriers") : object.whole("carriers", first.carriers());
    }
}
