package flexgrid.io.exchange;

import flexgrid.io.draft.Catalogue;
import flexgrid.io.draft.Draft;
import flexgrid.io.draft.DraftRequest;
import flexgrid.io.draft.ImportStep;
import flexgrid.io.draft.ImportStep.Phase;
import flexgrid.io.json.PlanJson;
import flexgrid.model.InputException;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.Trunk;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A plan of the planner's own, whose lightpaths become live channels. A trunk keeps what its services leave as spare capacity. */
final class PlanFormat implements ImportFormat {
    @Override
    public String name() {
        return "plans";
    }

    @Override
    public List<String> extensions() {
        return List.of("json");
    }

    @Override
    public Optional<Reading> read(FileContent file) {
        return file.declaredFormat().startsWith("flexgrid-plan/")
                ? Optional.of(Reading.of("plan", List.of(step(PlanJson.parse(file.text())))))
                : Optional.empty();
    }

    private static ImportStep step(Plan plan) {
        return new ImportStep(Phase.CHANNELS, draft -> {
            if (draft.requests().size() + draft.services().catalogue().size() == 0
                    && !plan.lightpaths().isEmpty()) {
                throw new InputException("", "A plan only pins the requests of its scenario. Import the two together.");
            }
            for (Trunk trunk : plan.clients().trunks()) {
                String place = "trunk " + trunk.id();
                draft.log()
                        .attempt(
                                place,
                                () -> draft.requests()
                                        .add(
                                                trunk.id(),
                                                DraftRequest.free(
                                                        trunk.toRequest().withSpareGbps(trunk.gbps())),
                                                place));
            }
            for (Lightpath lightpath : plan.lightpaths()) {
                String place = "lightpath " + lightpath.request();
                draft.log().attempt(place, () -> {
                    Request request = draft.requests()
                            .get(draft.requests().require(lightpath.request()))
                            .request();
                    draft.requests()
                            .put(request.id(), DraftRequest.on(draft.grid(), request.pinnedTo(lightpath)), place);
                });
            }
            plan.clients()
                    .services()
                    .forEach(path -> draft.log().attempt("service " + path.service(), () -> load(path, draft)));
            draft.log().read("A plan: " + Words.count(plan.lightpaths().size(), "lightpath") + ", as live channels.");
        });
    }

    /** Takes a service's rate from the spare capacity of each channel that it rides. */
    private static void load(ServicePath path, Draft draft) {
        Catalogue<Service> services = draft.services().catalogue();
        Service service = services.get(services.require(path.service()));
        for (String id : path.paths().stream()
                .flatMap(List::stream)
                .map(draft.requests()::require)
                .toList()) {
            DraftRequest channel = draft.requests().get(id);
            BigDecimal spare = Objects.requireNonNullElse(channel.request().spareGbps(), BigDecimal.ZERO)
                    .subtract(service.gbps());
            if (spare.signum() < 0) {
                throw new InputException(
                        "",
                        Suggestions.quoted(id)
                                + " has no room for it. Import the plan with the scenario that it was made for.");
            }
            draft.requests()
                    .update(
                            id,
                            old -> new DraftRequest(old.request().withSpareGbps(spare), old.pin(), old.backupPin()));
            draft.services().putOn(id, List.of(service.id()));
        }
    }
}
