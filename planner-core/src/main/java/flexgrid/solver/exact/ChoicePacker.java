package flexgrid.solver.exact;

import flexgrid.solver.problem.AddDrops;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Bits;
import flexgrid.solver.problem.BlockPairs;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.Spectrum;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Finds slots for a few choices, or proves that there are none. */
final class ChoicePacker {
    /** Setting up a packing costs about as much as this many steps of it. */
    private static final int SET_UP_STEPS = 10;

    private static final int MAX_BOXES = 1_500;

    /** One segment of a choice. */
    record Part(Choice choice, int segment) {
        int[] fibres() {
            return choice.candidate().fibres(segment);
        }

        int slots() {
            return choice.candidate().slots(segment, choice.level());
        }

        int grainSlots() {
            return choice.candidate().widths(segment).grainSlots(choice.level());
        }
    }

    private final Problem problem;
    private final int ceiling;
    private final long[] band;
    private final BooleanSupplier stop;

    private List<Choice> choices = List.of();
    private Spectrum fixed;
    private AddDrops addDrops;
    private final List<Box> boxes = new ArrayList<>();
    /** The segments of the choices that are not pinned. */
    private final List<Part> parts = new ArrayList<>();
    /** For each box, the part that it belongs to. */
    private final List<Part> partOf = new ArrayList<>();

    private Assignment plan;
    private long stepsLeft;

    ChoicePacker(Problem problem, int ceiling, BooleanSupplier stop) {
        this.problem = problem;
        this.ceiling = ceiling;
        this.stop = stop;
        fixed = problem.fixedSpectrum();
        addDrops = problem.fixedAddDrops();
        band = fixed.below(ceiling);
        plan = new Assignment(problem);
    }

    /** The plan of the last call, which must have found one. */
    Assignment plan() {
        return plan;
    }

    long stepsLeft() {
        return stepsLeft;
    }

    SearchOutcome pack(List<Choice> wanted, long steps) {
        choices = wanted;
        stepsLeft = steps;
        fixed = problem.fixedSpectrum();
        addDrops = problem.fixedAddDrops().copy();
        long[] free = new long[band.length];
        parts.clear();
        for (Choice choice : choices) {
            for (int segment = 0; segment < choice.candidate().segments(); segment++) {
                if (!problem.pinned(choice.request())) {
                    parts.add(new Part(choice, segment));
                    continue;
                }
                int[] blocks = problem.pin(choice.request(), segment);
                fixed = fixed.copy();
                fixed.free(choice.candidate().fibres(segment), band, free);
                addDrops.restrict(choice.request(), choice.candidate(), segment, free);
                if (!BlockPairs.within(blocks, free)) {
                    return SearchOutcome.NONE;
                }
                fixed.toggle(choice.candidate().fibres(segment), blocks);
                addDrops.take(choice.request(), choice.candidate(), segment, blocks, 1);
            }
        }
        return splitFrom(0);
    }

    /** Tries the ways to cut this part and the later ones into blocks. */
    private SearchOutcome splitFrom(int index) {
        if (index == parts.size()) {
            return packBoxes();
        }
        Part part = parts.get(index);
        long[] allowed = new long[band.length];
        fixed.free(part.fibres(), band, allowed);
        // With no guard, blocks that touch are one block, so the finest cut stands for all cuts.
        int widest = problem.contiguous() || problem.guard() > 0 ? part.slots() : part.grainSlots();
        return split(index, allowed, part.slots(), widest);
    }

    private SearchOutcome split(int index, long[] allowed, int lacking, int widest) {
        if (lacking == 0) {
            return splitFrom(index + 1);
        }
        if (boxes.size() >= MAX_BOXES) {
            return SearchOutcome.UNKNOWN;
        }
        Part part = parts.get(index);
        int grain = problem.contiguous() ? part.slots() : part.grainSlots();
        SearchOutcome outcome = SearchOutcome.NONE;
        for (int width = Math.min(lacking, widest); width > 0 && outcome == SearchOutcome.NONE; width -= grain) {
            boxes.add(new Box(
                    part.fibres(),
                    width,
                    allowed,
                    part.choice()
                            .candidate()
                            .widths(part.segment())
                            .firstSlots(part.choice().level())));
            partOf.add(part);
            outcome = split(index, allowed, lacking - width, width);
            boxes.remove(boxes.size() - 1);
            partOf.remove(partOf.size() - 1);
        }
        return outcome;
    }

    private SearchOutcome packBoxes() {
        stepsLeft -= SET_UP_STEPS + boxes.size();
        if (stepsLeft < 0 || stop.getAsBoolean()) {
            return SearchOutcome.UNKNOWN;
        }
        Skyline skyline = new Skyline(boxes, problem.guard());
        SearchOutcome outcome = skyline.pack(ceiling, stepsLeft, stop, 0);
        stepsLeft = skyline.stepsLeft();
        IntUnaryOperator starts = skyline::start;
        if (outcome == SearchOutcome.FOUND && addDrops.any()) {
            ContentionPacker packer = new ContentionPacker(boxes, partOf, fixed, addDrops, stepsLeft, stop);
            outcome = packer.packFrom(0);
            stepsLeft = packer.stepsLeft();
            starts = packer::start;
        }
        if (outcome == SearchOutcome.FOUND) {
            plan = new Assignment(problem);
            for (Choice choice : choices) {
                int[][] blocks = new int[choice.candidate().segments()][];
                for (int segment = 0; segment < blocks.length; segment++) {
                    blocks[segment] = blocks(starts, new Part(choice, segment));
                }
                plan.serve(choice.request(), choice.candidate(), choice.level(), blocks);
            }
        }
        return outcome;
    }

    /** A segment's blocks, lowest first, with those that touch joined. */
    private int[] blocks(IntUnaryOperator starts, Part part) {
        if (problem.pinned(part.choice().request())) {
            return problem.pin(part.choice().request(), part.segment());
        }
        long[] lit = new long[band.length];
        for (int box = 0; box < boxes.size(); box++) {
            if (partOf.get(box).equals(part)) {
                Bits.set(
                        lit,
                        0,
                        starts.applyAsInt(box),
                        starts.applyAsInt(box) + boxes.get(box).width());
            }
        }
        IntStream.Builder blocks = IntStream.builder();
        for (int first = Bits.nextSet(lit, 0); first >= 0; first = Bits.nextSet(lit, Bits.nextClear(lit, first))) {
            blocks.add(first).add(Bits.nextClear(lit, first) - first);
        }
        return blocks.build().toArray();
    }
}
