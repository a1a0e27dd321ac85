package flexgrid.solver.problem;

import flexgrid.model.Reason;

/**
 * A kind of equipment of which a node may have only so many. The searches, the bounds, the reasons and the load simulation
 * know it only through this type. All but regenerators are a site's limits: here they have the units of a bound, and {@link SiteUse} has their exact count.
 */
public enum CountedResource {
    /** One for each carrier: the more of those that arrive at a site and those that leave it. */
    REGENERATORS("regenerator", Reason.Cause.REGENERATORS) {
        @Override
        public int units(Candidate candidate, int level, int node) {
            int carriers = 0;
            for (int segment = 1; segment < candidate.segments(); segment++) {
                if (segment != candidate.workingSegments()
                        && candidate.route(segment).node(0) == node) {
                    carriers += Math.max(
                            candidate.widths(segment - 1).carriers(level),
                            candidate.widths(segment).carriers(level));
                }
            }
            return carriers;
        }
    },
    PORTS("add/drop port", Reason.Cause.SITE),
    /** One for each lit link, whatever the lightpaths on it. So only {@link SiteUse} counts them, and they have no price. */
    DEGREES("degree", Reason.Cause.SITE),
    WATTS("watt", Reason.Cause.SITE),
    RACK_UNITS("rack unit", Reason.Cause.SITE);

    private final String noun;
    private final Reason.Cause cause;

    CountedResource(String noun, Reason.Cause cause) {
        this.noun = noun;
        this.cause = cause;
    }

    /** One unit, in the words of a reason. */
    public String noun() {
        return noun;
    }

    /** Why a request that lacks some is blocked. */
    public Reason.Cause cause() {
        return cause;
    }

    /** How many a candidate takes at a node where one of its segments starts or ends. It must not fall as the level rises. */
    public int units(Candidate candidate, int level, int node) {
        SiteCapacities sites = candidate.resources().sites();
        return candidate.isLive() ? 0 : sites.boundUnits(this, sites.parts().at(node, candidate, level));
    }
}
