package flexgrid.solver.problem;

import flexgrid.model.Node;
import flexgrid.model.Reason;

/**
 * A kind of equipment of which a node may have only so many. The searches, the bounds, the reasons and the load simulation
 * know it only through this type.
 */
public enum CountedResource {
    /** One for each carrier: the more of those that arrive at a site and those that leave it. */
    REGENERATORS("regenerator", Reason.Cause.REGENERATORS) {
        /** No candidate is regenerated at a node that has none, so that needs no count. */
        @Override
        int limit(Node node) {
            return node.regenerators() == 0 ? Node.UNLIMITED : node.regenerators();
        }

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
    };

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

    /** How many a node has, or {@link Node#UNLIMITED}. */
    abstract int limit(Node node);

    /** How many a candidate takes at a node where one of its segments starts or ends. It must not fall as the level rises. */
    public abstract int units(Candidate candidate, int level, int node);
}
