package flexgrid.physics;

import flexgrid.model.AmplifierType;
import flexgrid.model.FrequencyBand;
import flexgrid.model.Line;
import flexgrid.model.PowerTarget;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One direction of a link with all its spans and amplifiers, and what they add up to whatever the load. */
public final class DesignedLine {
    /**
     * How channels enter a line.
     *
     * @param levelled whether a ROADM holds them at the target, each with its mode's offset. If not, they are as they were sent.
     */
    record Entry(PowerTarget target, boolean levelled) {}

    private final Line given;
    private final List<Stage> stages;
    private final Entry entry;
    private final List<String> caveats;
    private final List<Double> addedAtKm;
    private final Passband passband;
    private final List<Stage.Fibre> slopedFibres;
    private final double flatDispersionPsPerNm;
    private final double pmdSquaredPs;
    private final double pdlSquaredDb;

    /** It passes no more than {@code within}, whatever its amplifiers do. */
    DesignedLine(Line given, List<Stage> stages, Entry entry, List<Double> addedAtKm, Passband within) {
        this.given = given;
        this.addedAtKm = List.copyOf(addedAtKm);
        this.stages = List.copyOf(stages);
        this.entry = entry;
        Set<String> all = new LinkedHashSet<>(given.caveats());
        List<Stage.Fibre> sloped = new ArrayList<>();
        Passband passed = within;
        double dispersion = 0;
        double pmd = 0;
        double pdl = 0;
        for (Stage stage : stages) {
            if (stage instanceof Stage.Fibre fibre) {
                pmd += fibre.type().pmdPsPerSqrtKm() * fibre.type().pmdPsPerSqrtKm() * fibre.lengthKm();
                if (FibreModel.dispersionVaries(fibre.type())) {
                    sloped.add(fibre);
                } else {
                    dispersion += fibre.type().dispersionPsPerNmKm() * fibre.lengthKm();
                }
            } else if (stage instanceof Stage.Amplifier site) {
                List<FrequencyBand> bands = new ArrayList<>();
                double pmdPs = 0;
                double pdlDb = 0;
                for (Stage.Amplifier amplifier : site.eachBand()) {
                    AmplifierType type = amplifier.model().type();
                    bands.add(amplifier.model().band());
                    pmdPs = Math.max(pmdPs, type.pmdPs());
                    pdlDb = Math.max(pdlDb, type.pdlDb());
                    all.addAll(type.caveats());
                }
                passed = passed.intersection(new Passband(bands));
                pmd += pmdPs * pmdPs;
                pdl += pdlDb * pdlDb;
            }
        }
        caveats = List.copyOf(all);
        passband = passed;
        slopedFibres = List.copyOf(sloped);
        flatDispersionPsPerNm = dispersion;
        pmdSquaredPs = pmd;
        pdlSquaredDb = pdl;
    }

    /** The same equipment before the spans have aged. Each amplifier gains that much less, and so sends the same power. */
    DesignedLine atStartOfLife() {
        List<Stage> young = new ArrayList<>();
        double sparedDb = 0;
        for (Stage stage : stages) {
            if (stage instanceof Stage.Fibre fibre) {
                young.add(fibre.atStartOfLife());
                sparedDb += fibre.ageingDb();
            } else if (stage instanceof Stage.Amplifier amplifier) {
                young.add(amplifier.lowered(sparedDb));
                sparedDb = 0;
            } else {
                young.add(stage);
            }
        }
        return new DesignedLine(given, young, entry, addedAtKm, passband);
    }

    public List<Stage> stages() {
        return stages;
    }

    /** The power at which the ROADM before it sends. */
    public PowerTarget target() {
        return entry.target();
    }

    /** The power of one channel of a mode, if it reached the ROADM with enough. */
    double launchW(NeighbourLoad.Carrier carrier) {
        return Decibels.watts(Decibels.dbm(entry.target(), carrier.baudGBd(), carrier.spacingMHz())
                + (entry.levelled() ? carrier.offsetDb() : 0));
    }

    /** The measured or vendor's figure that replaces the model's; null if there is none. */
    public @Nullable Double gsnrDb() {
        return given.gsnrDb();
    }

    /** What makes the margins on it unknown; empty if they are known. */
    public List<String> unmodelled() {
        return given.gsnrDb() == null ? given.unmodelled() : List.of();
    }

    /** Whether it states the tilt of any amplifier. */
    boolean hasTilt() {
        return stages.stream()
                .anyMatch(stage -> stage instanceof Stage.Amplifier site
                        && site.eachBand().stream().anyMatch(amplifier -> amplifier.tiltDb() != null));
    }

    public List<String> caveats() {
        return caveats;
    }

    /** How far from the line's start each amplifier stands that the line does not list. */
    List<Double> addedAtKm() {
        return addedAtKm;
    }

    /** From the lowest frequency that all its amplifiers pass to the highest. */
    public FrequencyBand band() {
        return passband.extent();
    }

    Passband passband() {
        return passband;
    }

    boolean dispersionVaries() {
        return !slopedFibres.isEmpty();
    }

    double dispersionPsPerNm(double hz) {
        double sum = flatDispersionPsPerNm;
        for (int i = 0; i < slopedFibres.size(); i++) {
            sum += FibreModel.dispersionPsPerNmKm(slopedFibres.get(i).type(), hz)
                    * slopedFibres.get(i).lengthKm();
        }
        return sum;
    }

    public double pmdSquaredPs() {
        return pmdSquaredPs;
    }

    public double pdlSquaredDb() {
        return pdlSquaredDb;
    }
}
