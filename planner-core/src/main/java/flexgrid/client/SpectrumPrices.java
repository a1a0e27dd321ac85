package flexgrid.client;

import flexgrid.model.LinkUse;
import flexgrid.routing.Network;
import java.util.stream.DoubleStream;

/** What a trunk is charged for a slot on each link. It is nothing until some trunk finds no spectrum. */
final class SpectrumPrices {
    /** A link that more than this share of is wanted gets dearer, by that many carriers' cost for each share over it. */
    private static final double CROWDED = 0.85;

    private static final double PRICE_STEP = 0.5;

    private final Network network;
    private final double[] perSlot;
    private final double carrierCostPerSlot;

    SpectrumPrices(ClientProblem problem) {
        network = problem.network;
        perSlot = new double[network.links()];
        carrierCostPerSlot = problem.scenario.usableModes().stream()
                .mapToDouble(mode -> Math.max(TrunkOptions.cost(mode), 1e-6)
                        / problem.scenario.grid().slotsFor(mode.widthMHz()))
                .min()
                .orElse(1);
    }

    boolean any() {
        return DoubleStream.of(perSlot).anyMatch(price -> price > 0);
    }

    /** By the links' numbers, as they are now. */
    double[] perSlot() {
        return perSlot.clone();
    }

    /** Moves each link's price by how much of it the lit and the blocked trunks want. */
    void adjust(Groomed lit) {
        for (LinkUse use : lit.optical().links()) {
            int link = network.link(use.link());
            boolean blocks = lit.wantedSlots()[link] > 0;
            double wanted = (double) (use.usedSlots() + lit.wantedSlots()[link])
                    / Math.max(1, use.usedSlots() + use.freeSlots());
            double excess = Math.min(1, wanted - CROWDED) + (blocks ? 1 - CROWDED : 0);
            perSlot[link] = Math.max(0, perSlot[link] + (PRICE_STEP * carrierCostPerSlot + perSlot[link]) * excess)
                    + (blocks ? 1e-3 * carrierCostPerSlot : 0);
        }
    }
}
