package flexgrid.io.json;

import flexgrid.limits.Limits;
import flexgrid.model.BlockedService;
import flexgrid.model.ClientPlan;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.SiteSwitch;
import flexgrid.model.Trunk;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/** Services and switches in a scenario file, and trunks and paths in a plan file. */
final class ClientJson {
    private ClientJson() {}

    static Service readService(JsonObject service) {
        return new Service(
                service.text("id"),
                service.sharedText("from"),
                service.sharedText("to"),
                service.decimal("gbps"),
                service.objectOrNull("protection", RequestJson::readDisjoint),
                service.wholeOrNull("maxSwitches"),
                service.realOrNull("maxLatencyMs"),
                service.textsByName("tags"),
                service.flag("restoration", false),
                service.realOrNull("availabilityTargetPercent"),
                RequestJson.readYears(service));
    }

    static void writeService(JsonOutput out, Service service) throws IOException {
        out.text("id", service.id());
        out.text("from", service.from());
        out.text("to", service.to());
        out.decimal("gbps", service.gbps());
        out.object("protection", service.protection(), (inner, disjoint) -> inner.text("disjoint", disjoint.id()));
        out.flag("restoration", service.restoration(), false);
        RequestJson.writeYears(out, service.years());
        out.real("availabilityTargetPercent", service.availabilityTargetPercent());
        out.whole("maxSwitches", service.maxSwitches());
        out.real("maxLatencyMs", service.maxLatencyMs());
        out.textsByName("tags", service.tags());
    }

    static SiteSwitch readSwitch(JsonObject object) {
        return new SiteSwitch(object.decimal("costPerGbps", BigDecimal.ZERO), object.decimalOrNull("maxGbps"));
    }

    static void writeSwitch(JsonOutput out, SiteSwitch siteSwitch) throws IOException {
        out.decimal("costPerGbps", siteSwitch.costPerGbps());
        out.decimal("maxGbps", siteSwitch.maxGbps());
    }

    /** The converter of a plan's three lists and its saving. */
    /** The prefix is the path of the object that holds the lists, with its dot. */
    static Function<JsonObject, ClientPlan> planReader(JsonInput input, String prefix) {
        List<Trunk> trunks = input.stream(
                prefix + "trunks",
                Limits.REQUESTS,
                trunk -> new Trunk(
                        trunk.text("id"), trunk.sharedText("from"), trunk.sharedText("to"), trunk.decimal("gbps")));
        List<ServicePath> paths = input.stream(
                prefix + "services",
                Limits.SERVICES,
                path -> new ServicePath(
                        path.text("service"), path.texts(path.required("trunks")), path.texts("backupTrunks")));
        List<BlockedService> blocked = input.stream(
                prefix + "blockedServices",
                Limits.SERVICES,
                entry -> new BlockedService(entry.text("service"), PlanJson.readReason(entry)));
        return top -> {
            List.of("trunks", "services", "blockedServices").forEach(top::streamed);
            return new ClientPlan(trunks, paths, blocked, top.decimalOrNull("groomingSaving"));
        };
    }

    static void writePlan(JsonOutput out, ClientPlan plan) throws IOException {
        if (plan.equals(ClientPlan.NONE)) {
            return;
        }
        out.decimal("groomingSaving", plan.saving());
        out.rows("trunks", plan.trunks(), (row, trunk) -> {
            row.text("id", trunk.id());
            row.text("from", trunk.from());
            row.text("to", trunk.to());
            row.decimal("gbps", trunk.gbps());
        });
        out.rows("services", plan.services(), (row, path) -> {
            row.text("service", path.service());
            row.texts("trunks", path.trunks());
            row.texts("backupTrunks", path.backupTrunks());
        });
        out.rows("blockedServices", plan.blocked(), (row, blocked) -> {
            row.text("service", blocked.service());
            PlanJson.writeReason(row, blocked.reason());
        });
    }
}
