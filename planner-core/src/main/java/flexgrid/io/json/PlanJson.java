package flexgrid.io.json;

import static java.util.Objects.requireNonNullElse;

import flexgrid.io.AtomicFiles;
import flexgrid.limits.Limits;
import flexgrid.model.Blocked;
import flexgrid.model.ClientPlan;
import flexgrid.model.Cut;
import flexgrid.model.CutPlan;
import flexgrid.model.EarlierPlan;
import flexgrid.model.InputException;
import flexgrid.model.Lightpath;
import flexgrid.model.LinkUse;
import flexgrid.model.Plan;
import flexgrid.model.Provenance;
import flexgrid.model.Reason;
import flexgrid.model.SlotRange;
import flexgrid.model.Status;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes plan files. Saving and opening loses nothing. Every failure, also of the disk, is an
 * {@link InputException}. Whether a plan is valid is for {@link flexgrid.check.PlanValidator} to say.
 */
public final class PlanJson {
    public static final String FORMAT = "flexgrid-plan/1";

    private PlanJson() {}

    public static Plan read(Path file) {
        JsonInput input = new JsonInput(FORMAT);
        return input.read(file, reader(input));
    }

    public static Plan parse(String text) {
        JsonInput input = new JsonInput(FORMAT);
        return input.parse(text, reader(input));
    }

    /** Writes atomically. */
    public static void write(Plan plan, Path file) {
        AtomicFiles.write(file, out -> write(plan, out));
    }

    /** Writes UTF-8, and leaves the stream open. */
    public static void write(Plan plan, OutputStream out) throws IOException {
        JsonOutput.write(out, FORMAT, plan, PlanJson::writeFields);
    }

    public static String toText(Plan plan) {
        return JsonOutput.toText(FORMAT, plan, PlanJson::writeFields);
    }

    private static Function<JsonObject, Plan> reader(JsonInput input) {
        List<Lightpath> lightpaths = input.stream("lightpaths", Limits.REQUESTS, LightpathJson::read);
        List<Blocked> blocked = input.stream("blocked", Limits.REQUESTS, PlanJson::readBlocked);
        List<LinkUse> links = input.stream("links", Limits.LINKS, PlanJson::readLinkUse);
        Function<JsonObject, ClientPlan> clients = ClientJson.planReader(input, "");
        List<Lightpath> previous = input.stream("previous", Limits.REQUESTS, LightpathJson::read);
        Function<JsonObject, EarlierPlan> earlier = earlierReader(input);
        List<CutPlan> restorations = input.stream("restorations", Limits.REQUESTS, PlanJson::readCut);
        return top -> {
            top.requireAnyOf("format", "lightpaths", "blocked");
            top.streamed(top.required("lightpaths"));
            top.streamed(top.required("blocked"));
            top.streamed("links");
            top.streamed("previous");
            top.streamed("restorations");
            top.decimalOrNull("gap");
            return new Plan(
                    top.text("algorithm", ""),
                    top.choice(top.required("status"), Status.values(), Status::id, Status.FEASIBLE),
                    top.decimal("profit"),
                    top.decimal("upperBound"),
                    top.whole("slotsSpanned"),
                    top.wholeOrNull("lowerBound"),
                    lightpaths,
                    blocked,
                    links,
                    new Provenance(
                            top.text("instanceClass", ""),
                            top.text("guarantee", ""),
                            top.objects(
                                    "candidates", c -> new Provenance.Candidate(c.text("name"), c.decimal("profit"))),
                            top.texts("notes"),
                            top.wholeOrNull("maxChanges"),
                            top.flag("swapsCards", false),
                            top.objectOrNull("earlier", earlier),
                            previous),
                    top.decimalOrNull("cost"),
                    top.decimalOrNull("costLowerBound"),
                    clients.apply(top),
                    restorations);
        };
    }

    private static Function<JsonObject, EarlierPlan> earlierReader(JsonInput input) {
        List<Lightpath> lightpaths = input.stream("earlier.lightpaths", Limits.REQUESTS, LightpathJson::read);
        Function<JsonObject, ClientPlan> clients = ClientJson.planReader(input, "earlier.");
        List<CutPlan> restorations = input.stream("earlier.restorations", Limits.REQUESTS, PlanJson::readCut);
        return earlier -> {
            earlier.streamed(earlier.required("lightpaths"));
            earlier.streamed("restorations");
            return new EarlierPlan(lightpaths, clients.apply(earlier), restorations);
        };
    }

    private static void writeFields(JsonOutput out, Plan plan) throws IOException {
        Provenance provenance = plan.provenance();
        out.text("algorithm", plan.algorithm());
        out.text("status", plan.status().id());
        out.decimal("profit", plan.profit());
        out.decimal("upperBound", plan.upperBound());
        out.whole("slotsSpanned", plan.slotsSpanned());
        out.whole("lowerBound", plan.lowerBound());
        out.decimal("cost", plan.cost());
        out.decimal("costLowerBound", plan.costLowerBound());
        out.decimal("gap", share(plan.gap()));
        out.textUnlessEmpty("instanceClass", provenance.instanceClass());
        out.textUnlessEmpty("guarantee", provenance.guarantee());
        out.whole("maxChanges", provenance.maxChanges());
        out.flag("swapsCards", provenance.swapsCards(), false);
        out.texts("notes", provenance.notes());
        out.rowsUnlessEmpty("candidates", provenance.candidates(), (row, candidate) -> {
            row.text("name", candidate.name());
            row.decimal("profit", candidate.profit());
        });
        out.rows("lightpaths", plan.lightpaths(), LightpathJson::write);
        out.rows("blocked", plan.blocked(), PlanJson::writeBlocked);
        ClientJson.writePlan(out, plan.clients());
        out.rowsUnlessEmpty("restorations", plan.restorations(), PlanJson::writeCut);
        out.rowsUnlessEmpty("links", plan.links(), PlanJson::writeLinkUse);
        out.rowsUnlessEmpty("previous", provenance.previous(), LightpathJson::write);
        if (provenance.earlier() != null) {
            out.section("earlier", provenance.earlier(), (section, earlier) -> {
                section.rows("lightpaths", earlier.lightpaths(), LightpathJson::write);
                ClientJson.writePlan(section, earlier.clients());
                section.rowsUnlessEmpty("restorations", earlier.restorations(), PlanJson::writeCut);
            });
        }
    }

    private static Blocked readBlocked(JsonObject entry) {
        return new Blocked(entry.text("request"), readReason(entry));
    }

    private static void writeBlocked(JsonOutput out, Blocked blocked) throws IOException {
        out.text("request", blocked.request());
        writeReason(out, blocked.reason());
    }

    private static CutPlan readCut(JsonObject entry) {
        return new CutPlan(
                new Cut(entry.textOrNull("link"), entry.textOrNull("riskGroup")),
                entry.objects("lightpaths", LightpathJson::read),
                entry.objects("lost", PlanJson::readBlocked));
    }

    private static void writeCut(JsonOutput out, CutPlan plan) throws IOException {
        out.text("link", plan.cut().link());
        out.text("riskGroup", plan.cut().riskGroup());
        out.objects("lightpaths", plan.lightpaths(), LightpathJson::write);
        if (!plan.lost().isEmpty()) {
            out.objects("lost", plan.lost(), PlanJson::writeBlocked);
        }
    }

    /** A figure that is written for scripts, and worked out afresh on reading. Only a true 0 is written as 0. */
    private static @Nullable BigDecimal share(double value) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value).setScale(6, RoundingMode.UP) : null;
    }

    /** Later versions may add causes, so an unknown one is read as "other". */
    static Reason readReason(JsonObject reason) {
        String id = reason.text("cause", "");
        Reason.Cause cause = Arrays.stream(Reason.Cause.values())
                .filter(known -> known.id().equals(id))
                .findFirst()
                .orElse(Reason.Cause.OTHER);
        return reason.shared(new Reason(
                cause,
                reason.textOrNull("link"),
                reason.text("reason", ""),
                reason.texts("route"),
                reason.texts("backupRoute"),
                reason.objectOrNull(
                        "place",
                        place -> new Reason.Place(
                                place.texts("route"), new SlotRange(place.whole("firstSlot"), place.whole("slots"))))));
    }

    static void writeReason(JsonOutput out, Reason reason) throws IOException {
        out.text("cause", reason.cause().id());
        out.text("link", reason.link());
        out.text("reason", reason.text());
        out.texts("route", reason.route());
        out.texts("backupRoute", reason.backupRoute());
        out.object("place", reason.place(), (fields, place) -> {
            fields.texts("route", place.route());
            fields.whole("firstSlot", place.range().firstSlot());
            fields.whole("slots", place.range().slots());
        });
    }

    /** Internal. */
    public static LinkUse readLinkUse(JsonObject use) {
        use.decimalOrNull("fragmentation");
        return new LinkUse(
                use.sharedText("link"),
                use.whole("usedSlots"),
                use.whole("freeSlots"),
                use.whole("widestFreeSlots"),
                requireNonNullElse(use.realOrNull("pricePerSlot"), 0.0));
    }

    /** Internal. */
    public static void writeLinkUse(JsonOutput out, LinkUse use) throws IOException {
        out.text("link", use.link());
        out.whole("usedSlots", use.usedSlots());
        out.whole("freeSlots", use.freeSlots());
        out.whole("widestFreeSlots", use.widestFreeSlots());
        out.decimal("fragmentation", share(use.fragmentation()));
        out.real("pricePerSlot", use.pricePerSlot());
    }
}
