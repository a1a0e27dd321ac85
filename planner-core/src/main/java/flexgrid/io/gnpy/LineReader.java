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

    /** The name of the type of a ROADM, or of the ideal one that stands for a bare transceiver; null for the first. */
    @Nullable
    String roadmType(Element roadm) {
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
                        .withTarget(new PowerTarget(draft.lineSystem().design().transmitDbm(), PowerTarget.Per.CHANNEL))
                        .withAdd(RoadmType.Passage.CLEAR)
                        .withDrop(RoadmType.Passage.CLEAR);
        own = own.withBoosters(known(own.boosters(), new ArrayList<>()))
                .withPreamplifiers(known(own.preamplifiers(), new ArrayList<>()));
        String name = variant(
                own,
                types,
                RoadmType::name,
                RoadmType::withName,
                all -> draft.changeLineSystem(system -> system.withRoadmTypes(all)));
        return name.equals(types.get(0).name()) ? null : name;
    }

    /** The elements between two nodes, which are ROADMs or bare transceivers. */
    Line line(Element first, List<Element> chain, Element last) {
        Set<String> caveats = new LinkedHashSet<>();
        List<LineElement> elements = new ArrayList<>();
        for (Element element : chain) {
            draft.log().attempt(element.place(), () -> {
                switch (element.kind()) {
                    case FIBRE -> elements.add(fibre(element, caveats));
                    case AMPLIFIER -> addAmplifier(element, elements, caveats);
                    default ->
                        elements.add(new LineElement.Splice(
                                element.uid(), GnpyFigures.real(element.fields().path("params"), "loss", 1)));
                }
            });
            caveats.addAll(element.caveats());
        }
        // GNPy treats only a ROADM's neighbours as booster and preamplifier, and a splice parts them from it.
        if (first.kind() != Kind.ROADM) {
            elements.add(0, new LineElement.Splice("", 0));
        }
        if (last.kind() != Kind.ROADM) {
            elements.add(new LineElement.Splice("", 0));
        }
        if (first.kind() != Kind.ROADM || last.kind() != Kind.ROADM) {
            caveats.add("a ROADM with no loss or noise is assumed where a line ends at a transceiver");
        }
        return new Line(elements, chain.isEmpty() ? null : degreeTarget(first, chain.get(0)), List.copyOf(caveats));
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
        Double totalDb = GnpyFigures.real(params, "total_loss");
        if (perKm == null && totalDb == null) {
            draft.log()
                    .assume(
                            "A fibre with no loss given has " + Table.text(named.lossDbPerKm()) + " dB/km",
                            element.uid());
        } else if (perKm != null && JsonTree.text(params, "loss_coef").isEmpty()) {
            caveats.add(Caveats.LOSS_TABLE);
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

    /** The highest, if a table gives several; null if there is none. */
    static @Nullable Double lossDbPerKm(JsonNode params) {
        JsonNode table = JsonLedger.peek(params, "loss_coef");
        return Stream.of(
                        Stream.ofNullable(GnpyFigures.real(params, "loss_coef")),
                        GnpyFigures.reals(table, "value").stream(),
                        GnpyFigures.reals(table, "loss_coef_value").stream(),
                        JsonTree.items(params.path("loss_coef_per_frequency")).stream()
                                .map(point -> GnpyFigures.required(point, "loss_coef_value")))
                .flatMap(Function.identity())
                .max(Double::compare)
                .orElse(null);
    }

    private void addAmplifier(Element element, List<LineElement> line, Collection<String> caveats) {
        JsonNode fields = element.fields();
        String type = JsonTree.text(fields, "type_variety");
        List<JsonNode> bands = JsonTree.items(fields.path("amplifiers"));
        List<String> named = bands.isEmpty()
                ? type.isEmpty()
                        ? GnpyFigures.texts(fields.has("variety_list") ? fields : fields.path("params"), "variety_list")
                        : List.of(type)
                : bands.stream()
                        .map(band -> JsonTree.text(band, "type_variety"))
                        .toList();
        List<String> types = known(named, caveats);
        if (!bands.isEmpty()
                || element.type().equalsIgnoreCase("Multiband_amplifier")
                || equipment.members(List.of(type)).size() > 1) {
            caveats.add(Caveats.SEVERAL_BANDS);
        }
        JsonNode settings = bands.stream()
                .filter(band ->
                        !Collections.disjoint(types, equipment.members(List.of(JsonTree.text(band, "type_variety")))))
                .findFirst()
                .orElse(fields)
                .path("operational");
        if (GnpyFigures.real(settings, "tilt_target", 0) != 0) {
            caveats.add("amplifier tilt is left out");
        }
        double inDb = GnpyFigures.real(settings, "in_voa", 0);
        if (inDb != 0) {
            caveats.add("an attenuator before an amplifier counts as loss of its span");
            addLoss(inDb, line);
        }
        Double gainDb = GnpyFigures.real(settings, "gain_target");
        if (gainDb != null && equipment.powerMode()) {
            draft.log()
                    .assume(
                            "The equipment is in power mode, so as in GNPy the design sets each gain anew, whatever its gain_target.");
        }
        draft.lineSystem().amplifierTypes().stream()
                .filter(each -> types.contains(each.name()))
                .flatMap(each -> each.caveats().stream())
                .forEach(caveat -> draft.log()
                        .leaveOut("Not modelled, and shown beside the margins (" + caveat + ")", element.uid()));
        line.add(new LineElement.Amplifier(
                element.uid(),
                types,
                equipment.powerMode() ? null : gainDb,
                GnpyFigures.real(settings, "delta_p"),
                GnpyFigures.real(settings, "out_voa")));
    }

    /** At the end of a fibre, if there is one: a splice after it would keep the design from ageing and padding it. */
    private void addLoss(double db, List<LineElement> line) {
        if (!line.isEmpty() && line.get(line.size() - 1) instanceof LineElement.Fibre fibre && fibre.lossDb() == null) {
            double outDb = Objects.requireNonNullElse(
                    fibre.connectorOutDb(), draft.lineSystem().design().connectorOutDb());
            line.set(line.size() - 1, fibre.withConnectorOutDb(GnpyFigures.tidy(outDb + db)));
        } else {
            line.add(new LineElement.Splice("", db));
        }
    }

    /** The types that these names stand for. Of several, those for another band than the design's are left out. */
    private List<String> known(List<String> names, Collection<String> caveats) {
        FrequencyBand designed = draft.lineSystem().design().referenceBand();
        List<AmplifierType> types = equipment.members(names).stream()
                .flatMap(name -> find(
                        "amplifier type", name, draft.lineSystem().usableAmplifierTypes(), AmplifierType::name, caveats)
                        .stream())
                .toList();
        List<AmplifierType> inBand = types.stream()
                .filter(type -> type.band() == null
                        || type.band().intersection(designed).widthMHz() > 0)
                .toList();
        return (inBand.isEmpty() ? types : inBand)
                .stream().map(AmplifierType::name).toList();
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
            caveats.add("the " + kind + " " + name + " is not known without its equipment file");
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
