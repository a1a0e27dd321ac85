package flexgrid.measured;

import flexgrid.model.InputException;
import flexgrid.model.Link;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.optics.KnownLines;
import flexgrid.physics.LineNetwork;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Some measurements against the model.
 *
 * @param suspects the one that explains most first
 * @param offsetDb how far all measurements lie above the model, apart from the suspects
 * @param scatterDb the standard deviation of what is left
 * @param unmeasured the links that no compared channel crosses
 * @param leftOut for each reason, the measurements that could not be compared
 */
public record MeasuredComparison(
        List<Channel> channels,
        List<Suspect> suspects,
        double offsetDb,
        double scatterDb,
        List<String> unmeasured,
        Map<String, List<Measurement>> leftOut) {

    /**
     * One measurement. Both figures are in 0.1 nm.
     *
     * @param unexplainedDb what is left of their difference after the offset and the suspect links
     */
    public record Channel(
            Measurement measurement, List<String> route, double measuredDb, double modelDb, double unexplainedDb) {}

    /**
     * A link that disagrees with the model, or else one channel.
     *
     * @param link empty if it is one channel
     * @param name such as "link A-B", "link A-B from B" or "channel r1 alone"
     * @param extraDb how much more noise it has than the model; negative for less
     * @param channels how many measurements it bears on
     * @param rivals the names of what the measurements cannot tell from it
     */
    public record Suspect(String link, String name, double extraDb, int channels, List<String> rivals) {}

    /** The plan must be a valid one of the scenario. Once cancelled, the result is not to be used. */
    public static MeasuredComparison of(
            Scenario scenario, Plan plan, List<Measurement> measurements, BooleanSupplier cancelled) {
        KnownLines.require(scenario);
        ChannelModel model = new ChannelModel(scenario, plan);
        List<ChannelModel.Modelled> modelled = new ArrayList<>();
        Map<String, List<Measurement>> leftOut = new LinkedHashMap<>();
        for (int i = 0; i < measurements.size() && !cancelled.getAsBoolean(); i++) {
            try {
                modelled.add(model.of(measurements.get(i)));
            } catch (InputException e) {
                leftOut.computeIfAbsent(e.faults().get(0).message(), why -> new ArrayList<>())
                        .add(measurements.get(i));
            }
        }
        LinkFit fit = new LinkFit(
                modelled.stream().map(ChannelModel.Modelled::observation).toList(), cancelled);
        List<Channel> channels = IntStream.range(0, modelled.size())
                .mapToObj(i -> new Channel(
                        modelled.get(i).measurement(),
                        modelled.get(i).route(),
                        modelled.get(i).observation().measuredDb(),
                        modelled.get(i).modelDb(),
                        fit.unexplainedDb(i)))
                .toList();
        Set<String> crossed =
                channels.stream().flatMap(channel -> channel.route.stream()).collect(Collectors.toSet());
        LineNetwork network = new LineNetwork(scenario);
        return new MeasuredComparison(
                channels,
                fit.findings().stream()
                        .map(finding -> suspect(finding, network, channels))
                        .toList(),
                fit.offsetDb(),
                fit.scatterDb(),
                scenario.topology().links().stream()
                        .map(Link::id)
                        .filter(id -> !crossed.contains(id))
                        .toList(),
                leftOut);
    }

    private static Suspect suspect(LinkFit.Finding finding, LineNetwork network, List<Channel> channels) {
        Function<LinkFit.Cause, String> link = cause -> cause.lines().isEmpty()
                ? ""
                : network.link(cause.lines().get(0)).id();
        Function<LinkFit.Cause, String> whole = cause -> cause.lines().isEmpty()
                ? "channel "
                        + channels.get(cause.observations().get(0)).measurement.channel() + " alone"
                : "link " + link.apply(cause);
        LinkFit.Cause cause = finding.cause();
        boolean oneWay = cause.lines().size() == 1
                && finding.rivals().stream().map(whole).noneMatch(whole.apply(cause)::equals);
        return new Suspect(
                link.apply(cause),
                whole.apply(cause)
                        + (oneWay ? " from " + network.start(cause.lines().get(0)) : ""),
                finding.extraDb(),
                cause.observations().size(),
                finding.rivals().stream()
                        .map(whole)
                        .filter(name -> !name.equals(whole.apply(cause)))
                        .distinct()
                        .toList());
    }
}
