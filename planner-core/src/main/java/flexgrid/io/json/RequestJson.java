package flexgrid.io.json;

import flexgrid.model.Client;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.model.Years;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;

/** One request of a scenario file. */
final class RequestJson {
    private static final List<String> WIDTH_FIELDS =
            List.of("minSlots", "maxSlots", "stepSlots", "profitPerSlot", "minGsnrDb");
    private static final List<String> RATE_FIELDS = List.of("gbps", "minGbps", "maxGbps", "profitPerGbps", "mode");

    private RequestJson() {}

    static Request read(JsonObject request) {
        String id = request.text("id");
        String from = request.sharedText("from");
        String to = request.sharedText("to");
        Demand demand = request.shared(readDemand(request));
        PinJson leg = PinJson.read(request);
        return new Request(
                id,
                from,
                to,
                demand,
                request.flag("required", false),
                request.flag("oneWay", false),
                leg.route(),
                readRules(request),
                leg.pin(),
                request.objectOrNull("protection", RequestJson::readProtection),
                request.textsByName("tags"),
                leg.segments(),
                request.objects(
                        "clients",
                        client -> new Client(client.text("id"), client.decimal("gbps"), client.textsByName("tags"))),
                request.flag("toBuild", false),
                request.decimalOrNull("spareGbps"),
                request.flag("movable", false),
                request.flag("restoration", false),
                request.realOrNull("availabilityTargetPercent"),
                readYears(request));
    }

    static Years readYears(JsonObject demand) {
        return new Years(demand.wholeOrNull("fromYear"), demand.wholeOrNull("untilYear"));
    }

    static void writeYears(JsonOutput out, Years years) throws IOException {
        out.whole("fromYear", years.fromYear());
        out.whole("untilYear", years.untilYear());
    }

    static void write(JsonOutput out, Request request) throws IOException {
        out.text("id", request.id());
        out.text("from", request.from());
        out.text("to", request.to());
        writeDemand(out, request.demand());
        out.flag("required", request.required(), false);
        out.flag("oneWay", request.oneWay(), false);
        out.texts("route", request.route());
        out.texts("via", request.rules().via());
        out.texts("avoidNodes", request.rules().avoidNodes());
        out.texts("avoidLinks", request.rules().avoidLinks());
        out.real("maxKm", request.rules().maxKm());
        out.real("maxLatencyMs", request.rules().maxLatencyMs());
        out.whole("maxRegenerators", request.rules().maxRegenerators());
        PinJson.write(out, request.pin(), request.segments());
        out.flag("toBuild", request.toBuild(), false);
        out.flag("movable", request.movable(), false);
        out.decimal("spareGbps", request.spareGbps());
        out.object("protection", request.protection(), RequestJson::writeProtection);
        out.flag("restoration", request.restoration(), false);
        writeYears(out, request.years());
        out.real("availabilityTargetPercent", request.availabilityTargetPercent());
        out.textsByName("tags", request.tags());
        if (!request.clients().isEmpty()) {
            out.objects("clients", request.clients(), (inner, client) -> {
                inner.text("id", client.id());
                inner.decimal("gbps", client.gbps());
                inner.textsByName("tags", client.tags());
            });
        }
    }

    static Disjointness readDisjoint(JsonObject object) {
        return object.choice("disjoint", Disjointness.values(), Disjointness::id, Disjointness.LINK);
    }

    private static Demand readDemand(JsonObject request) {
        Demand.Width width = new Demand.Width(
                request.whole("minSlots", 1),
                request.whole("maxSlots", 1),
                request.whole("stepSlots", 1),
                request.decimal("profitPerSlot", BigDecimal.ONE),
                request.realOrNull("minGsnrDb"));
        BigDecimal gbps = request.decimalOrNull("gbps");
        BigDecimal minGbps = request.decimal("minGbps", gbps == null ? BigDecimal.ZERO : gbps);
        BigDecimal maxGbps = request.decimal("maxGbps", gbps == null ? BigDecimal.ONE : gbps);
        BigDecimal profitPerGbps = request.decimal("profitPerGbps", BigDecimal.ONE);
        String mode = request.textOrNull("mode");
        String rateField = firstPresent(request, RATE_FIELDS);
        if (rateField.isEmpty()) {
            request.required("maxSlots");
            return width;
        }
        String widthField = firstPresent(request, WIDTH_FIELDS);
        if (!widthField.isEmpty()) {
            request.fault(
                    rateField,
                    "The request has both " + widthField + " and " + rateField + ". Ask for slots or for Gb/s.");
        } else if (!request.has("gbps")) {
            request.required(request.has("minGbps") || request.has("maxGbps") ? "maxGbps" : "gbps");
        } else if (request.has("minGbps") || request.has("maxGbps")) {
            request.fault("gbps", "The request has both a rate and a range. Give gbps, or minGbps and maxGbps.");
        }
        return new Demand.Rate(minGbps, maxGbps, profitPerGbps, mode);
    }

    private static String firstPresent(JsonObject request, List<String> keys) {
        for (String key : keys) {
            if (request.has(key)) {
                return key;
            }
        }
        return "";
    }

    private static void writeDemand(JsonOutput out, Demand demand) throws IOException {
        if (demand instanceof Demand.Width width) {
            out.whole("minSlots", width.minSlots() == 1 ? null : width.minSlots());
            out.whole("maxSlots", width.maxSlots());
            out.whole("stepSlots", width.stepSlots() == 1 ? null : width.stepSlots());
            out.decimal("profitPerSlot", width.profitPerSlot());
            out.real("minGsnrDb", width.minGsnrDb());
        } else if (demand instanceof Demand.Rate rate) {
            boolean range = rate.minGbps().compareTo(rate.maxGbps()) != 0;
            out.decimal("minGbps", range ? rate.minGbps() : null);
            out.decimal(range ? "maxGbps" : "gbps", rate.maxGbps());
            out.decimal("profitPerGbps", rate.profitPerGbps());
            out.text("mode", rate.mode());
        }
    }

    private static RouteRules readRules(JsonObject request) {
        RouteRules rules = new RouteRules(
                request.texts("via"),
                request.texts("avoidNodes"),
                request.texts("avoidLinks"),
                request.realOrNull("maxKm"),
                request.wholeOrNull("maxRegenerators"),
                request.realOrNull("maxLatencyMs"));
        return rules.equals(RouteRules.NONE) ? RouteRules.NONE : rules;
    }

    private static Protection readProtection(JsonObject protection) {
        PinJson leg = PinJson.read(protection);
        return new Protection(
                readDisjoint(protection),
                leg.route(),
                leg.pin(),
                protection.flag("sameFrequency", false),
                leg.segments());
    }

    private static void writeProtection(JsonOutput out, Protection protection) throws IOException {
        out.text("disjoint", protection.disjoint().id());
        out.texts("route", protection.route());
        out.flag("sameFrequency", protection.sameFrequency(), false);
        PinJson.write(out, protection.pin(), protection.segments());
    }
}
