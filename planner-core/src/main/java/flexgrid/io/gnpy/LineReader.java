package flexgrid.io.gnpy;

import com.fasterxml.jackson.databind.JsonNode;
import flexgrid.io.draft.Draft;
import flexgrid.io.gnpy.Elements.Element;
import flexgrid.io.gnpy.Elements.Kind;
import flexgrid.io.gnpy.GnpyFigures.Unit;
import flexgrid.io.table.Table;
import flexgrid.io.tree.JsonLedger;
import flexgrid.io.tree.JsonTree;
import flexgrid.model.AmplifierType;
import flexgrid.model.FibreType;
import flexgrid.model.FrequencyBand;
import flexgrid.model.InputException;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.PowerTarget;
import flexgrid.model.RoadmType;
import flexgrid.text.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns GNPy's elements into those of lines. What an element says otherwise than its type makes a new type. */
final class LineReader {
    private final Draft draft;
    private final LineEquipment equipment;

    LineReader(Draft draft, LineEquipment equipment) {
        this.draft = draft;
        this.equipment = equipment;
        equipment.complete(draft);
    }

    /**
     * The name of the type of a ROADM, or of the terminal that a bare transceiver is; null for the first.
     *
     * @param adding what lies between its transceivers and it
     * @param dropping what lies on the way back
     * @param caveats takes what those have that is not read
     */
    @Nullable
    String roadmType(Element roadm, List<Element> adding, List<Element> dropping, Collection<String> caveats) {
        List<RoadmType> types = draft.lineSystem().usableRoadmTypes();
        RoadmType own = roadm.kind() == Kind.ROADM
                ? LineEquipment.roadm(
                        roadm.fields().path("params"),
                        find(
                                        "ROADM type",
                                        JsonTree.text(roadm.fields(), "type_variety"),
                                        types,
                                        RoadmType::name,
                                        new ArrayList<>())
                                .orElse(types.get(0)))
                : StockEquipment.ROADM
                        .withName("no ROADM")
                        .withTerminal(true)
                        .withAdd(RoadmType.Passage.CLEAR)
                        .withDrop(RoadmType.Passage.CLEAR);
        own = own.withBoosters(inBand(known(own.boosters(), new ArrayList<>())))
                .withPreamplifiers(inBand(known(own.preamplifiers(), new ArrayList<>())));
        if (!adding.isEmpty() || !dropping.isEmpty()) {
            draft.log()
                    .assume(
                            "As in GNPy, a ROADM's figures for adding or dropping give way to those of the elements between it and its transceiver",
                            roadm.uid());
            own = own.withAddElements(addDropElements(adding, caveats))
                    .withAdd(adding.isEmpty() ? own.add() : own.express())
                    .withDropElements(addDropElements(dropping, caveats))
                    .withDrop(dropping.isEmpty() ? own.drop() : own.express());
        }
        String name = variant(
                own,
                types,
                RoadmType::name,
                RoadmType::withName,
                all -> draft.changeLineSystem(system -> system.withRoadmTypes(all)));
        return name.equals(types.get(0).name()) ? null : name;
    }

    /** With no names, so that like sites share a type. */
    List<LineElement> addDropElements(List<Element> chain, Collection<String> caveats) {
        return elements(chain, caveats).stream()
                .<LineElement>map(element -> element instanceof LineElement.Amplifier amplifier
                        ? amplifier.withName("")
                        : new LineElement.Splice("", ((LineElement.Splice) element).lossDb()))
                .toList();
    }

    /** The elements between two nodes, which are ROADMs or bare transceivers. */
    Line line(Element first, List<Element> chain, Element last) {
        Set<String> caveats = new LinkedHashSet<>();
        List<LineElement> elements = elements(chain, caveats);
        // GNPy adds amplifiers for several bands to a line that has one.
        if (chain.stream().anyMatch(LineReader::isMultiband)) {
            // Its design then also shifts each band's gain and tilt by a rule of its own, which can cost over 1 dB.
            if (elements.stream().anyMatch(this::hasLossTable)) {
                caveats.add("GNPy's gains for several bands over a table of loss");
            }
            for (int i = elements.size(); i >= 0; i--) {
                boolean before = i == 0 ? first.kind() == Kind.ROADM : elements.get(i - 1) instanceof LineElement.Fibre;
                boolean after =
                        i == elements.size() ? last.kind() == Kind.ROADM : elements.get(i) instanceof LineElement.Fibre;
                if (before && after) {
                    elements.add(i, LineElement.Amplifier.AUTOMATIC.withTypes(multibandChoice(caveats)));
                }
            }
        }
        return Caveats.addedTo(
                Line.of(elements).withTarget(chain.isEmpty() ? null : degreeTarget(first, chain.get(0))), caveats);
    }

    private boolean hasLossTable(LineElement element) {
        return element instanceof LineElement.Fibre fibre
                && draft.lineSystem().usableFibreTypes().stream()
                        .anyMatch(type -> type.name().equals(fibre.type())
                                && !type.lossByFrequency().isEmpty());
    }

    private List<LineElement> elements(List<Element> chain, Collection<String> caveats) {
        List<LineElement> elements = new ArrayList<>();
        for (Element element : chain) {
            draft.log()
                    .attempt(
                            element.place(),
                            () -> elements.add(
                                    switch (element.kind()) {
                                        case FIBRE -> fibre(element, caveats);
                                        case AMPLIFIER -> amplifier(element, caveats);
                                        default ->
                                            new LineElement.Splice(
                                                    element.uid(),
                                                    GnpyFigures.real(
                                                            element.fields().path("params"), "loss", 1));
                                    }));
            caveats.addAll(element.caveats());
        }
        return elements;
    }

    /** A degree is named by its first element, which for a fibre is the booster that GNPy will add. */
    private @Nullable PowerTarget degreeTarget(Element roadm, Element next) {
        JsonNode params = roadm.fields().path("params");
        String booster = GnpyNames.booster(roadm.uid(), next.uid());
        Predicate<String> isThisDegree = uid -> next.kind() == Kind.FIBRE
                ? uid.equals(booster) || uid.startsWith(booster + "_(1/")
                : uid.equals(next.uid());
        for (PowerTarget.Per per : PowerTarget.Per.values()) {
            String key = GnpyFigures.targetKey(per, true);
            List<String> uids = new ArrayList<>();
            params.path(key).fieldNames().forEachRemaining(uids::add);
            Optional<Double> value = Stream.concat(
                            uids.stream().filter(isThisDegree).map(uid -> GnpyFigures.real(params.path(key), uid)),
                            JsonTree.items(params.path("per_degree_power_targets")).stream()
                                    .filter(degree -> isThisDegree.test(JsonTree.text(degree, "degree_uid")))
                                    .map(degree -> GnpyFigures.real(degree, key)))
                    .filter(Objects::nonNull)
                    .findFirst();
            if (value.isPresent()) {
                return GnpyFigures.target(per, value.get());
            }
        }
        return null;
    }

    private LineElement fibre(Element element, Collection<String> caveats) {
        JsonNode params = element.fields().path("params");
        List<FibreType> types = draft.lineSystem().usableFibreTypes();
        FibreType named = find(
                        "fibre type", JsonTree.text(element.fields(), "type_variety"), types, FibreType::name, caveats)
                .orElse(types.get(0));
        String type = variant(
                equipment.ownFibre(params, named),
                types,
                FibreType::name,
                FibreType::withName,
                all -> draft.changeLineSystem(system -> system.withFibreTypes(all)));
        if (element.type().equalsIgnoreCase("RamanFiber")) {
            caveats.add(Caveats.PUMPS);
        }
        Double perKm = lossDbPerKm(params);
        if (JsonLedger.peek(params, "loss_coef").isObject()
                && LineEquipment.lossTable(params).isEmpty()) {
            caveats.add("a table of loss with no frequencies");
        }
        Double totalDb = GnpyFigures.real(params, "total_loss");
        if (perKm == null && totalDb == null) {
            draft.log()
                    .assume(
                            "A fibre with no loss given has " + Table.text(named.lossDbPerKm()) + " dB/km",
                            element.uid());
        }
        if (perKm == null
                && totalDb != null
                && totalDb > 0
                && totalDb < element.km().doubleValue()) {
            perKm = GnpyFigures.tidy(totalDb / element.km().doubleValue());
        }
        // GNPy takes a coefficient of 0 for none.
        double pmd = Unit.PMD_COEFFICIENT.read(params, "pmd_coef", 0);
        double lumpedDb = JsonTree.items(params.path("lumped_losses")).stream()
                .mapToDouble(loss -> GnpyFigures.required(loss, "loss"))
                .sum();
        Double outDb = GnpyFigures.real(params, "con_out");
        if (lumpedDb != 0) {
            caveats.add(Caveats.LUMPED_LOSSES);
            outDb = GnpyFigures.tidy(lumpedDb
                    + Objects.requireNonNullElse(
                            outDb, draft.lineSystem().design().connectorOutDb()));
        }
        return new LineElement.Fibre(
                        element.uid(),
                        element.km().doubleValue(),
                        type.equals(types.get(0).name()) ? null : type,
                        perKm,
                        totalDb,
                        GnpyFigures.real(params, "con_in"),
                        outDb,
                        GnpyFigures.real(params, "att_in", 0))
                .withPmdPs(
                        pmd == 0 || pmd == named.pmdPsPerSqrtKm()
                                ? null
                                : Math.rint(1e6 * pmd * Math.sqrt(element.km().doubleValue())) / 1e6);
    }

    /** At the reference wavelength, or the highest of values with no frequencies; null if there is none. */
    static @Nullable Double lossDbPerKm(JsonNode params) {
        List<FibreType.AtFrequency> table = LineEquipment.lossTable(params);
        FibreType tabled =
                FibreType.DEFAULTS.get(0).withLossByFrequency(table).withReferenceNm(LineEquipment.referenceNm(params));
        return table.isEmpty()
                ? Stream.concat(
                                Stream.ofNullable(GnpyFigures.real(params, "loss_coef")),
                                Stream.of("value", "loss_coef_value")
                                        .flatMap(key ->
                                                GnpyFigures.reals(JsonLedger.peek(params, "loss_coef"), key).stream()))
                        .max(Double::compare)
                        .orElse(null)
                : Double.valueOf(
                        GnpyFigures.tidy(FibreType.valueAt(tabled.lossByFrequency(), tabled.referenceTHz(), 0)));
    }

    private static boolean isMultiband(Element element) {
        return element.type().equalsIgnoreCase("Multiband_amplifier");
    }

    /** The first of an amplifier's parts is that for the band of the design. */
    private LineElement.Amplifier amplifier(Element element, Collection<String> caveats) {
        JsonNode fields = element.fields();
        String type = JsonTree.text(fields, "type_variety");
        List<JsonNode> listed = JsonTree.items(fields.path("amplifiers"));
        List<LineElement.Amplifier> parts = new ArrayList<>();
        if (!listed.isEmpty()) {
            listed.forEach(part -> parts.add(part(known(List.of(JsonTree.text(part, "type_variety")), caveats), part)));
        } else if (equipment.members(List.of(type)).size() > 1) {
            known(List.of(type), caveats).forEach(member -> parts.add(part(List.of(member), fields)));
        } else {
            List<String> types = inBand(known(
                    type.isEmpty()
                            ? GnpyFigures.texts(
                                    fields.has("variety_list") ? fields : fields.path("params"), "variety_list")
                            : List.of(type),
                    caveats));
            parts.add(part(types.isEmpty() && isMultiband(element) ? multibandChoice(caveats) : types, fields));
        }
        List<String> named =
                parts.stream().flatMap(part -> part.types().stream()).toList();
        draft.lineSystem().amplifierTypes().stream()
                .filter(each -> named.contains(each.name()))
                .flatMap(each -> each.caveats().stream())
                .forEach(caveat -> draft.log()
                        .leaveOut("Not modelled, and shown beside the margins (" + caveat + ")", element.uid()));
        List<String> designed = inBand(named);
        parts.sort(Comparator.comparing(part -> Collections.disjoint(designed, part.types())));
        LineElement.Amplifier first =
                (parts.isEmpty() ? LineElement.Amplifier.AUTOMATIC : parts.get(0)).withName(element.uid());
        if (parts.size() > 1 && parts.stream().anyMatch(part -> part.types().size() != 1)) {
            caveats.add(Caveats.SEVERAL_BANDS);
            return first;
        }
        return first.withOtherBands(parts.stream().skip(1).toList());
    }

    private List<String> multibandChoice(Collection<String> caveats) {
        caveats.add(Caveats.SEVERAL_BANDS);
        return inBand(known(equipment.automaticMultiband(), caveats));
    }

    private LineElement.Amplifier part(List<String> types, JsonNode fields) {
        JsonNode settings = fields.path("operational");
        Double gainDb = GnpyFigures.real(settings, "gain_target");
        if (gainDb != null && equipment.powerMode()) {
            draft.log()
                    .assume(
                            "The equipment is in power mode, so as in GNPy the design sets each gain anew, whatever its gain_target.");
        }
        // GNPy writes a tilt of 0 for every amplifier that has none.
        double tiltDb = GnpyFigures.real(settings, "tilt_target", 0);
        return new LineElement.Amplifier(
                "",
                types,
                equipment.powerMode() ? null : gainDb,
                GnpyFigures.real(settings, "delta_p"),
                GnpyFigures.real(settings, "out_voa"),
                tiltDb == 0 ? null : tiltDb,
                GnpyFigures.real(settings, "in_voa", 0),
                List.of());
    }

    /** The types of one band each that these names stand for. */
    private List<String> known(List<String> names, Collection<String> caveats) {
        return equipment.members(names).stream()
                .flatMap(name -> find(
                        "amplifier type", name, draft.lineSystem().usableAmplifierTypes(), AmplifierType::name, caveats)
                        .stream())
                .map(AmplifierType::name)
                .toList();
    }

    /** Those of some types that pass the band of the design, or all if none does. */
    private List<String> inBand(List<String> names) {
        FrequencyBand designed = draft.lineSystem().design().referenceBand();
        List<String> passing = names.stream()
                .filter(name -> draft.lineSystem().usableAmplifierTypes().stream()
                        .anyMatch(type -> type.name().equals(name)
                                && (type.band() == null
                                        || type.band().intersection(designed).widthMHz() > 0)))
                .toList();
        return passing.isEmpty() ? names : passing;
    }

    /** Empty for no name. An unknown name is a fault if the equipment was given, and otherwise a caveat. */
    private <T> Optional<T> find(
            String kind, String name, List<T> types, Function<T, String> nameOf, Collection<String> caveats) {
        Optional<T> found =
                types.stream().filter(type -> nameOf.apply(type).equals(name)).findFirst();
        if (found.isEmpty() && !name.isEmpty()) {
            if (equipment.whole()) {
                throw new InputException(
                        "",
                        draft.log()
                                .unknown(
                                        kind,
                                        name,
                                        types.stream().map(nameOf).toList(),
                                        "Correct the name, or import the equipment file that defines it too."));
            }
            caveats.add("the " + kind + " " + name + ", which no equipment file defines");
            draft.log().assume("Another " + kind + " stands in for these, which no equipment file defines", name);
        }
        return found;
    }

    /** The name of the listed type that has these figures, which is added under a free name if there is none. */
    private static <T> String variant(
            T type,
            List<T> types,
            Function<T, String> name,
            BiFunction<T, String, T> renamed,
            Consumer<List<T>> store) {
        if (types.contains(type)) {
            return name.apply(type);
        }
        return types.stream()
                .filter(other -> other.equals(renamed.apply(type, name.apply(other))))
                .map(name)
                .findFirst()
                .orElseGet(() -> {
                    String free = Names.free(
                            name.apply(type),
                            Names.Suffix.BRACKETS,
                            types.stream().map(name).collect(Collectors.toSet()));
                    store.accept(Stream.concat(types.stream(), Stream.of(renamed.apply(type, free)))
                            .toList());
                    return free;
                });
    }
}
