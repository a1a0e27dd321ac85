package flexgrid.objective;

import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Provenance;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a plan claims: its value, its bound, and the plans among which that bound holds. Its status, its guarantee and its gap all follow
 * from here.
 *
 * @param bound null in a plan from another tool that gives none
 */
public record Claim(
        ObjectiveFunction objective,
        BigDecimal value,
        @Nullable BigDecimal bound,
        Required required,
        Scope scope) {

    private static final int MAX_DECIMALS = 6;
    private static final String NOT_KNOWN = "unknown";

    /** What became of the requests that must be served. */
    public enum Required {
        SERVED,
        /** Some are left out, with no proof that they must be. */
        UNPLACED,
        PROVED_NOT_TO_FIT;

        public static Required of(boolean allServed, boolean provedNotToFit) {
            if (allServed) {
                return SERVED;
            }
            return provedNotToFit ? PROVED_NOT_TO_FIT : UNPLACED;
        }
    }

    /**
     * The plans that a claim speaks of.
     *
     * @param sentence says so, and starts with a space; empty for all plans
     * @param maxChanges as in {@link Provenance}
     */
    public record Scope(String sentence, @Nullable Integer maxChanges) {
        public static final Scope ALL_PLANS = new Scope("", null);

        public static final Scope RESTORATION = new Scope(
                " That holds among plans that move only the channels that are down, each with the transceivers that it has.",
                0);

        public static Scope changingAtMost(int changes) {
            return new Scope(
                    changes == 0
                            ? " That holds among plans that leave the earlier lightpaths as they are."
                            : " That holds among plans that keep the earlier lightpaths carried, and change at most "
                                    + changes + ".",
                    changes);
        }

        /** The scope that a plan states at the end of its guarantee. */
        static Scope of(Provenance how) {
            Integer changes = how.maxChanges();
            int start = how.guarantee().lastIndexOf(" That holds among plans");
            if (changes == null) {
                return ALL_PLANS;
            }
            return start < 0
                    ? changingAtMost(changes)
                    : new Scope(how.guarantee().substring(start), changes);
        }

        /** What was proved with no word of a scope, limited to this one. */
        public Provenance limit(Provenance how) {
            return how.withGuarantee(how.guarantee() + sentence).withMaxChanges(maxChanges);
        }
    }

    public static Claim of(Scenario scenario, Plan plan) {
        return of(ObjectiveFunction.of(scenario), plan);
    }

    /** The plan as an objective judges it, which need not be its own. */
    public static Claim of(ObjectiveFunction objective, Plan plan) {
        return new Claim(
                objective,
                objective.value(PlanTotals.stated(plan)),
                objective.bound(PlanBounds.of(plan)),
                Required.of(plan.status().servesRequired(), plan.status() == Status.INFEASIBLE),
                Scope.of(plan.provenance()));
    }

    /** The best of a run so far. */
    public static Claim of(Scenario scenario, Progress.Update update) {
        return new Claim(
                ObjectiveFunction.of(scenario),
                BigDecimal.valueOf(update.value()),
                BigDecimal.valueOf(update.bound()),
                Required.of(update.unserved() == 0, false),
                Scope.ALL_PLANS);
    }

    /** With the value and the bound in another unit, or to fewer digits. */
    public Claim converted(UnaryOperator<BigDecimal> conversion) {
        return new Claim(
                objective, conversion.apply(value), bound == null ? null : conversion.apply(bound), required, scope);
    }

    public Claim with(Required newRequired, Scope newScope) {
        return new Claim(objective, value, bound, newRequired, newScope);
    }

    public Status status() {
        return switch (required) {
            case SERVED -> bound != null && bound.compareTo(value) == 0 ? Status.OPTIMAL : Status.FEASIBLE;
            case UNPLACED -> Status.INCOMPLETE;
            case PROVED_NOT_TO_FIT -> Status.INFEASIBLE;
        };
    }

    /** What is proved, as a sentence, leaving the scope aside. It must have a bound. */
    public String guarantee() {
        return switch (required) {
            case SERVED -> objective.guarantee(value, Objects.requireNonNull(bound));
            case UNPLACED -> "Some required requests are blocked, though they are not proved impossible.";
            case PROVED_NOT_TO_FIT -> "Proved: the required requests cannot all fit.";
        };
    }

    /** A plan with this status, guarantee and scope. */
    public Plan statedIn(Plan plan) {
        return guaranteeing(plan.withStatus(status()), guarantee());
    }

    /** The same for a plan of a scenario with services. Only a bound on the cost speaks of its trunks. */
    public Plan statedWithServices(Plan plan) {
        Plan stated = statedIn(plan);
        if (!plan.clients().blocked().isEmpty()) {
            return guaranteeing(
                    stated,
                    required == Required.PROVED_NOT_TO_FIT
                            ? "Proved: not every service and required request can be carried."
                            : "Some services are blocked, though they are not proved impossible.");
        }
        if (required != Required.SERVED) {
            return stated;
        }
        return plan.cost() != null
                ? guaranteeing(stated, guarantee() + " The bound holds over all choices of trunks.")
                : guaranteeing(
                        stated.withStatus(Status.FEASIBLE),
                        "The trunks were chosen for their cost, and the bound is that of the requests alone. Plan under min-cost for a bound on the cost.");
    }

    private Plan guaranteeing(Plan plan, String guarantee) {
        return plan.withProvenance(scope.limit(plan.provenance().withGuarantee(guarantee)));
    }

    /**
     * The distance to the bound, in percent of the greater of the two. It is rounded up, so only a closed gap reads as 0. It is null if there is no
     * bound, or if the plan leaves out a request that the bound counts.
     */
    public @Nullable BigDecimal gapPercent() {
        if (bound == null
                || required != Required.SERVED
                || objective.gain(bound, value).signum() < 0) {
            return null;
        }
        BigDecimal open = objective.gain(bound, value);
        return open.signum() == 0
                ? BigDecimal.ZERO.setScale(2)
                : open.movePointRight(2).divide(value.abs().max(bound.abs()), 2, RoundingMode.UP);
    }

    /** Such as "7.00%"; a dash if a required request is left out. */
    public String gapText() {
        BigDecimal gap = gapPercent();
        if (gap != null) {
            return gap + "%";
        }
        return required == Required.SERVED ? NOT_KNOWN : "–";
    }

    /** Such as "12,345.5". */
    public String valueText() {
        return text(value);
    }

    public String boundText() {
        return bound == null ? NOT_KNOWN : text(bound);
    }

    private static String text(BigDecimal number) {
        return Words.number(number.setScale(MAX_DECIMALS, RoundingMode.HALF_EVEN));
    }
}
