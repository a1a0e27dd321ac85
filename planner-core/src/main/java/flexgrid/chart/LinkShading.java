package flexgrid.chart;

import flexgrid.model.LinkUse;
import flexgrid.model.Segment;
import flexgrid.optics.Margins;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * What the colour and thickness of the map's links stand for.
 *
 * @param shares from 0 to 1, by link id; a link with none is grey
 * @param low the legend's words before the scale
 * @param high the legend's words after it
 */
public record LinkShading(Map<String, Double> shares, String low, String high) {
    public static final LinkShading NONE = new LinkShading(Map.of(), "", "");

    private static final int AMPLE_MARGIN_DB = 6;
    static final String AMPLE_MARGIN = AMPLE_MARGIN_DB + " dB or more";
    static final String NO_MARGIN = "0 dB";

    /** The share of each link's slots that are lit, in its fuller direction. */
    public static LinkShading byUse(SpectrumChart chart) {
        Map<String, Double> shares = new HashMap<>();
        for (int row = 0; row < chart.rows().size(); row++) {
            shares.merge(chart.rows().get(row).link().id(), chart.use(row), Math::max);
        }
        return chart.tiles().isEmpty() ? NONE : new LinkShading(shares, "Used 0%", "100%");
    }

    public static LinkShading byPrice(List<LinkUse> links) {
        double most = links.stream().mapToDouble(LinkUse::pricePerSlot).max().orElse(0);
        return of(links, use -> most > 0 ? use.pricePerSlot() / most : 0, "Slot price 0", Captions.number(most, 2));
    }

    public static LinkShading byFragmentation(List<LinkUse> links) {
        return of(links, LinkUse::fragmentation, "Fragmentation 0%", "100%");
    }

    /** The least known margin of the legs on each link. */
    public static LinkShading byMargin(SpectrumChart chart) {
        Map<String, Double> shares = new HashMap<>();
        for (Tile tile : chart.tiles()) {
            Segment segment = tile.routed().segment();
            Margins.of(segment)
                    .filter(db -> !db.isNaN())
                    .ifPresent(db -> segment.route().forEach(link -> shares.merge(link, db, Math::min)));
        }
        shares.replaceAll((link, marginDb) -> tightness(marginDb));
        return new LinkShading(shares, "Least margin " + AMPLE_MARGIN, NO_MARGIN);
    }

    /** From 0 for an ample margin to 1 for none, so that the tightest stand out. */
    static double tightness(double marginDb) {
        return Math.max(0, Math.min(1, 1 - marginDb / AMPLE_MARGIN_DB));
    }

    private static LinkShading of(List<LinkUse> links, ToDoubleFunction<LinkUse> share, String low, String high) {
        Map<String, Double> shares = new HashMap<>();
        links.forEach(use -> shares.put(use.link(), share.applyAsDouble(use)));
        return new LinkShading(shares, low, high);
    }
}
