package flexgrid.model;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A kind of amplifier. docs/schemas/scenario.schema.json explains the noise models.
 *
 * @param maxGainDb the highest gain that is still flat
 * @param maxPowerDbm the output of all channels together
 * @param band what it passes; null for the whole of the scenario's band
 * @param automatic whether the design may choose it
 * @param automaticAttenuator whether the design may raise its gain, and take that back in an attenuator after it
 * @param raman whether it has a Raman stage, and so must follow a fibre of low loss
 * @param caveats what the real amplifier has and these figures do not describe; each is shown beside the margin
 * @param part the id of its amplifier among the scenario's parts; null for the first
 */
public record AmplifierType(
        String name,
        double minGainDb,
        double maxGainDb,
        double maxPowerDbm,
        Noise noise,
        @Nullable FrequencyBand band,
        Ripple ripple,
        double pmdPs,
        double pdlDb,
        boolean automatic,
        boolean automaticAttenuator,
        boolean raman,
        List<String> caveats,
        @Nullable String part) {
    /** The types of a scenario that lists none. */
    public static final List<AmplifierType> DEFAULTS = List.of(
            of("low-gain", 8, 16, 23, Noise.variableGain(6.5, 11)),
            of("medium-gain", 15, 26, 23, Noise.variableGain(6, 10)),
            of("high-gain", 25, 35, 21, Noise.variableGain(5.5, 7)));

    public AmplifierType {
        caveats = List.copyOf(caveats);
    }

    /** A type that names no part. */
    public AmplifierType(
            String name,
            double minGainDb,
            double maxGainDb,
            double maxPowerDbm,
            Noise noise,
            @Nullable FrequencyBand band,
            Ripple ripple,
            double pmdPs,
            double pdlDb,
            boolean automatic,
            boolean automaticAttenuator,
            boolean raman,
            List<String> caveats) {
        this(
                name,
                minGainDb,
                maxGainDb,
                maxPowerDbm,
                noise,
                band,
                ripple,
                pmdPs,
                pdlDb,
                automatic,
                automaticAttenuator,
                raman,
                caveats,
                null);
    }

    /** A flat amplifier for the whole band, which the design may choose. */
    public static AmplifierType of(String name, double minGainDb, double maxGainDb, double maxPowerDbm, Noise noise) {
        return new AmplifierType(
                name, minGainDb, maxGainDb, maxPowerDbm, noise, null, Ripple.NONE, 0, 0, true, false, false, List.of());
    }

    /** How the noise figure follows from the figures of a {@link Noise}. A polynomial starts with its highest power. */
    public enum NoiseModel {
        /** Two figures: the noise figure at the highest gain, and that at the lowest. */
        VARIABLE_GAIN("variable-gain"),
        /** One figure: the noise figure. */
        FIXED("fixed"),
        /** A polynomial that gives the noise figure from the gain less the highest gain. */
        BY_GAIN("by-gain"),
        /** A polynomial that gives the OSNR of this amplifier alone from its input in dBm per 50 GHz. */
        OPENROADM("openroadm"),
        /** No figures: OpenROADM's mask for a preamplifier. */
        OPENROADM_PREAMP("openroadm-preamp"),
        /** No figures: its noise is counted elsewhere, as that of OpenROADM's booster is. */
        NONE("none"),
        /** No figures, but two stages. The first runs at its highest gain. */
        TWO_STAGE("two-stage");

        private final String id;

        NoiseModel(String id) {
            this.id = id;
        }

        /** The name in files. */
        public String id() {
            return id;
        }
    }

    /**
     * An amplifier's noise.
     *
     * @param stages the names of two other types, for a two-stage amplifier; otherwise empty
     */
    public record Noise(NoiseModel model, List<Double> figures, List<String> stages) {
        public Noise {
            figures = List.copyOf(figures);
            stages = List.copyOf(stages);
        }

        public static Noise variableGain(double atHighestGainDb, double atLowestGainDb) {
            return new Noise(NoiseModel.VARIABLE_GAIN, List.of(atHighestGainDb, atLowestGainDb), List.of());
        }

        public static Noise fixed(double noiseFigureDb) {
            return new Noise(NoiseModel.FIXED, List.of(noiseFigureDb), List.of());
        }
    }

    /**
     * How an amplifier varies over its band. Each list is spread evenly from edge to edge, and is flat if it is empty.
     *
     * @param gainTilt the dynamic gain tilt: how much each frequency's gain moves when the mean gain is corrected
     */
    public record Ripple(List<Double> noiseDb, List<Double> gainDb, List<Double> gainTilt) {
        public static final Ripple NONE = new Ripple(List.of(), List.of(), List.of());

        public Ripple {
            noiseDb = List.copyOf(noiseDb);
            gainDb = List.copyOf(gainDb);
            gainTilt = List.copyOf(gainTilt);
        }
    }

    public AmplifierType withName(String value) {
        return with(copy -> copy.name = value);
    }

    public AmplifierType withBand(@Nullable FrequencyBand value) {
        return with(copy -> copy.band = value);
    }

    public AmplifierType withAutomatic(boolean value) {
        return with(copy -> copy.automatic = value);
    }

    public AmplifierType withAutomaticAttenuator(boolean value) {
        return with(copy -> copy.automaticAttenuator = value);
    }

    public AmplifierType withRaman(boolean value) {
        return with(copy -> copy.raman = value);
    }

    public AmplifierType withMinGainDb(double value) {
        return with(copy -> copy.minGainDb = value);
    }

    public AmplifierType withNoise(Noise value) {
        return with(copy -> copy.noise = value);
    }

    public AmplifierType withRipple(Ripple value) {
        return with(copy -> copy.ripple = value);
    }

    public AmplifierType withPmdPs(double value) {
        return with(copy -> copy.pmdPs = value);
    }

    public AmplifierType withPdlDb(double value) {
        return with(copy -> copy.pdlDb = value);
    }

    public AmplifierType withCaveats(List<String> value) {
        return with(copy -> copy.caveats = value);
    }

    public AmplifierType withMaxGainDb(double value) {
        return with(copy -> copy.maxGainDb = value);
    }

    public AmplifierType withMaxPowerDbm(double value) {
        return with(copy -> copy.maxPowerDbm = value);
    }

    public AmplifierType withPart(@Nullable String value) {
        return with(copy -> copy.part = value);
    }

    private AmplifierType with(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new AmplifierType(
                copy.name,
                copy.minGainDb,
                copy.maxGainDb,
                copy.maxPowerDbm,
                copy.noise,
                copy.band,
                copy.ripple,
                copy.pmdPs,
                copy.pdlDb,
                copy.automatic,
                copy.automaticAttenuator,
                copy.raman,
                copy.caveats,
                copy.part);
    }

    /** The components, while a with method changes some. */
    private final class Copy {
        String name = name();
        double minGainDb = minGainDb();
        double maxGainDb = maxGainDb();
        double maxPowerDbm = maxPowerDbm();
        Noise noise = noise();

        @Nullable
        FrequencyBand band = band();

        Ripple ripple = ripple();
        double pmdPs = pmdPs();
        double pdlDb = pdlDb();
        boolean automatic = automatic();
        boolean automaticAttenuator = automaticAttenuator();
        boolean raman = raman();
        List<String> caveats = caveats();

        @Nullable
        String part = part();
    }
}
