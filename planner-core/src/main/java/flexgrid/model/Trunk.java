package flexgrid.model;

import java.math.BigDecimal;

/** A two-way lightpath of one carrier that the planner made for services. Its lightpath has its id as the request. */
public record Trunk(String id, String from, String to, BigDecimal gbps) {
    public Trunk {
        gbps = Decimals.plain(gbps);
    }

    /** The request that its lightpath serves. A plan's profit leaves it out. */
    public Request toRequest() {
        return Request.of(id, from, to, new Demand.Rate(gbps, gbps, BigDecimal.ONE, null))
                .withRequired(true);
    }
}
