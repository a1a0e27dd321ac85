package flexgrid.physics;

import flexgrid.model.AmplifierType;
import flexgrid.model.FrequencyBand;
import flexgrid.model.PowerTarget;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One direction of a link with all its spans and amplifiers, and what they add up to whatever the load. */
public final class DesignedLine {
    private final List<Stage> stages;
    private final PowerTarget target;
    private final List<String> caveats;
    private final List<Double> addedAtKm;
    private final FrequencyBand band;
    private final List<Stage.Fibre> slopedFibres;
    private final double flatDispersionPsPerNm;
    private final double pmdSquaredPs;
    private final double pdlSquaredDb;

    DesignedLine(List<Stage> stages, PowerTarget target, List<String> ownCaveats, List<Double> addedAtKm) {
        this.addedAtKm = List.copyOf(addedAtKm);
        this.stages = List.copyOf(stages);
        this.target = target;
        Set<String> all = new LinkedHashSet<>(ownCaveats);
        List<Stage.Fibre> sloped = new ArrayList<>();
        FrequencyBand passed = LineNetwork.ALL_FREQUENCIES;
        double dispersion = 0;
        double pmd = 0;
        double pdl = 0;
        for (Stage stage : stages) {
            if (stage instanceof Stage.Fibre fibre) {
                pmd += fibre.type().pmdPsPerSqrtKm() * fibre.type().pmdPsPerSqrtKm() * fibre.lengthKm();
                if (fibre.type().slopePsPerNm2Km() == null) {
                    dispersion += fibre.type().dispersionPsPerNmKm() * fibre.lengthKm();
                } else {
                    sloped.add(fibre);
                }
            } else if (stage instanceof Stage.Amplifier amplifier) {
                AmplifierType type = amplifier.model().type();
                passed = passed.intersection(amplifier.model().band());
                pmd += type.pmdPs() * type.pmdPs();
                pdl += type.pdlDb() * type.pdlDb();
                all.addAll(type.caveats());
            }
        }
        caveats = List.copyOf(all);
        band = passed;
        slopedFibres = List.copyOf(sloped);
        flatDispersionPsPerNm = dispersion;
        pmdSquaredPs = pmd;
        pdlSquaredDb = pdl;
    }

    public List<Stage> stages() {
        return stages;
    }

    /** The power at which the ROADM before it sends. */
    public PowerTarget target() {
        return target;
    }

    public List<String> caveats() {
        return caveats;
    }

    /** How far from the line's start each amplifier stands that the line does not list. */
    List<Double> addedAtKm() {
        return addedAtKm;
    }

    /** What all its amplifiers pass. */
    public FrequencyBand band() {
        return band;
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

    double pmdSquaredPs() {
        return pmdSquaredPs;
    }

    double pdlSquaredDb() {
        return pdlSquaredDb;
    }
}
