package flexgrid.physics;

import flexgrid.model.DesignRules;
import flexgrid.model.Mode;
import flexgrid.model.Quality;
import flexgrid.model.Scenario;
import java.lang.ref.SoftReference;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The signal quality of a scenario's modes on its routes. It works out each line once. Any number of threads may use one. */
public final class SignalQuality {
    public static final String WIDEBAND_CAVEAT = "C+L, if the amplifiers level the tilt of each span";
    /** A line of C+L that leaves more between its strongest and its weakest channel does not level the tilt. */
    private static final double MAX_TILT_DB = 2;

    /** The latest lines, which the plan's validation and the cases of a study would all work out again. */
    private static volatile SoftReference<Loads> latest = new SoftReference<>(null);

    private final LineNetwork network;
    private final Loads loads;
    private final List<NeighbourLoad.Carrier> neighbours;
    private final Map<String, ModeQuality> modes = new ConcurrentHashMap<>();
    private final Map<String, ModeQuality> modesAtStartOfLife = new ConcurrentHashMap<>();

    public SignalQuality(Scenario scenario) {
        loads = loadsOf(scenario);
        network = loads.network;
        neighbours = loads.neighbours(scenario.modes());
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
        return modes.computeIfAbsent(mode.name(), name -> loads.quality(mode, neighbours));
    }

    /** The worst over the legs of a lightpath, and over the directions that it lights. */
    public Verdict verdict(Mode mode, List<int[]> legs, boolean oneWay) {
        return verdict(of(mode), legs, oneWay);
    }

    private static Verdict verdict(ModeQuality quality, List<int[]> legs, boolean oneWay) {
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
        Set<String> unmodelled = new LinkedHashSet<>();
        for (int[] leg : legs) {
            for (int there : leg) {
                for (int line : oneWay ? new int[] {there} : new int[] {there, LineNetwork.opposite(there)}) {
                    String link = network.link(line).id();
                    DesignedLine designed = network.line(line);
                    caveats.addAll(designed.caveats());
                    designed.unmodelled().forEach(what -> unmodelled.add(what + " on " + link));
                    if (loads.wideband()
                            && designed.gsnrDb() == null
                            && of(worst.mode()).tiltDb(line) > MAX_TILT_DB) {
                        caveats.add(link + " does not level the tilt of C+L");
                    }
                }
            }
        }
        if (worst.isUnknown()) {
            return new Quality(null, null, List.copyOf(caveats), List.copyOf(unmodelled), null);
        }
        return new Quality(
                finite(Decibels.rounded(worst.gsnrDb())),
                finite(worst.marginDb()),
                List.copyOf(caveats),
                List.of(),
                unmodelled.isEmpty() ? startMarginDb(worst.mode(), legs, oneWay) : null);
    }

    private @Nullable Double startMarginDb(Mode mode, List<int[]> legs, boolean oneWay) {
        DesignRules rules = network.scenario().lineSystem().design();
        if (rules.ageingDb() == 0 && rules.ageingDbPerKm() == 0) {
            return null;
        }
        ModeQuality young = modesAtStartOfLife.computeIfAbsent(
                mode.name(), name -> new ModeQuality(loads.atStartOfLife(), neighbours, mode));
        return finite(verdict(young, legs, oneWay).marginDb());
    }

    private static @Nullable Double finite(double db) {
        return Double.isFinite(db) ? db : null;
    }
}
