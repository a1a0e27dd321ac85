package flexgrid.solver.engine;

import static java.util.Objects.requireNonNull;

import flexgrid.model.Reason;
import flexgrid.objective.Priorities.Rank;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.search.Filler;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Sees to it that a plan blocks no request that could be added to it, and knows for which it could not make sure. */
final class LastPass {
    /** That of a plan which is left as its algorithm made it. */
    static final LastPass NONE = new LastPass(Map.of(), List.of());

    private final Map<Integer, Filler.Outcome> outcomes;

    private final List<String> notes;

    private LastPass(Map<Integer, Filler.Outcome> outcomes, List<String> notes) {
        this.notes = notes;
        this.outcomes = outcomes;
    }

    /** Adds to the best plan, and moves nothing. */
    static LastPass of(Problem problem, Incumbent incumbent, BooleanSupplier stop) {
        int[] blocked = blocked(problem, incumbent.best(), r -> true);
        if (blocked.length == 0) {
            return NONE;
        }
        Map<Integer, Filler.Outcome> outcomes = new HashMap<>();
        Filler filler = new Filler(problem, incumbent.best(), stop);
        for (int r : blocked) {
            outcomes.put(r, filler.add(r));
        }
        incumbent.prefer(filler.plan());
        return new LastPass(
                outcomes, Triage.note(problem, incumbent.best()).stream().toList());
    }

    /**
     * The same for the requests that must be served, while the searches go on. A pin or a required request may also take the
     * place of those of a lower rank. The routes that are found become candidates.
     */
    static void forRequired(Problem problem, Incumbent incumbent, BooleanSupplier stop) {
        Assignment best = incumbent.best();
        for (Rank rank : List.of(Rank.ORDINARY, Rank.PINNED, Rank.REQUIRED)) {
            IntPredicate ranked = r -> problem.priorities().rank(r).compareTo(rank) <= 0;
            // The searches cannot move a request that has no candidates.
            int[] blocked = blocked(problem, best, r -> ranked.test(r) && problem.candidates(r).length > 0);
            if (blocked.length == 0 || stop.getAsBoolean()) {
                continue;
            }
            Assignment start = best.copy();
            IntStream.range(0, problem.requests())
                    .filter(r -> rank != Rank.ORDINARY && !ranked.test(r))
                    .forEach(start::unassign);
            Filler filler = new Filler(problem, start, stop);
            for (int r : blocked) {
                if (filler.add(r) == Filler.Outcome.SERVED) {
                    problem.pool()
                            .add(r, requireNonNull(filler.plan().candidate(r)).routes());
                }
            }
            for (int r : blocked(problem, filler.plan(), best::served)) {
                filler.keep(r, best);
            }
            incumbent.offer(filler.plan());
        }
    }

    private static int[] blocked(Problem problem, Assignment plan, IntPredicate wanted) {
        return problem.priorities()
                .inOrder(IntStream.range(0, problem.requests()).filter(r -> !plan.served(r) && wanted.test(r)));
    }

    /** What the plan favoured, if it had to choose. */
    List<String> notes() {
        return notes;
    }

    /** The reason of a blocked request, with a word more if it may yet fit. */
    Reason qualified(int r, Reason reason) {
        return switch (outcomes.getOrDefault(r, Filler.Outcome.NO_ROOM)) {
            case OUT_OF_TIME ->
                reason.cause() == Reason.Cause.OTHER || reason.cause() == Reason.Cause.NO_ROUTE
                        ? reason
                        : reason.withText(
                                reason.text()
                                        + " The run ended before all other routes were searched, so it may yet fit. Plan for longer.");
            case TOO_MANY_ROUTES ->
                reason.withText(reason.text() + " It has too many other routes to search them all, so it may yet fit.");
            case SERVED, NO_ROOM -> reason;
        };
    }
}
