package flexgrid.model;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One part of a {@link Line}. What is null is left to the {@link DesignRules}. */
public sealed interface LineElement {
    /** A name to show, such as that of an amplifier's site; may be empty. */
    String name();

    /**
     * A length of fibre. One that is too long for a span is cut into equal spans, unless its line is as built.
     *
     * @param type the name of a {@link FibreType}; null for the first
     * @param lossDb the measured loss from end to end, with the connectors but without the attenuator
     * @param attenuatorDb a fixed loss before the fibre
     * @param pmdPs the measured PMD from end to end; null for that of its type
     */
    record Fibre(
            String name,
            double lengthKm,
            @Nullable String type,
            @Nullable Double lossDbPerKm,
            @Nullable Double lossDb,
            @Nullable Double connectorInDb,
            @Nullable Double connectorOutDb,
            double attenuatorDb,
            @Nullable Double pmdPs)
            implements LineElement {
        /** No fibre is clearer, so a measured loss below this is a slip. */
        public static final double MIN_LOSS_DB_PER_KM = 0.1;

        public Fibre(
                String name,
                double lengthKm,
                @Nullable String type,
                @Nullable Double lossDbPerKm,
                @Nullable Double lossDb,
                @Nullable Double connectorInDb,
                @Nullable Double connectorOutDb,
                double attenuatorDb) {
            this(name, lengthKm, type, lossDbPerKm, lossDb, connectorInDb, connectorOutDb, attenuatorDb, null);
        }

        public static Fibre of(double lengthKm) {
            return new Fibre("", lengthKm, null, null, null, null, null, 0);
        }

        public Fibre withName(String value) {
            return new Fibre(
                    value, lengthKm, type, lossDbPerKm, lossDb, connectorInDb, connectorOutDb, attenuatorDb, pmdPs);
        }

        public Fibre withLengthKm(double value) {
            return new Fibre(
                    name, value, type, lossDbPerKm, lossDb, connectorInDb, connectorOutDb, attenuatorDb, pmdPs);
        }

        public Fibre withType(@Nullable String value) {
            return new Fibre(
                    name, lengthKm, value, lossDbPerKm, lossDb, connectorInDb, connectorOutDb, attenuatorDb, pmdPs);
        }

        public Fibre withLossDbPerKm(@Nullable Double value) {
            return new Fibre(name, lengthKm, type, value, lossDb, connectorInDb, connectorOutDb, attenuatorDb, pmdPs);
        }

        public Fibre withLossDb(@Nullable Double value) {
            return new Fibre(
                    name, lengthKm, type, lossDbPerKm, value, connectorInDb, connectorOutDb, attenuatorDb, pmdPs);
        }

        public Fibre withConnectorInDb(@Nullable Double value) {
            return new Fibre(name, lengthKm, type, lossDbPerKm, lossDb, value, connectorOutDb, attenuatorDb, pmdPs);
        }

        public Fibre withConnectorOutDb(@Nullable Double value) {
            return new Fibre(name, lengthKm, type, lossDbPerKm, lossDb, connectorInDb, value, attenuatorDb, pmdPs);
        }

        public Fibre withAttenuatorDb(double value) {
            return new Fibre(name, lengthKm, type, lossDbPerKm, lossDb, connectorInDb, connectorOutDb, value, pmdPs);
        }

        public Fibre withPmdPs(@Nullable Double value) {
            return new Fibre(
                    name, lengthKm, type, lossDbPerKm, lossDb, connectorInDb, connectorOutDb, attenuatorDb, value);
        }
    }

    /**
     * An amplifier.
     *
     * @param types the names of the {@link AmplifierType}s to choose from; empty to leave the choice open
     * @param gainDb holds before {@code powerOffsetDb}, but is lowered if the full band would overload the amplifier
     * @param powerOffsetDb a reference channel's output above the design's launch power, before the attenuator
     * @param attenuatorDb a loss after the amplifier
     * @param tiltDb the gain at the long-wavelength edge of its band less that at the short one. Null leaves it to the
     *     design, which keeps it flat in one band, and in C+L levels the tilt of the span before it.
     * @param inputAttenuatorDb a loss before the amplifier
     * @param otherBands the amplifiers beside it for other bands. Each of them, and this one, then names one type that has a band.
     */
    record Amplifier(
            String name,
            List<String> types,
            @Nullable Double gainDb,
            @Nullable Double powerOffsetDb,
            @Nullable Double attenuatorDb,
            @Nullable Double tiltDb,
            double inputAttenuatorDb,
            List<Amplifier> otherBands)
            implements LineElement {
        public static final Amplifier AUTOMATIC = new Amplifier("", List.of(), null, null, null);

        public Amplifier {
            types = List.copyOf(types);
            otherBands = List.copyOf(otherBands);
        }

        public Amplifier(
                String name,
                List<String> types,
                @Nullable Double gainDb,
                @Nullable Double powerOffsetDb,
                @Nullable Double attenuatorDb) {
            this(name, types, gainDb, powerOffsetDb, attenuatorDb, null, 0, List.of());
        }

        /** This one, and then those for the other bands. */
        public List<Amplifier> eachBand() {
            return Stream.concat(Stream.of(withOtherBands(List.of())), otherBands.stream())
                    .toList();
        }

        public Amplifier withName(String value) {
            return new Amplifier(
                    value, types, gainDb, powerOffsetDb, attenuatorDb, tiltDb, inputAttenuatorDb, otherBands);
        }

        public Amplifier withTypes(List<String> value) {
            return new Amplifier(
                    name, value, gainDb, powerOffsetDb, attenuatorDb, tiltDb, inputAttenuatorDb, otherBands);
        }

        public Amplifier withGainDb(@Nullable Double value) {
            return new Amplifier(
                    name, types, value, powerOffsetDb, attenuatorDb, tiltDb, inputAttenuatorDb, otherBands);
        }

        public Amplifier withPowerOffsetDb(@Nullable Double value) {
            return new Amplifier(name, types, gainDb, value, attenuatorDb, tiltDb, inputAttenuatorDb, otherBands);
        }

        public Amplifier withAttenuatorDb(@Nullable Double value) {
            return new Amplifier(name, types, gainDb, powerOffsetDb, value, tiltDb, inputAttenuatorDb, otherBands);
        }

        public Amplifier withTiltDb(@Nullable Double value) {
            return new Amplifier(
                    name, types, gainDb, powerOffsetDb, attenuatorDb, value, inputAttenuatorDb, otherBands);
        }

        public Amplifier withInputAttenuatorDb(double value) {
            return new Amplifier(name, types, gainDb, powerOffsetDb, attenuatorDb, tiltDb, value, otherBands);
        }

        public Amplifier withOtherBands(List<Amplifier> value) {
            return new Amplifier(name, types, gainDb, powerOffsetDb, attenuatorDb, tiltDb, inputAttenuatorDb, value);
        }
    }

    /** A splice or a patch panel. No amplifier is added beside it. */
    record Splice(String name, double lossDb) implements LineElement {}
}
