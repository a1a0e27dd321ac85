package flexgrid.physics;

import flexgrid.model.FrequencyBand;
import flexgrid.model.Grid;
import flexgrid.model.LineSystem;
import flexgrid.model.Mode;
import flexgrid.model.Signal;
import flexgrid.model.TuningRange;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The full load under which each mode is judged. Modes that send alike share their combs. */
public final class Loads {
    /** A load that is wider fills two bands. */
    static final long MAX_SINGLE_BAND_MHZ = 6_500_000;
    /** The closed form with Raman scattering holds up to this width. */
    private static final long MAX_LOAD_MHZ = 15_000_000;
    /** A transceiver that tunes over less cannot fill a fibre, so its neighbours are taken to fill the band. */
    private static final long MIN_OWN_RANGE_MHZ = 2_000_000;

    private record Key(
            FrequencyBand range, NeighbourLoad.Carrier own, List<NeighbourLoad.Carrier> neighbours, Passband passed) {}

    private record ModeKey(Mode mode, List<NeighbourLoad.Carrier> neighbours) {}

    final LineNetwork network;
    private final boolean wideband;
    private final Map<Key, Comb> combs = new ConcurrentHashMap<>();
    private final Map<ModeKey, ModeQuality> qualities = new ConcurrentHashMap<>();

    private @Nullable Loads atStartOfLife;

    public Loads(LineNetwork network) {
        this.network = network;
        FrequencyBand loaded = network.loadedBand();
        wideband = loaded.widthMHz() > MAX_SINGLE_BAND_MHZ
                && IntStream.range(0, network.lineCount())
                        .anyMatch(line ->
                                network.line(line).band().intersection(loaded).widthMHz() > MAX_SINGLE_BAND_MHZ);
    }

    synchronized Loads atStartOfLife() {
        if (atStartOfLife == null) {
            atStartOfLife = new Loads(new LineNetwork(network.scenario(), true));
        }
        return atStartOfLife;
    }

    /** Those of some modes that may fill the band around another; none if each is judged among its own. */
    List<NeighbourLoad.Carrier> neighbours(List<Mode> modes) {
        return network.scenario().lineSystem().neighbours() == LineSystem.Neighbours.SAME_MODE
                ? List.of()
                : modes.stream()
                        .filter(mode -> mode.signal() != null)
                        .map(Loads::carrier)
                        .distinct()
                        .toList();
    }

    private static NeighbourLoad.Carrier carrier(Mode mode) {
        Signal signal = Objects.requireNonNull(mode.signal());
        return new NeighbourLoad.Carrier(signal.baudGBd(), mode.widthMHz(), signal.powerOffsetDb());
    }

    public boolean wideband() {
        return wideband;
    }

    /** As in GNPy, a comb's centres lie one spacing apart, from one spacing above this range's start up to its end. */
    public FrequencyBand range(Mode mode) {
        FrequencyBand loaded = network.loadedBand();
        TuningRange tuning = mode.tuning();
        FrequencyBand own = new FrequencyBand(
                tuning.minMHz() == null ? loaded.minMHz() : tuning.minMHz(),
                tuning.maxMHz() == null ? loaded.maxMHz() : tuning.maxMHz());
        return wideband || own.widthMHz() < MIN_OWN_RANGE_MHZ ? loaded : own;
    }

    ModeQuality quality(Mode mode, List<NeighbourLoad.Carrier> neighbours) {
        return qualities.computeIfAbsent(new ModeKey(mode, neighbours), key -> new ModeQuality(this, neighbours, mode));
    }

    /** The channels that lie wholly within what some amplifiers pass. */
    Comb comb(Mode mode, List<NeighbourLoad.Carrier> neighbours, Passband passed) {
        return combs.computeIfAbsent(new Key(range(mode), carrier(mode), neighbours, passed), this::make);
    }

    /** At most how many pairs of channels disturb each other in a span, over the full loads of some modes that have signals. */
    public long channelPairs(List<Mode> modes) {
        List<NeighbourLoad.Carrier> neighbours = neighbours(modes);
        long loads = neighbours.isEmpty()
                ? 1
                : IntStream.range(0, network.lineCount())
                        .mapToObj(line -> Objects.requireNonNullElse(
                                        network.given(line).target(),
                                        network.firstRoadm(line).target())
                                .per())
                        .distinct()
                        .mapToLong(per -> NeighbourLoad.count(neighbours, per))
                        .max()
                        .orElse(1);
        return loads
                * modes.stream()
                        .map(mode -> new Key(range(mode), carrier(mode), List.of(), Passband.ALL))
                        .distinct()
                        .mapToLong(key -> Math.min(key.range().widthMHz(), MAX_LOAD_MHZ)
                                / key.own().spacingMHz())
                        .map(channels -> channels * channels)
                        .sum();
    }

    private Comb make(Key key) {
        int spacing = key.own().spacingMHz();
        long start = key.range().minMHz() - (wideband ? spacing / 2 : 0);
        Grid grid = network.scenario().grid();
        double[] centresHz = LongStream.rangeClosed(1, (key.range().maxMHz() - start) / spacing)
                .map(channel -> start + channel * spacing)
                .filter(centre -> key.passed().holds(centre, spacing))
                .filter(centre -> !wideband
                        || grid.gaps().stream()
                                .noneMatch(gap -> 2 * centre + spacing > 2 * grid.edgeMHz(gap.firstSlot())
                                        && 2 * centre - spacing < 2 * grid.edgeMHz(gap.endSlot())))
                .limit(MAX_LOAD_MHZ / spacing)
                .mapToDouble(centre -> centre * 1e6)
                .toArray();
        return new Comb(network, centresHz, key.own(), key.neighbours(), wideband);
    }

    /** Whether a channel of a comb counts for a mode's margin. Of two bands, a mode is judged only where it tunes. */
    boolean judges(Mode mode, double centreHz) {
        TuningRange tuning = mode.tuning();
        return !wideband
                || ((tuning.minMHz() == null || centreHz >= 1e6 * (tuning.minMHz() - mode.widthMHz()))
                        && (tuning.maxMHz() == null || centreHz <= 1e6 * (tuning.maxMHz() + mode.widthMHz())));
    }
}
