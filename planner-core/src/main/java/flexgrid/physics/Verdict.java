package flexgrid.physics;

import flexgrid.model.Mode;
import flexgrid.model.Signal;
import flexgrid.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/**
 * A mode on one route in one direction.
 *
 * @param route the lines, in the direction that was judged
 * @param gsnrDb of the worst channel, in 0.1 nm; negative infinity if no channel passes
 * @param marginDb to 0.01 dB; negative infinity if the mode cannot work at any GSNR
 * @param dispersionPsPerNm of the channel with the least margin
 * @param receivedDbm of the weakest channel, or of the strongest if that is more than the receiver takes
 * @param isUnknown whether a line has something that is not modelled. The figures in dB are then those of the line without
 *     it. They choose routes and modes, and must not be shown.
 */
public record Verdict(
        Mode mode,
        int[] route,
        double gsnrDb,
        double penaltyDb,
        double marginDb,
        double dispersionPsPerNm,
        double pmdPs,
        double pdlDb,
        double receivedDbm,
        boolean isUnknown) {
    public Signal signal() {
        return Objects.requireNonNull(mode.signal());
    }

    /** Why it has no margin, as a predicate such as "falls short by 1.20 dB". */
    public String lack() {
        return isUnknown
                ? "has an unknown margin, and none without what is not modelled. A measured or vendor's GSNR would settle it"
                : obstacle()
                        .map(obstacle -> "cannot work: " + obstacle)
                        .orElse("falls short by " + Words.db(-marginDb));
    }

    public boolean hasMargin() {
        return marginDb >= 0;
    }

    /** Why the mode cannot work at any GSNR, as a clause. */
    public Optional<String> obstacle() {
        if (!Double.isFinite(gsnrDb)) {
            return Optional.of("no channel of it passes the route");
        }
        Signal signal = signal();
        return beyond(signal.cdPenalties(), dispersionPsPerNm, "the dispersion is %,.0f ps/nm, and it takes %,.0f")
                .or(() -> beyond(signal.pmdPenalties(), pmdPs, "the PMD is %.1f ps, and it takes %.1f"))
                .or(() -> beyond(signal.pdlPenalties(), pdlDb, "the PDL is %.2f dB, and it takes %.2f"))
                .or(this::wrongPower);
    }

    private Optional<String> wrongPower() {
        Double least = signal().minRxDbm();
        Double most = signal().maxRxDbm();
        boolean weak = least != null && receivedDbm < least;
        return weak || (most != null && receivedDbm > most)
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "it arrives with %.2f dBm, and its receiver takes at %s %.2f",
                        receivedDbm,
                        weak ? "least" : "most",
                        weak ? least : most))
                : Optional.empty();
    }

    private static Optional<String> beyond(List<Signal.Penalty> table, double value, String clause) {
        return Double.isFinite(Penalties.db(table, value))
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        clause,
                        value,
                        value < 0
                                ? Math.min(0, table.get(0).at())
                                : table.get(table.size() - 1).at()));
    }

    /** The one with less margin; of equals, that with the lower GSNR. It is unknown if one is, unless the other is known to fail. */
    public Verdict orWorse(Verdict other) {
        Verdict worse =
                other.marginDb < marginDb || (other.marginDb == marginDb && other.gsnrDb < gsnrDb) ? other : this;
        if (isUnknown == other.isUnknown) {
            return worse;
        }
        Verdict known = isUnknown ? other : this;
        return known.hasMargin() ? worse.unknown() : known;
    }

    private Verdict unknown() {
        return new Verdict(
                mode, route, gsnrDb, penaltyDb, marginDb, dispersionPsPerNm, pmdPs, pdlDb, receivedDbm, true);
    }
}
