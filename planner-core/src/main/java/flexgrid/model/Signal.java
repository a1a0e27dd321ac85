package flexgrid.model;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a mode sends, and what its receiver needs. OSNR is in 0.1 nm. A table of penalties is read between its points,
 * starts from no penalty at 0, and forbids whatever lies beyond its last point. An empty one forbids nothing.
 *
 * @param txOsnrDb the transmitter's own noise
 * @param powerOffsetDb how far above their target the ROADMs hold this mode
 * @param cdPenalties for chromatic dispersion, in ps/nm
 * @param pmdPenalties for polarisation-mode dispersion, in ps
 * @param pdlPenalties for polarisation-dependent loss, in dB
 * @param minRxDbm the least power of a channel that its receiver takes; null for any
 * @param maxRxDbm the most
 */
public record Signal(
        double baudGBd,
        double requiredOsnrDb,
        double txOsnrDb,
        double powerOffsetDb,
        List<Penalty> cdPenalties,
        List<Penalty> pmdPenalties,
        List<Penalty> pdlPenalties,
        @Nullable Double minRxDbm,
        @Nullable Double maxRxDbm) {
    public static final double DEFAULT_TX_OSNR_DB = 40;

    public Signal {
        cdPenalties = sorted(cdPenalties);
        pmdPenalties = sorted(pmdPenalties);
        pdlPenalties = sorted(pdlPenalties);
    }

    /** With a receiver that takes any power. */
    public Signal(
            double baudGBd,
            double requiredOsnrDb,
            double txOsnrDb,
            double powerOffsetDb,
            List<Penalty> cdPenalties,
            List<Penalty> pmdPenalties,
            List<Penalty> pdlPenalties) {
        this(baudGBd, requiredOsnrDb, txOsnrDb, powerOffsetDb, cdPenalties, pmdPenalties, pdlPenalties, null, null);
    }

    /** With no penalties. */
    public static Signal of(double baudGBd, double requiredOsnrDb) {
        return new Signal(baudGBd, requiredOsnrDb, DEFAULT_TX_OSNR_DB, 0, List.of(), List.of(), List.of());
    }

    /** At so much of an impairment, the receiver needs so much more OSNR. */
    public record Penalty(double at, double db) {}

    private static List<Penalty> sorted(List<Penalty> table) {
        return table.stream().sorted(Comparator.comparingDouble(Penalty::at)).toList();
    }

    public Signal withBaudGBd(double value) {
        return with(copy -> copy.baudGBd = value);
    }

    public Signal withRequiredOsnrDb(double value) {
        return with(copy -> copy.requiredOsnrDb = value);
    }

    public Signal withTxOsnrDb(double value) {
        return with(copy -> copy.txOsnrDb = value);
    }

    public Signal withPowerOffsetDb(double value) {
        return with(copy -> copy.powerOffsetDb = value);
    }

    public Signal withCdPenalties(List<Penalty> value) {
        return with(copy -> copy.cdPenalties = value);
    }

    public Signal withPmdPenalties(List<Penalty> value) {
        return with(copy -> copy.pmdPenalties = value);
    }

    public Signal withPdlPenalties(List<Penalty> value) {
        return with(copy -> copy.pdlPenalties = value);
    }

    public Signal withMinRxDbm(@Nullable Double value) {
        return with(copy -> copy.minRxDbm = value);
    }

    public Signal withMaxRxDbm(@Nullable Double value) {
        return with(copy -> copy.maxRxDbm = value);
    }

    private Signal with(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new Signal(
                copy.baudGBd,
                copy.requiredOsnrDb,
                copy.txOsnrDb,
                copy.powerOffsetDb,
                copy.cdPenalties,
                copy.pmdPenalties,
                copy.pdlPenalties,
                copy.minRxDbm,
                copy.maxRxDbm);
    }

    /** The components, while a with method changes some. */
    private final class Copy {
        double baudGBd = baudGBd();
        double requiredOsnrDb = requiredOsnrDb();
        double txOsnrDb = txOsnrDb();
        double powerOffsetDb = powerOffsetDb();
        List<Penalty> cdPenalties = cdPenalties();
        List<Penalty> pmdPenalties = pmdPenalties();
        List<Penalty> pdlPenalties = pdlPenalties();

        @Nullable
        Double minRxDbm = minRxDbm();

        @Nullable
        Double maxRxDbm = maxRxDbm();
    }
}
