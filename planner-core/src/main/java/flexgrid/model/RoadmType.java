package flexgrid.model;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A kind of ROADM.
 *
 * @param boosters the amplifier types that may follow it; empty for any
 * @param preamplifiers those that may stand before it
 * @param addElements the amplifiers and splices from a transmitter to the ROADM, in that order
 * @param dropElements those from the ROADM to a receiver
 * @param terminal whether the site has no ROADM at all. Its transceivers then sit on the line, nothing levels the
 *     channels, no booster or preamplifier is added, and the type's other figures do not count.
 */
public record RoadmType(
        String name,
        PowerTarget target,
        Passage add,
        Passage express,
        Passage drop,
        List<String> boosters,
        List<String> preamplifiers,
        List<LineElement> addElements,
        List<LineElement> dropElements,
        boolean terminal) {
    /** The type of a scenario that lists none. */
    public static final List<RoadmType> DEFAULTS = List.of(new RoadmType(
            "default",
            new PowerTarget(-20, PowerTarget.Per.WIDTH_50_GHZ),
            new Passage(0, 41.0, 0, 0),
            Passage.CLEAR,
            new Passage(0, 41.0, 0, 0),
            List.of(),
            List.of()));

    public RoadmType {
        boosters = List.copyOf(boosters);
        preamplifiers = List.copyOf(preamplifiers);
        addElements = List.copyOf(addElements);
        dropElements = List.copyOf(dropElements);
    }

    /** With nothing between it and its transceivers. */
    public RoadmType(
            String name,
            PowerTarget target,
            Passage add,
            Passage express,
            Passage drop,
            List<String> boosters,
            List<String> preamplifiers) {
        this(name, target, add, express, drop, boosters, preamplifiers, List.of(), List.of(), false);
    }

    /**
     * What a channel suffers as it is added, passed through or dropped.
     *
     * @param lossDb the least that it loses; it loses more if it would still be above the target
     * @param osnrDb the noise that it gains, in 0.1 nm; null for none
     */
    public record Passage(double lossDb, @Nullable Double osnrDb, double pmdPs, double pdlDb) {
        public static final Passage CLEAR = new Passage(0, null, 0, 0);
    }

    public RoadmType withName(String value) {
        return with(copy -> copy.name = value);
    }

    public RoadmType withTarget(PowerTarget value) {
        return with(copy -> copy.target = value);
    }

    public RoadmType withAdd(Passage value) {
        return with(copy -> copy.add = value);
    }

    public RoadmType withExpress(Passage value) {
        return with(copy -> copy.express = value);
    }

    public RoadmType withDrop(Passage value) {
        return with(copy -> copy.drop = value);
    }

    public RoadmType withBoosters(List<String> value) {
        return with(copy -> copy.boosters = value);
    }

    public RoadmType withPreamplifiers(List<String> value) {
        return with(copy -> copy.preamplifiers = value);
    }

    public RoadmType withAddElements(List<LineElement> value) {
        return with(copy -> copy.addElements = value);
    }

    public RoadmType withDropElements(List<LineElement> value) {
        return with(copy -> copy.dropElements = value);
    }

    public RoadmType withTerminal(boolean value) {
        return with(copy -> copy.terminal = value);
    }

    private RoadmType with(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new RoadmType(
                copy.name,
                copy.target,
                copy.add,
                copy.express,
                copy.drop,
                copy.boosters,
                copy.preamplifiers,
                copy.addElements,
                copy.dropElements,
                copy.terminal);
    }

    /** The components, while a with method changes some. */
    private final class Copy {
        String name = name();
        PowerTarget target = target();
        Passage add = add();
        Passage express = express();
        Passage drop = drop();
        List<String> boosters = boosters();
        List<String> preamplifiers = preamplifiers();
        List<LineElement> addElements = addElements();
        List<LineElement> dropElements = dropElements();
        boolean terminal = terminal();
    }
}
