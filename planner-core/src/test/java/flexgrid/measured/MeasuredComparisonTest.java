package flexgrid.measured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flexgrid.Planner;
import flexgrid.advice.LivePlan;
import flexgrid.io.measurements.ComparisonTables;
import flexgrid.model.AmplifierType;
import flexgrid.model.Demand;
import flexgrid.model.FrequencyBand;
import flexgrid.model.Grid;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.LineSystem;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Signal;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import flexgrid.physics.Decibels;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.SignalQuality;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The measurements are the model's own figures for a network with a fault that the scenario does not know of. */
class MeasuredComparisonTest {
    private static final String SITES = "ABCDEF";
    private static final Mode MODE = Mode.of("100G-QPSK", 100, 50, null).withSignal(Signal.of(32, 10));

    /** A chain of links of 80 km, with a live channel between each of some pairs of sites. */
    private static Scenario chain(String... pairs) {
        List<Link> links = IntStream.range(0, 5)
                .mapToObj(i -> Link.of(
                        SITES.substring(i, i + 2), SITES.substring(i, i + 1), SITES.substring(i + 1, i + 2), 80))
                .toList();
        List<Request> live = IntStream.range(0, pairs.length)
                .mapToObj(i -> Request.of(
                                "c" + i, pairs[i].substring(0, 1), pairs[i].substring(1), Demand.gbps(100, 100, 1))
                        .withPin(List.of(new SlotRange(4 * i, 4))))
                .toList();
        return Scenario.of(
                        Grid.of(64),
                        Topology.of(Stream.of(SITES.split("", 6)).map(Node::of).toList(), links),
                        live)
                .withModes(List.of(MODE));
    }

    private static Scenario allPairs() {
        return chain("AB", "AC", "AD", "AE", "AF", "BC", "BD", "BE", "BF", "CD", "CE", "CF", "DE", "DF", "EF");
    }

    private static Scenario damaged(Scenario scenario, boolean bothWays, String... links) {
        Line bad = Line.of(List.of(LineElement.Fibre.of(80).withLossDb(27.0)));
        Line sound = Line.of(List.of(LineElement.Fibre.of(80)));
        return scenario.withTopology(scenario.topology()
                .withLinks(scenario.topology().links().stream()
                        .map(link -> List.of(links).contains(link.id())
                                ? link.withForward(bothWays ? bad : sound).withBackward(bad)
                                : link)
                        .toList()));
    }

    /** Both directions of each channel, 0.7 dB above the model and with a scatter. */
    private static List<Measurement> measure(Scenario truth, double scatterDb, long seed) {
        Random random = new Random(seed);
        SignalQuality quality = new SignalQuality(truth);
        List<Measurement> all = new ArrayList<>();
        for (Request request : truth.requests()) {
            int[] there = IntStream.range(SITES.indexOf(request.from()), SITES.indexOf(request.to()))
                    .map(link -> 2 * link)
                    .toArray();
            all.add(gsnr(
                    request.id(),
                    request.to(),
                    quality.of(MODE).on(there).gsnrDb() + 0.7 + scatterDb * random.nextGaussian()));
            all.add(gsnr(
                    request.id(),
                    request.from(),
                    quality.of(MODE).on(LineNetwork.reversed(there)).gsnrDb()
                            + 0.7
                            + scatterDb * random.nextGaussian()));
        }
        return all;
    }

    private static Measurement gsnr(String channel, String receiver, double db) {
        return new Measurement(
                "row 2", channel, receiver, Measurement.Direction.NOT_STATED, Measurement.Figure.GSNR, db);
    }

    private static Measurement of(Measurement.Figure figure, double db) {
        return new Measurement("row 2", "C0", "", Measurement.Direction.NOT_STATED, figure, db);
    }

    private static MeasuredComparison compare(Scenario scenario, List<Measurement> measurements) {
        return MeasuredComparison.of(scenario, LivePlan.of(scenario), measurements, () -> false);
    }

    @Test
    void twoBadLinksAreFoundThroughTheScatterAndSoundOnesAreLeftAlone() {
        Scenario scenario = allPairs();
        Plan plan = LivePlan.of(scenario);
        int seeds = Integer.getInteger("flexgrid.seeds", 200) / 10;
        int right = 0;
        int quiet = 0;
        for (int seed = 0; seed < seeds; seed++) {
            List<MeasuredComparison.Suspect> found = MeasuredComparison.of(
                            scenario, plan, measure(damaged(scenario, true, "BC", "EF"), 0.3, seed), () -> false)
                    .suspects();
            right += found.stream()
                            .map(MeasuredComparison.Suspect::name)
                            .sorted()
                            .toList()
                            .equals(List.of("link BC", "link EF"))
                    ? 1
                    : 0;
            quiet += MeasuredComparison.of(scenario, plan, measure(scenario, 0.3, seed), () -> false)
                            .suspects()
                            .isEmpty()
                    ? 1
                    : 0;
        }
        assertThat(right).isGreaterThanOrEqualTo(seeds * 9 / 10);
        assertThat(quiet).isGreaterThanOrEqualTo(seeds * 9 / 10);
    }

    @Test
    void oneDirectionIsNamedAndTheOffsetIsSetApart() {
        MeasuredComparison comparison = compare(allPairs(), measure(damaged(allPairs(), false, "CD"), 0, 0));

        assertThat(ComparisonTables.ranking(comparison))
                .singleElement()
                .asString()
                .matches("1. Link CD from D has \\d.\\d dB more noise than the model, by 9 measurements.");
        assertThat(comparison.offsetDb()).isCloseTo(0.7, within(0.05));
        assertThat(comparison.channels()).allMatch(channel -> Math.abs(channel.unexplainedDb()) < 0.1);
    }

    @Test
    void linksThatTheSameChannelsCrossCannotBeToldApart() {
        Scenario scenario = chain("AB", "AD", "BD", "BE", "DE");
        MeasuredComparison comparison = compare(scenario, measure(damaged(scenario, true, "CD"), 0, 0));

        assertThat(ComparisonTables.ranking(comparison))
                .singleElement()
                .asString()
                .contains("ink BC", "ink CD", "The measurements cannot tell it from link");
        assertThat(ComparisonTables.summary(comparison).get(0))
                .startsWith("10 measurements compared. Apart from what disagrees, they lie 0.");
        assertThat(ComparisonTables.summary(comparison)).contains("No measured channel crosses EF.");
    }

    @Test
    void oneBadReceiverBlamesNoLink() {
        List<Measurement> measurements = measure(allPairs(), 0, 0);
        measurements.set(4, gsnr("c2", "D", measurements.get(4).db() - 3));

        assertThat(ComparisonTables.ranking(compare(allPairs(), measurements)))
                .containsExactly("1. Channel c2 alone has 3.0 dB more noise than the model, by 1 measurement.");
    }

    @Test
    void anSnrAndAQAreScaledToATenthOfANanometreAndAnOsnrHasNoNonlinearNoise() {
        List<MeasuredComparison.Channel> channels = compare(
                        chain("AF"),
                        List.of(
                                of(Measurement.Figure.SNR, 18),
                                of(Measurement.Figure.Q, 18),
                                of(Measurement.Figure.OSNR, 25)))
                .channels();

        assertThat(channels)
                .extracting(channel -> Decibels.rounded(channel.measuredDb()))
                .containsExactly(22.08, 22.08, 25.0);
        assertThat(channels.get(2).modelDb() - channels.get(0).modelDb()).isBetween(0.3, 2.0);
    }

    @Test
    void aLineThatTheModelCannotJudgeIsLeftOut() {
        Line raman = Line.of(List.of(LineElement.Fibre.of(80))).withUnmodelled(List.of("Raman pumps"));
        Function<Line, Set<String>> reasons = line -> compare(
                        chain("AB")
                                .withTopology(chain().topology()
                                        .withLinks(List.of(
                                                Link.of("AB", "A", "B", 80).withForward(line)))),
                        List.of(of(Measurement.Figure.OSNR, 25)))
                .leftOut()
                .keySet();

        assertThat(reasons.apply(raman)).containsExactly("A link of the route has something that is not modelled");
        assertThat(reasons.apply(raman.withGsnrDb(28.0)))
                .containsExactly("A link of the route has a given GSNR, which does not tell its OSNR");
    }

    @Test
    void whatWouldTakeAGuessIsLeftOutWithItsReason() {
        Scenario scenario = chain("AC").withModes(List.of(MODE.withName("200G-16QAM")));

        assertThat(ComparisonTables.summary(compare(
                        scenario, List.of(of(Measurement.Figure.Q, 9), gsnr("c9", "", 20), gsnr("c0", "B", 20)))))
                .containsExactly(
                        "No measurement could be compared.",
                        "Left out. A Q tells the SNR only in a mode that is named as QPSK: C0 (row 2).",
                        "Left out. No lit channel has the id: c9 (row 2).",
                        "Left out. The channel has no receiver at that site: c0 (row 2).");
        assertThat(compare(scenario.withModes(List.of()), List.of(of(Measurement.Figure.SNR, 9)))
                        .leftOut())
                .containsOnlyKeys("The channel has no mode with a symbol rate, which an SNR or a Q needs");
    }

    @Test
    void aChannelThatTheModelCannotPlaceIsLeftOutWithItsReason() {
        Scenario scenario = chain("AC");
        List<Link> links = new ArrayList<>(scenario.topology().links());
        links.set(0, Link.of("AB", "A", "B"));
        Scenario noLength = scenario.withTopology(scenario.topology().withLinks(links))
                .withRequests(List.of(
                        Request.of("c0", "A", "C", Demand.slots(4, 4, 1)).withPin(List.of(new SlotRange(0, 4)))))
                .withModes(List.of());
        Scenario regenerated = scenario.withTopology(scenario.topology()
                        .withNodes(scenario.topology().nodes().stream()
                                .map(node -> node.withRegenerators(1))
                                .toList()))
                .withModes(List.of(Mode.of("m", 100, 50, 100.0).withSignal(Signal.of(32, 10))))
                .withRequests(List.of(Request.of("c0", "A", "C", Demand.gbps(100, 100, 1))));
        Scenario outOfBand =
                scenario.withLineSystem(LineSystem.DEFAULT.withAmplifierTypes(AmplifierType.DEFAULTS.stream()
                        .map(type -> type.withBand(new FrequencyBand(186_000_000, 190_000_000)))
                        .toList()));
        List<Measurement> one = List.of(gsnr("c0", "", 20));

        assertThat(compare(noLength, one).leftOut()).containsOnlyKeys("A link of the route has no length");
        assertThat(MeasuredComparison.of(
                                regenerated,
                                Planner.plan(regenerated, Options.DEFAULT.withIterations(5), Progress.NONE),
                                one,
                                () -> false)
                        .leftOut())
                .containsOnlyKeys("The channel is regenerated, and the row does not tell which segment it is of");
        assertThat(MeasuredComparison.of(outOfBand, LivePlan.of(scenario), one, () -> false)
                        .leftOut())
                .containsOnlyKeys("In the model no channel of its mode passes the route");
    }

    @Test
    void aLinkThatIsBetterThanItsFiguresHasLessNoise() {
        MeasuredComparison comparison = compare(damaged(allPairs(), true, "CD"), measure(allPairs(), 0, 0));

        assertThat(ComparisonTables.ranking(comparison))
                .singleElement()
                .asString()
                .matches("1. Link CD has \\d.\\d dB less noise than the model, by 18 measurements.");
        assertThat(ComparisonTables.summary(compare(
                                allPairs(),
                                measure(allPairs(), 0, 0).stream()
                                        .map(each -> gsnr(each.channel(), each.receiver(), each.db() - 1))
                                        .toList()))
                        .get(0))
                .matches(
                        "30 measurements compared. No link stands out. They lie 0.\\d+ dB below the model under full load, with a scatter of \\S+ dB.");
    }
}
