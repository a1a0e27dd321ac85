package flexgrid.model;

import java.util.List;

/**
 * What was lit when a plan was made on top of it. Its equipment counts as installed.
 *
 * @param lightpaths those of the earlier plan, and the live channels on their pins
 * @param clients the trunks of the earlier plan, and the paths of its services
 * @param restorations its cuts, whose spare regenerators and links are installed too
 */
public record EarlierPlan(List<Lightpath> lightpaths, ClientPlan clients, List<CutPlan> restorations) {
    public EarlierPlan {
        lightpaths = lightpaths.stream()
                .map(lightpath -> lightpath.withNarrowed(null))
                .toList();
        clients = new ClientPlan(clients.trunks(), clients.services(), List.of());
        restorations = restorations.stream()
                .map(cut -> new CutPlan(cut.cut(), cut.lightpaths(), List.of()))
                .toList();
    }

    /** One with no restoration. */
    public EarlierPlan(List<Lightpath> lightpaths, ClientPlan clients) {
        this(lightpaths, clients, List.of());
    }
}
