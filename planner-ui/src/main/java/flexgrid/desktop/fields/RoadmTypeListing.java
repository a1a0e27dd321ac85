package flexgrid.desktop.fields;

import flexgrid.desktop.fields.Field.Content;
import flexgrid.desktop.session.Selection;
import flexgrid.edit.TypeEdits;
import flexgrid.model.LineElement;
import flexgrid.model.LineSystem;
import flexgrid.model.PowerTarget;
import flexgrid.model.RoadmType;
import flexgrid.model.RoadmType.Passage;
import flexgrid.model.Scenario;
import flexgrid.text.Location;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The types of ROADM. */
final class RoadmTypeListing extends TypeListing<RoadmType> {
    RoadmTypeListing() {
        super(
                Selection.Kind.ROADM_TYPE,
                "ROADM type",
                Location.Part.ROADM_TYPES,
                RoadmType::name,
                RoadmType::withName,
                TypeEdits::usersOfRoadm,
                Stream.of(
                                target(),
                                passage("Add", RoadmType::add, RoadmType::withAdd),
                                passage("Express", RoadmType::express, RoadmType::withExpress),
                                passage("Drop", RoadmType::drop, RoadmType::withDrop),
                                amplifiers())
                        .flatMap(List::stream)
                        .toList());
    }

    private static List<Field<RoadmType>> target() {
        return List.of(
                number(
                        "Target dBm",
                        "The power to which it levels each channel",
                        type -> type.target().dbm(),
                        (type, dbm) -> type.withTarget(
                                new PowerTarget(dbm, type.target().per()))),
                Field.choice(
                        "Per",
                        "What the target is given for",
                        80,
                        scenario -> Stream.of(PowerTarget.Per.values())
                                .map(PowerTarget.Per::id)
                                .toList(),
                        type -> type.target().per().id(),
                        (type, per) -> type.withTarget(new PowerTarget(
                                type.target().dbm(),
                                Cells.withId(per, PowerTarget.Per.values(), PowerTarget.Per::id)))),
                Field.flag(
                        "Terminal",
                        "The site has no ROADM, and its transceivers sit on the line",
                        RoadmType::terminal,
                        RoadmType::withTerminal));
    }

    private static List<Field<RoadmType>> passage(
            String way, Function<RoadmType, Passage> of, BiFunction<RoadmType, Passage, RoadmType> with) {
        return List.of(
                number(
                        way + " loss dB",
                        "The least that a channel loses on this way",
                        type -> of.apply(type).lossDb(),
                        (type, db) -> {
                            Passage old = of.apply(type);
                            return with.apply(type, new Passage(db, old.osnrDb(), old.pmdPs(), old.pdlDb()));
                        }),
                optional(
                        way + " OSNR dB",
                        "The noise that it gains, in 0.1 nm; empty for none",
                        type -> of.apply(type).osnrDb(),
                        (type, db) -> {
                            Passage old = of.apply(type);
                            return with.apply(type, new Passage(old.lossDb(), db, old.pmdPs(), old.pdlDb()));
                        }),
                number(
                        way + " PMD ps",
                        "What this way adds to its PMD",
                        type -> of.apply(type).pmdPs(),
                        (type, ps) -> {
                            Passage old = of.apply(type);
                            return with.apply(type, new Passage(old.lossDb(), old.osnrDb(), ps, old.pdlDb()));
                        }),
                number(
                        way + " PDL dB",
                        "What this way adds to its PDL",
                        type -> of.apply(type).pdlDb(),
                        (type, db) -> {
                            Passage old = of.apply(type);
                            return with.apply(type, new Passage(old.lossDb(), old.osnrDb(), old.pmdPs(), db));
                        }));
    }

    private static List<Field<RoadmType>> amplifiers() {
        return List.of(
                Field.names(
                        "Boosters",
                        "The types of amplifier that may follow it; empty for any",
                        LineFields::amplifierNames,
                        RoadmType::boosters,
                        RoadmType::withBoosters),
                Field.names(
                        "Preamplifiers",
                        "Those that may stand before it; empty for any",
                        LineFields::amplifierNames,
                        RoadmType::preamplifiers,
                        RoadmType::withPreamplifiers),
                elements("After transmitters", RoadmType::addElements),
                elements("Before receivers", RoadmType::dropElements));
    }

    private static Field<RoadmType> elements(String name, Function<RoadmType, List<LineElement>> elements) {
        return Field.derived(
                name,
                "The amplifiers and splices between the ROADM and its transceivers",
                Content.TEXT,
                130,
                (snapshot, type) -> joined(elements.apply(type).stream()
                        .map(RoadmTypeListing::words)
                        .toList()));
    }

    private static String words(LineElement element) {
        if (element instanceof LineElement.Amplifier amplifier) {
            return (amplifier.types().isEmpty() ? "amplifier" : Cells.text(amplifier.types()))
                    + (amplifier.gainDb() == null ? "" : " " + Cells.text(amplifier.gainDb()) + " dB");
        }
        return element instanceof LineElement.Splice splice ? "splice " + Cells.text(splice.lossDb()) + " dB" : "fibre";
    }

    @Override
    public List<RoadmType> rows(Scenario scenario) {
        return scenario.lineSystem().usableRoadmTypes();
    }

    @Override
    LineSystem withTypes(LineSystem system, List<RoadmType> types) {
        return system.withRoadmTypes(types);
    }

    @Override
    public Scenario renamed(Scenario scenario, String from, String to) {
        return TypeEdits.replaceRoadm(scenario, from, to);
    }
}
