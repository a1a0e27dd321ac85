package flexgrid.study.cut;

import flexgrid.edit.Renames;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import flexgrid.study.Question;
import flexgrid.study.QuestionSolver;
import flexgrid.text.Words;
import java.util.List;
import java.util.stream.Stream;

/**
 * What if a fibre is cut?
 *
 * @param ids the parts that fail, one at a time; empty for each in turn
 * @param restoration whether the channels that are hit are placed again
 */
public record CutQuestion(Part part, List<String> ids, boolean restoration) implements Question {
    /** What fails. */
    public enum Part {
        LINK("link"),
        NODE("node"),
        RISK_GROUP("risk-group");

        private final String id;

        Part(String id) {
            this.id = id;
        }

        /** The name in files. */
        public String id() {
            return id;
        }

        public String noun() {
            return this == NODE ? "site" : id.replace('-', ' ');
        }

        /** The ids of all such parts of a topology. */
        public List<String> in(Topology topology) {
            Stream<String> ids = switch (this) {
                case LINK -> topology.links().stream().map(Link::id);
                case NODE -> topology.nodes().stream().map(Node::id);
                case RISK_GROUP -> topology.links().stream().flatMap(link -> link.riskGroups().stream());
            };
            return ids.distinct().toList();
        }
    }

    public CutQuestion {
        ids = List.copyOf(ids);
    }

    @Override
    public String title() {
        return (ids.isEmpty() ? "Cut each " + part.noun() : "Cut " + part.noun() + " " + Words.some(ids))
                + (restoration ? "" : ", with no restoration");
    }

    @Override
    public boolean startsFromLiveChannels() {
        return true;
    }

    @Override
    public QuestionSolver solver(Scenario base) {
        return new CutSolver(this, base);
    }

    @Override
    public Question following(Renames renames) {
        return new CutQuestion(
                part,
                switch (part) {
                    case LINK -> renames.links(ids);
                    case NODE -> renames.nodes(ids);
                    case RISK_GROUP -> ids;
                },
                restoration);
    }
}
