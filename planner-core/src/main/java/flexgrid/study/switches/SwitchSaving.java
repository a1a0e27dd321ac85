package flexgrid.study.switches;

import flexgrid.client.loads.TrunkLoads;
import flexgrid.objective.Claim;
import flexgrid.study.Case;
import flexgrid.study.CaseResult;
import flexgrid.study.Detail;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a switch at one site saves. The three amounts are null if a plan leaves something out, since costs then compare nothing.
 *
 * @param switchedGbps what passes through it in the case's plan
 * @param found the base's cost less the case's
 * @param atLeast the least cost without the switch, less the least cost with it, is proved to be no less than this
 * @param atMost and no more than this
 */
public record SwitchSaving(
        String site,
        BigDecimal switchedGbps,
        Verdict verdict,
        @Nullable BigDecimal found,
        @Nullable BigDecimal atLeast,
        @Nullable BigDecimal atMost)
        implements Detail {
    /** How far a saving can be trusted. */
    public enum Verdict {
        PAYS("pays, proved"),
        ABOVE_NOISE("above the noise, not proved"),
        WITHIN_NOISE("within the noise"),
        NOISE_UNKNOWN("not proved"),
        NONE_FOUND("no saving found"),
        DOES_NOT_PAY("does not pay, proved"),
        CARRIES_MORE("carries more"),
        NOT_COMPARABLE("something is blocked");

        private final String words;

        Verdict(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    private static final int DECIMALS = 2;

    /** The noise is how far the costs of several runs of the base lie apart, or null if that is not known. */
    static SwitchSaving of(String site, CaseResult with, CaseResult without, @Nullable BigDecimal noise) {
        BigDecimal switched =
                TrunkLoads.of(with.scenario(), with.plan()).switchedGbps().getOrDefault(site, BigDecimal.ZERO);
        if (!with.status().servesRequired() || !without.status().servesRequired()) {
            boolean more = switched.signum() > 0 && with.carriedGbps().compareTo(without.carriedGbps()) > 0;
            return new SwitchSaving(
                    site, switched, more ? Verdict.CARRIES_MORE : Verdict.NOT_COMPARABLE, null, null, null);
        }
        Claim after = with.score();
        Claim before = without.score();
        BigDecimal found = before.value().subtract(after.value());
        // A switch need not be used, so it never saves less than nothing.
        BigDecimal atLeast =
                Objects.requireNonNull(before.bound()).subtract(after.value()).max(BigDecimal.ZERO);
        BigDecimal atMost =
                before.value().subtract(Objects.requireNonNull(after.bound())).max(BigDecimal.ZERO);
        return new SwitchSaving(
                site,
                switched,
                verdict(found, atLeast, atMost, noise),
                found,
                atLeast.scale() > DECIMALS && atLeast.compareTo(found) != 0
                        ? atLeast.setScale(DECIMALS, RoundingMode.DOWN)
                        : atLeast,
                atMost.scale() > DECIMALS && atMost.compareTo(found) != 0
                        ? atMost.setScale(DECIMALS, RoundingMode.UP)
                        : atMost);
    }

    static Verdict verdict(BigDecimal found, BigDecimal atLeast, BigDecimal atMost, @Nullable BigDecimal noise) {
        if (atLeast.signum() > 0) {
            return Verdict.PAYS;
        }
        if (found.signum() <= 0) {
            return atMost.signum() == 0 ? Verdict.DOES_NOT_PAY : Verdict.NONE_FOUND;
        }
        if (noise == null) {
            return Verdict.NOISE_UNKNOWN;
        }
        return found.compareTo(noise) > 0 ? Verdict.ABOVE_NOISE : Verdict.WITHIN_NOISE;
    }

    /** Empty for a case that is not done. */
    public static Optional<SwitchSaving> of(Case each) {
        return each.detail() instanceof SwitchSaving saving ? Optional.of(saving) : Optional.empty();
    }
}
