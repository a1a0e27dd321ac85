package flexgrid.model;

import java.util.function.Consumer;

/**
 * How the spans and amplifiers of a link are completed. docs/reference/signal-quality.md has the steps.
 *
 * @param maxSpanKm a fibre of this length or more is cut into equal spans
 * @param minSpanLossDb a span that loses less gets an attenuator
 * @param ageingDb what each span will have lost more by the end of its life
 * @param launchDbm the power of a reference channel into a span of 20 dB
 * @param transmitDbm the power of a transmitter into its ROADM
 * @param minOffsetDb the launch power follows a span's loss by 0.3 dB a dB, in steps, from this offset to the next
 * @param referenceBaudGBd the symbol rate of the reference channels, for which gains and powers are set
 * @param referenceBand what the reference channels fill
 * @param referenceWithinAmplifiers whether they fill only the part of it that a link's named amplifiers pass
 * @param extendedGainDb how far above its flat range an amplifier may be run
 * @param ramanLossDbPerKm a Raman amplifier is chosen only after a fibre that loses less
 * @param ageingDbPerKm the same as {@code ageingDb} for each km of a span, such as for repairs
 */
public record DesignRules(
        double maxSpanKm,
        double minSpanLossDb,
        double connectorInDb,
        double connectorOutDb,
        double ageingDb,
        double launchDbm,
        double transmitDbm,
        double minOffsetDb,
        double maxOffsetDb,
        double offsetStepDb,
        double referenceBaudGBd,
        int referenceSpacingMHz,
        FrequencyBand referenceBand,
        boolean referenceWithinAmplifiers,
        double extendedGainDb,
        double ramanLossDbPerKm,
        double ageingDbPerKm) {
    public static final DesignRules DEFAULT = new DesignRules(
            100,
            10,
            0.25,
            0.25,
            0,
            0,
            0,
            -2,
            3,
            0.5,
            32,
            50_000,
            new FrequencyBand(191_300_000, 196_100_000),
            false,
            2.5,
            0.25);

    /** With no ageing by length. */
    public DesignRules(
            double maxSpanKm,
            double minSpanLossDb,
            double connectorInDb,
            double connectorOutDb,
            double ageingDb,
            double launchDbm,
            double transmitDbm,
            double minOffsetDb,
            double maxOffsetDb,
            double offsetStepDb,
            double referenceBaudGBd,
            int referenceSpacingMHz,
            FrequencyBand referenceBand,
            boolean referenceWithinAmplifiers,
            double extendedGainDb,
            double ramanLossDbPerKm) {
        this(
                maxSpanKm,
                minSpanLossDb,
                connectorInDb,
                connectorOutDb,
                ageingDb,
                launchDbm,
                transmitDbm,
                minOffsetDb,
                maxOffsetDb,
                offsetStepDb,
                referenceBaudGBd,
                referenceSpacingMHz,
                referenceBand,
                referenceWithinAmplifiers,
                extendedGainDb,
                ramanLossDbPerKm,
                0);
    }

    public DesignRules withMaxSpanKm(double value) {
        return with(copy -> copy.maxSpanKm = value);
    }

    public DesignRules withMinSpanLossDb(double value) {
        return with(copy -> copy.minSpanLossDb = value);
    }

    public DesignRules withConnectorInDb(double value) {
        return with(copy -> copy.connectorInDb = value);
    }

    public DesignRules withConnectorOutDb(double value) {
        return with(copy -> copy.connectorOutDb = value);
    }

    public DesignRules withAgeingDb(double value) {
        return with(copy -> copy.ageingDb = value);
    }

    public DesignRules withLaunchDbm(double value) {
        return with(copy -> copy.launchDbm = value);
    }

    public DesignRules withTransmitDbm(double value) {
        return with(copy -> copy.transmitDbm = value);
    }

    public DesignRules withMinOffsetDb(double value) {
        return with(copy -> copy.minOffsetDb = value);
    }

    public DesignRules withMaxOffsetDb(double value) {
        return with(copy -> copy.maxOffsetDb = value);
    }

    public DesignRules withOffsetStepDb(double value) {
        return with(copy -> copy.offsetStepDb = value);
    }

    public DesignRules withReferenceBaudGBd(double value) {
        return with(copy -> copy.referenceBaudGBd = value);
    }

    public DesignRules withReferenceSpacingMHz(int value) {
        return with(copy -> copy.referenceSpacingMHz = value);
    }

    public DesignRules withReferenceBand(FrequencyBand value) {
        return with(copy -> copy.referenceBand = value);
    }

    public DesignRules withReferenceWithinAmplifiers(boolean value) {
        return with(copy -> copy.referenceWithinAmplifiers = value);
    }

    public DesignRules withExtendedGainDb(double value) {
        return with(copy -> copy.extendedGainDb = value);
    }

    public DesignRules withRamanLossDbPerKm(double value) {
        return with(copy -> copy.ramanLossDbPerKm = value);
    }

    public DesignRules withAgeingDbPerKm(double value) {
        return with(copy -> copy.ageingDbPerKm = value);
    }

    private DesignRules with(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new DesignRules(
                copy.maxSpanKm,
                copy.minSpanLossDb,
                copy.connectorInDb,
                copy.connectorOutDb,
                copy.ageingDb,
                copy.launchDbm,
                copy.transmitDbm,
                copy.minOffsetDb,
                copy.maxOffsetDb,
                copy.offsetStepDb,
                copy.referenceBaudGBd,
                copy.referenceSpacingMHz,
                copy.referenceBand,
                copy.referenceWithinAmplifiers,
                copy.extendedGainDb,
                copy.ramanLossDbPerKm,
                copy.ageingDbPerKm);
    }

    /** The components, while a with method changes some. */
    private final class Copy {
        double maxSpanKm = maxSpanKm();
        double minSpanLossDb = minSpanLossDb();
        double connectorInDb = connectorInDb();
        double connectorOutDb = connectorOutDb();
        double ageingDb = ageingDb();
        double launchDbm = launchDbm();
        double transmitDbm = transmitDbm();
        double minOffsetDb = minOffsetDb();
        double maxOffsetDb = maxOffsetDb();
        double offsetStepDb = offsetStepDb();
        double referenceBaudGBd = referenceBaudGBd();
        int referenceSpacingMHz = referenceSpacingMHz();
        FrequencyBand referenceBand = referenceBand();
        boolean referenceWithinAmplifiers = referenceWithinAmplifiers();
        double extendedGainDb = extendedGainDb();
        double ramanLossDbPerKm = ramanLossDbPerKm();
        double ageingDbPerKm = ageingDbPerKm();
    }
}
