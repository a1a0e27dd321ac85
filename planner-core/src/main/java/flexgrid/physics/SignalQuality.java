package flexgrid.physics;

import flexgrid.model.Mode;
import flexgrid.model.Quality;
import flexgrid.model.Scenario;
import java.lang.ref.SoftReference;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The signal quality of a scenario's modes on its routes. It works out each line once. Any number of threads may use one. */
public final class SignalQuality {
    public static final String WIDEBAND_CAVEAT = "C+L by a closed form that has not been held against GNPy";

    /** The latest lines, which the plan's validation and the cases of a study would all work out again. */
    private static volatile SoftReference<Loads> latest = new SoftReference<>(null);

    private final LineNetwork network;
    private final Loads loads;
    private final Map<String, ModeQuality> modes = new ConcurrentHashMap<>();

    public SignalQuality(Scenario scenario) {
        loads = loadsOf(scenario);
        network = loads.network;
    }

    private static Loads loadsOf(Scenario scenario) {
        Loads known = latest.get();
        if (known == null || !known.network.hasLinesOf(scenario)) {
            known = new Loads(new LineNetwork(scenario));
            latest = new SoftReference<>(known);
        }
        return known;
    }

    public Loads loads() {
        return loads;
    }

    public LineNetwork network() {
        return network;
    }

    /** For one of the scenario's modes that has a {@link Signal}. */
    public ModeQuality of(Mode mode) {
        return modes.computeIfAbsent(
                mode.name(), name -> new ModeQuality(network, loads, mode, Objects.requireNonNull(mode.signal())));
    }

    /** The worst over the legs of a lightpath, and over the directions that it lights. */
    public Verdict verdict(Mode mode, List<int[]> legs, boolean oneWay) {
        ModeQuality quality = of(mode);
        Verdict worst = quality.on(legs.get(0), oneWay);
        for (int leg = 1; leg < legs.size(); leg++) {
            worst = worst.orWorse(quality.on(legs.get(leg), oneWay));
        }
        return worst;
    }

    /** The verdict on some legs as a plan states it. */
    public Quality quality(Verdict worst, List<int[]> legs, boolean oneWay) {
        Set<String> caveats =
                new LinkedHashSet<>(network.scenario().lineSystem().caveats());
        if (loads.wideband()) {
            caveats.add(WIDEBAND_CAVEAT);
        }
        for (int[] leg : legs) {
            for (int line : leg) {
                caveats.addAll(network.line(line).caveats());
                caveats.addAll(
                        oneWay
                                ? List.of()
                                : network.line(LineNetwork.opposite(line)).caveats());
            }
        }
        return new Quality(
                Double.isFinite(worst.gsnrDb()) ? Decibels.rounded(worst.gsnrDb()) : null,
                Double.isFinite(worst.marginDb()) ? worst.marginDb() : null,
                List.copyOf(caveats));
    }
}
