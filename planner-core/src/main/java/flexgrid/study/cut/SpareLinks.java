package flexgrid.study.cut;

import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import flexgrid.optics.SpareSpectrum;
import flexgrid.study.CaseResult;
import flexgrid.study.Detail;
import flexgrid.text.Words;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The spectrum that the base's plan keeps for restoration, on each link that has any. */
public record SpareLinks(List<OnLink> links) implements Detail {
    /** Its runs of spare slots, lowest first. */
    public record OnLink(String link, List<SlotRange> runs) {
        public OnLink {
            runs = List.copyOf(runs);
        }

        public int slots() {
            return runs.stream().mapToInt(SlotRange::slots).sum();
        }
    }

    public SpareLinks {
        links = List.copyOf(links);
    }

    /** The link with most comes first. Null if the plan restores nothing. */
    static @Nullable SpareLinks of(CaseResult base) {
        Topology topology = base.scenario().topology();
        SpareSpectrum spare = SpareSpectrum.of(topology, base.plan());
        return spare.totalSlots() == 0
                ? null
                : new SpareLinks(topology.links().stream()
                        .map(link -> new OnLink(link.id(), spare.on(link.id())))
                        .filter(link -> link.slots() > 0)
                        .sorted(Comparator.comparingInt(link -> -link.slots()))
                        .toList());
    }

    String finding() {
        return "The base keeps "
                + Words.count(links.stream().mapToInt(OnLink::slots).sum(), "spare slot") + " for restoration, on "
                + Words.count(links.size(), "link") + ". " + links.get(0).link() + " has most, "
                + links.get(0).slots() + ".";
    }
}
