package flexgrid.physics;

import flexgrid.model.FibreType;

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
            double connectorOutDb)
            implements Stage {
        public double lossDb() {
            return attenuatorDb + connectorInDb + lossDbPerKm * lengthKm + connectorOutDb;
        }

        Fibre padded(double db) {
            return new Fibre(
                    name, part, parts, type, lengthKm, lossDbPerKm, attenuatorDb + db, connectorInDb, connectorOutDb);
        }
    }

    /** An amplifier, and the attenuator after it. */
    record Amplifier(String name, AmplifierModel model, double gainDb, double attenuatorDb) implements Stage {}

    /** A loss with no length. */
    record Splice(String name, double lossDb) implements Stage {}
}
