package flexgrid.solver.explain;

import flexgrid.model.Reason;
import flexgrid.optics.WidthOptions;
import flexgrid.routing.Route;
import flexgrid.solver.problem.Bits;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Problem;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Says why one state of the spectrum has no place for a candidate. */
final class LackOfRoom {
    /** A reason, with the segment and the fibre that it speaks of. */
    record Lack(Reason.Cause cause, int segment, int fibre, String text) {}

    private final Problem problem;
    private final FreeSlots free;
    private final String where;

    /** The last says which slots count as free, as words that follow "free". */
    LackOfRoom(Problem problem, FreeSlots free, String where) {
        this.problem = problem;
        this.free = free;
        this.where = where;
    }

    /** Null if there is a place. A served request asks about all that it could have, with its own slots set free. */
    @Nullable
    Lack of(Candidate candidate, int level, boolean served) {
        int segment = free.segmentWithoutRoom(candidate, level);
        if (segment < 0) {
            return null;
        }
        int[] fibres = candidate.fibres(segment);
        int needed = candidate.slots(segment, level);
        String counted = " free" + where + (served ? ", its own included" : "");
        String needs =
                (served ? "in full it needs " : "it needs ") + needed + carriers(candidate.widths(segment), level);
        int fullest = least(fibres, free::count);
        if (free.count(fullest) < needed) {
            return new Lack(
                    Reason.Cause.FULL,
                    segment,
                    fullest,
                    link(fullest) + (isOnBackup(candidate, fullest) ? ", on the backup's route," : "") + " has "
                            + Phrases.slots(free.count(fullest)) + counted + ", and " + needs + ".");
        }
        int tightest = least(fibres, free::widest);
        int room = Bits.room(free.along(fibres), problem.contiguous());
        String stretch = stretch(candidate, segment);
        String found = room < needed
                ? (problem.contiguous() ? "the widest run along " + stretch + " has " : stretch + " has ")
                        + Phrases.slots(room)
                        + counted
                : stretch + " has " + Phrases.slots(room) + counted + ", but not "
                        + (candidate.channels(segment).isFixed()
                                ? "on channels of its fixed grid that it can use"
                                : candidate.widths(segment).firstSlots(level) != null
                                        ? "where its mode can be tuned"
                                        : "in runs that hold whole " + (candidate.inSlots() ? "steps" : "carriers")
                                                + (problem.guard() > 0 ? " with their guards" : ""));
        return new Lack(
                Reason.Cause.FRAGMENTED,
                segment,
                tightest,
                found + ", and " + needs + ". The tightest link is " + link(tightest) + ".");
    }

    private static String carriers(WidthOptions widths, int level) {
        return widths.inSlots()
                ? ""
                : " for " + widths.carriers(level) + " × "
                        + widths.option(level).mode().name();
    }

    private String stretch(Candidate candidate, int segment) {
        boolean backup = segment >= candidate.workingSegments();
        Route route = candidate.route(segment);
        if (candidate.segments() > candidate.routes().legs().size()) {
            return (backup ? "the backup's" : "its") + " segment from "
                    + problem.network().nodeId(route.node(0)) + " to "
                    + problem.network().nodeId(route.node(route.hops()));
        }
        return backup
                ? "the backup's route"
                : candidate.segments() < candidate.routes().legs().size() ? "the pair of routes" : "its route";
    }

    private boolean isOnBackup(Candidate candidate, int fibre) {
        Route backup = candidate.routes().backup();
        return backup != null
                && Arrays.stream(backup.links())
                        .anyMatch(link -> link == problem.fibreIndex().linkOf(fibre));
    }

    private static int least(int[] fibres, IntUnaryOperator measure) {
        int least = fibres[0];
        for (int fibre : fibres) {
            least = measure.applyAsInt(fibre) < measure.applyAsInt(least) ? fibre : least;
        }
        return least;
    }

    private String link(int fibre) {
        return problem.fibreIndex().linkId(fibre);
    }
}
