package flexgrid.solver.exact;

import flexgrid.solver.problem.AddDrops;
import flexgrid.solver.problem.Bits;
import flexgrid.solver.problem.Spectrum;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Tries every place for each of a few boxes. It is far slower than the {@link Skyline}, but it also obeys the sites' add/drop units. */
final class ContentionPacker {
    private final List<Box> boxes;
    private final List<ChoicePacker.Part> owners;
    private final Spectrum spectrum;
    private final AddDrops addDrops;
    private final BooleanSupplier stop;
    private final int[] starts;
    private long stepsLeft;

    ContentionPacker(
            List<Box> boxes,
            List<ChoicePacker.Part> owners,
            Spectrum fixed,
            AddDrops pins,
            long steps,
            BooleanSupplier stop) {
        this.boxes = boxes;
        this.owners = owners;
        this.stop = stop;
        spectrum = fixed.copy();
        addDrops = pins.copy();
        stepsLeft = steps;
        starts = new int[boxes.size()];
    }

    int start(int box) {
        return starts[box];
    }

    long stepsLeft() {
        return stepsLeft;
    }

    /** Places this box and the later ones. */
    SearchOutcome packFrom(int index) {
        if (index == boxes.size()) {
            return SearchOutcome.FOUND;
        }
        if (--stepsLeft < 0 || (stepsLeft % 32 == 0 && stop.getAsBoolean())) {
            return SearchOutcome.UNKNOWN;
        }
        Box box = boxes.get(index);
        ChoicePacker.Part owner = owners.get(index);
        long[] free = box.allowed().clone();
        spectrum.free(box.fibres(), box.allowed(), free);
        addDrops.restrict(owner.choice().request(), owner.choice().candidate(), owner.segment(), free);
        SearchOutcome outcome = SearchOutcome.NONE;

        for (int first = Bits.lowestRun(free, 0, box.width(), box.firstSlots());
                first >= 0 && outcome == SearchOutcome.NONE;
                first = Bits.lowestRun(free, first + 1, box.width(), box.firstSlots())) {
            starts[index] = first;
            take(index, 1);
            outcome = packFrom(index + 1);
            take(index, -1);
        }
        return outcome;
    }

    private void take(int index, int sign) {
        Box box = boxes.get(index);
        Choice choice = owners.get(index).choice();
        spectrum.toggle(box.fibres(), starts[index], box.width());
        addDrops.take(
                choice.request(), choice.candidate(), owners.get(index).segment(), starts[index], box.width(), sign);
    }
}
