package flexgrid.restoration;

import flexgrid.model.Block;
import flexgrid.model.Grid;
import flexgrid.model.Lightpath;
import flexgrid.model.Segment;
import flexgrid.model.SlotRange;
import flexgrid.model.Transmission;
import flexgrid.optics.ModeSelector;
import flexgrid.optics.WidthOptions;
import flexgrid.routing.RoutePair;
import flexgrid.solver.engine.Lightpaths;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the legs of a channel into its lightpath, with the margin of each segment. */
final class LegWriter {
    private LegWriter() {}

    static Lightpath lightpath(Grid grid, ModeSelector modes, Channel channel, List<LitLeg> legs) {
        BigDecimal gbps = channel.carried(channel.legs);
        return Lightpaths.of(
                channel.request.id(),
                legs.stream()
                        .map(leg -> segments(grid, leg, part -> {
                            Card card = part.card();
                            return card.mode() == null
                                    ? null
                                    : modes.transmission(
                                                    channel.request,
                                                    new WidthOptions.WidthOption(
                                                            card.slots(),
                                                            0,
                                                            card.mode(),
                                                            card.carriers(),
                                                            card.slots() / card.carriers(),
                                                            null),
                                                    new RoutePair(part.route(), null))
                                            .withGbps(gbps);
                        }))
                        .toList());
    }

    static List<Segment> segments(Grid grid, LitLeg leg, Function<LegRoute.Part, @Nullable Transmission> sent) {
        List<LegRoute.Part> parts = leg.way().parts();
        return IntStream.range(0, parts.size())
                .mapToObj(i -> new Segment(
                        parts.get(i).route().linkIds(),
                        blocks(grid, leg.blocks().get(i)),
                        sent.apply(parts.get(i))))
                .toList();
    }

    static List<Block> blocks(Grid grid, List<SlotRange> ranges) {
        return ranges.stream()
                .map(range -> grid.block(range.firstSlot(), range.slots()))
                .toList();
    }
}
