package flexgrid.model;

import java.util.List;

/**
 * The equipment between the transceivers, and the margin that a lightpath must keep. An empty list of types stands for
 * that type's defaults. A fibre or a node that names no type has the first.
 *
 * @param marginDb what a lightpath must have above its mode's required OSNR
 * @param caveats what the real system has and these figures do not describe; each is shown beside every margin
 * @param neighbours what fills the band when a margin is worked out
 */
public record LineSystem(
        double marginDb,
        DesignRules design,
        List<FibreType> fibreTypes,
        List<AmplifierType> amplifierTypes,
        List<RoadmType> roadmTypes,
        List<String> caveats,
        Neighbours neighbours) {
    public static final LineSystem DEFAULT =
            new LineSystem(2, DesignRules.DEFAULT, List.of(), List.of(), List.of(), List.of());

    public LineSystem {
        fibreTypes = List.copyOf(fibreTypes);
        amplifierTypes = List.copyOf(amplifierTypes);
        roadmTypes = List.copyOf(roadmTypes);
        caveats = List.copyOf(caveats);
    }

    /** Each mode is judged among neighbours of its own. */
    public LineSystem(
            double marginDb,
            DesignRules design,
            List<FibreType> fibreTypes,
            List<AmplifierType> amplifierTypes,
            List<RoadmType> roadmTypes,
            List<String> caveats) {
        this(marginDb, design, fibreTypes, amplifierTypes, roadmTypes, caveats, Neighbours.SAME_MODE);
    }

    /** The channels that fill the band around a lightpath. */
    public enum Neighbours {
        /** Those of its own mode, as in GNPy. */
        SAME_MODE("same-mode"),
        /** On each line, those of whichever of the scenario's modes disturbs it most. */
        WORST("worst");

        private final String id;

        Neighbours(String id) {
            this.id = id;
        }

        /** The name in files. */
        public String id() {
            return id;
        }
    }

    public List<FibreType> usableFibreTypes() {
        return fibreTypes.isEmpty() ? FibreType.DEFAULTS : fibreTypes;
    }

    public List<AmplifierType> usableAmplifierTypes() {
        return amplifierTypes.isEmpty() ? AmplifierType.DEFAULTS : amplifierTypes;
    }

    public List<RoadmType> usableRoadmTypes() {
        return roadmTypes.isEmpty() ? RoadmType.DEFAULTS : roadmTypes;
    }

    public LineSystem withMarginDb(double value) {
        return new LineSystem(value, design, fibreTypes, amplifierTypes, roadmTypes, caveats, neighbours);
    }

    public LineSystem withDesign(DesignRules value) {
        return new LineSystem(marginDb, value, fibreTypes, amplifierTypes, roadmTypes, caveats, neighbours);
    }

    public LineSystem withFibreTypes(List<FibreType> value) {
        return new LineSystem(marginDb, design, value, amplifierTypes, roadmTypes, caveats, neighbours);
    }

    public LineSystem withAmplifierTypes(List<AmplifierType> value) {
        return new LineSystem(marginDb, design, fibreTypes, value, roadmTypes, caveats, neighbours);
    }

    public LineSystem withRoadmTypes(List<RoadmType> value) {
        return new LineSystem(marginDb, design, fibreTypes, amplifierTypes, value, caveats, neighbours);
    }

    public LineSystem withCaveats(List<String> value) {
        return new LineSystem(marginDb, design, fibreTypes, amplifierTypes, roadmTypes, value, neighbours);
    }

    public LineSystem withNeighbours(Neighbours value) {
        return new LineSystem(marginDb, design, fibreTypes, amplifierTypes, roadmTypes, caveats, value);
    }
}
