package flexgrid.physics;

import flexgrid.model.FibreType;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One part of a {@link DesignedLine}, with every figure settled. */
public sealed interface Stage {
    /** That of the line's element; empty for an amplifier that the design added. */
    String name();

    /**
     * A fibre between two connectors.
     *
     * @param part which of the equal parts of its element it is, from 1
     * @param type with the PMD that was measured, if any was
     * @param attenuatorDb before the first connector; it includes the padding of a short span
     * @param connectorOutDb includes the ageing, and whatever a measured loss has beyond the fibre's own
     * @param ageingDb what it loses less at the start of its life
     */
    record Fibre(
            String name,
            int part,
            int parts,
            FibreType type,
            double lengthKm,
            double lossDbPerKm,
            double attenuatorDb,
            double connectorInDb,
            double connectorOutDb,
            double ageingDb)
            implements Stage {
        public double lossDb() {
            return attenuatorDb + connectorInDb + lossDbPerKm * lengthKm + connectorOutDb;
        }

        Fibre padded(double db) {
            return new Fibre(
                    name,
                    part,
                    parts,
                    type,
                    lengthKm,
                    lossDbPerKm,
                    attenuatorDb + db,
                    connectorInDb,
                    connectorOutDb,
                    ageingDb);
        }

        Fibre atStartOfLife() {
            return new Fibre(
                    name,
                    part,
                    parts,
                    type,
                    lengthKm,
                    lossDbPerKm,
                    attenuatorDb,
                    connectorInDb,
                    connectorOutDb - ageingDb,
                    0);
        }
    }

    /**
     * An amplifier between two attenuators.
     *
     * @param attenuatorDb the one after it
     * @param tiltDb as the line states it; null if it is flat, or levels the tilt of C+L
     * @param otherBands the amplifiers beside it
     */
    record Amplifier(
            String name,
            AmplifierModel model,
            double gainDb,
            double attenuatorDb,
            @Nullable Double tiltDb,
            double inputAttenuatorDb,
            List<Amplifier> otherBands)
            implements Stage {
        public Amplifier {
            otherBands = List.copyOf(otherBands);
        }

        /** With both attenuators. */
        public double netGainDb() {
            return gainDb - inputAttenuatorDb - attenuatorDb;
        }

        /** This one, and then those for the other bands. */
        public List<Amplifier> eachBand() {
            return otherBands.isEmpty()
                    ? List.of(this)
                    : Stream.concat(Stream.of(beside(List.of())), otherBands.stream())
                            .toList();
        }

        Amplifier beside(List<Amplifier> others) {
            return new Amplifier(name, model, gainDb, attenuatorDb, tiltDb, inputAttenuatorDb, others);
        }

        Amplifier lowered(double db) {
            return new Amplifier(
                    name,
                    model,
                    gainDb - db,
                    attenuatorDb,
                    tiltDb,
                    inputAttenuatorDb,
                    otherBands.stream().map(other -> other.lowered(db)).toList());
        }
    }

    /** A loss with no length. */
    record Splice(String name, double lossDb) implements Stage {}
}
