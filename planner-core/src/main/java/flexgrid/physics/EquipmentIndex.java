package flexgrid.physics;

import flexgrid.model.AmplifierType;
import flexgrid.model.DesignRules;
import flexgrid.model.FibreType;
import flexgrid.model.FrequencyBand;
import flexgrid.model.LineElement;
import flexgrid.model.LineSystem;
import flexgrid.model.PowerTarget;
import flexgrid.model.RoadmType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A line system's types by name. It takes a draft as it is: a name that is not known stands for the first type. */
final class EquipmentIndex {
    private final LineSystem system;
    private final Map<String, FibreType> fibres = new HashMap<>();
    private final Map<String, RoadmType> roadms = new HashMap<>();
    private final Map<String, AmplifierModel> byName = new HashMap<>();
    private final List<AmplifierModel> amplifiers = new ArrayList<>();

    /** An amplifier type that names no band passes the whole band. */
    EquipmentIndex(LineSystem system, FrequencyBand wholeBand) {
        this.system = system;
        system.usableFibreTypes().forEach(type -> fibres.put(type.name(), type));
        system.usableRoadmTypes()
                .forEach(type -> roadms.put(type.name(), type.terminal() ? terminal(type.name()) : type));
        Map<String, AmplifierModel> single = new HashMap<>();
        system.usableAmplifierTypes()
                .forEach(type -> single.put(type.name(), new AmplifierModel(type, wholeBand, List.of())));
        for (AmplifierType type : system.usableAmplifierTypes()) {
            AmplifierModel model = new AmplifierModel(
                    type,
                    wholeBand,
                    type.noise().stages().stream()
                            .map(single::get)
                            .filter(Objects::nonNull)
                            .toList());
            amplifiers.add(model);
            byName.put(type.name(), model);
        }
    }

    DesignRules rules() {
        return system.design();
    }

    FibreType fibre(@Nullable String name) {
        return fibres.getOrDefault(name, system.usableFibreTypes().get(0));
    }

    RoadmType roadm(@Nullable String name) {
        return Objects.requireNonNull(roadms.getOrDefault(
                name, roadms.get(system.usableRoadmTypes().get(0).name())));
    }

    /** A site with no ROADM, whose channels leave with the power of their transmitters. */
    RoadmType terminal(String name) {
        return RoadmType.DEFAULTS
                .get(0)
                .withName(name)
                .withTerminal(true)
                .withTarget(new PowerTarget(rules().transmitDbm(), PowerTarget.Per.CHANNEL))
                .withAdd(RoadmType.Passage.CLEAR)
                .withDrop(RoadmType.Passage.CLEAR);
    }

    List<AmplifierModel> amplifiers() {
        return amplifiers;
    }

    /** The type of an amplifier that leaves the design no choice. */
    Optional<AmplifierModel> named(LineElement.Amplifier amplifier) {
        return amplifier.types().size() == 1
                ? Optional.ofNullable(byName.get(amplifier.types().get(0)))
                : Optional.empty();
    }
}
