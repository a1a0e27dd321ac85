package flexgrid.optics;

import flexgrid.model.Demand;
import flexgrid.model.Mode;
import flexgrid.model.Scenario;
import flexgrid.model.Signal;
import flexgrid.model.TuningRange;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Transceivers that can be bought today. docs/reference/signal-quality.md has the sources. The costs are illustrative. */
public enum ModeCatalogue {
    OPENROADM("openroadm", "OpenROADM"),
    OPENZR("openzr", "OpenZR+");

    private static final List<Signal.Penalty> OPENROADM_PDL = table(1, 0.5, 2, 1, 4, 2.5);
    private static final List<Signal.Penalty> OPENROADM_PDL_AT_32_GBD = table(1, 0.5, 2, 1, 4, 2.5, 6, 4);

    private final String id;
    private final String title;

    ModeCatalogue(String id, String title) {
        this.id = id;
        this.title = title;
    }

    /** The name on the command line. */
    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public List<Mode> modes() {
        return switch (this) {
            case OPENROADM ->
                List.of(
                        openRoadm("100G-28GBd", 100, 28.0, 50, 17.0, 18_000, 30, 1),
                        openRoadm("100G-32GBd", 100, 31.6, 50, 12.0, 48_000, 30, 1),
                        openRoadm("200G-32GBd", 200, 31.6, 50, 20.5, 24_000, 30, 1.3),
                        openRoadm("200G-63GBd", 200, 63.1, 87.5, 16.0, 24_000, 25, 2),
                        openRoadm("300G-63GBd", 300, 63.1, 87.5, 21.0, 18_000, 25, 2),
                        openRoadm("400G-63GBd", 400, 63.1, 87.5, 24.0, 12_000, 20, 2),
                        openRoadm("400G-118GBd", 400, 118.2, 150, 17.2, 24_000, 20, 3.2),
                        openRoadm("400G-124GBd", 400, 124.1, 150, 17.4, 24_000, 20, 3.2),
                        openRoadm("600G-118GBd", 600, 118.8, 150, 21.8, 22_000, 20, 3.2),
                        openRoadm("600G-124GBd", 600, 124.7, 150, 22.0, 22_000, 20, 3.2),
                        openRoadm("800G-118GBd", 800, 118.2, 150, 27.0, 12_000, 20, 3.2),
                        openRoadm("800G-124GBd", 800, 124.1, 150, 27.2, 12_000, 20, 3.2),
                        openRoadm("800G-131GBd-E", 800, 131.3, 162.5, 25.1, 20_000, 20, 3.4),
                        openRoadm("800G-131GBd-M", 800, 131.4, 162.5, 26.1, 20_000, 20, 3.4));
            case OPENZR ->
                List.of(
                        openZr("100-QPSK", 100, 30.07, 75, 12.5, 100_000, 1.5),
                        openZr("200-QPSK", 200, 60.14, 75, 16, 50_000, 1.5),
                        openZr("300-8QAM", 300, 60.14, 75, 21, 40_000, 1.5),
                        openZr("400-16QAM", 400, 60.14, 75, 24, 20_000, 1.5),
                        openZr("400-8QAM", 400, 80.18, 100, 22.5, 30_000, 1.8));
        };
    }

    /** The modes of every catalogue. */
    public static List<Mode> allModes() {
        return Stream.of(values())
                .flatMap(catalogue -> catalogue.modes().stream())
                .toList();
    }

    /** A scenario with these modes too. The default modes go, apart from those that a request names. */
    public Scenario addTo(Scenario scenario) {
        Set<String> named = scenario.requests().stream()
                .map(request -> request.demand() instanceof Demand.Rate rate ? rate.mode() : null)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        List<Mode> kept = scenario.editableModes().stream()
                .filter(mode -> !scenario.modes().isEmpty() || named.contains(mode.name()))
                .toList();
        return scenario.withModes(Stream.concat(
                        kept.stream(),
                        modes().stream()
                                .filter(mode -> kept.stream()
                                        .noneMatch(old -> old.name().equals(mode.name()))))
                .toList());
    }

    private static Mode openRoadm(
            String name,
            int gbps,
            double baudGBd,
            double widthGHz,
            double osnrDb,
            int maxCdPsPerNm,
            int maxPmdPs,
            double cost) {
        Signal signal = new Signal(
                baudGBd,
                osnrDb,
                baudGBd < 30 ? 33 : 36,
                0,
                table(4000, 0, maxCdPsPerNm, 0.5),
                table(10, 0, maxPmdPs, 0.5),
                baudGBd < 40 ? OPENROADM_PDL_AT_32_GBD : OPENROADM_PDL);
        int halfMHz = (int) Math.round(500 * widthGHz);
        return mode(
                "OR-" + name,
                gbps,
                widthGHz,
                cost,
                signal,
                // The specification gives the edges of the spectrum.
                new TuningRange(191_325_000 + halfMHz, 196_125_000 - halfMHz, 6_250),
                "OpenROADM optical specification 9.0");
    }

    private static Mode openZr(
            String name, int gbps, double baudGBd, int widthGHz, double osnrDb, int maxCdPsPerNm, double cost) {
        Signal signal = new Signal(
                baudGBd, osnrDb, 34, 0, table(maxCdPsPerNm, 0.5), table(20, 0.5), table(1.5, 0, 3, 1.3, 3.5, 1.8));
        return mode(
                "ZR" + name,
                gbps,
                widthGHz,
                cost,
                signal,
                new TuningRange(191_300_000, 196_100_000, widthGHz * 1000),
                "OpenZR+ 3.0, at second hand");
    }

    private static Mode mode(
            String name, int gbps, double widthGHz, double cost, Signal signal, TuningRange tuning, String source) {
        return Mode.of(name, gbps, widthGHz, null)
                .withCost(BigDecimal.valueOf(cost))
                .withSignal(signal)
                .withTuning(tuning)
                .withTags(Map.of("source", source, "cost", "illustrative"));
    }

    /** From an impairment, its penalty, the next impairment, and so on. */
    private static List<Signal.Penalty> table(double... points) {
        return IntStream.range(0, points.length / 2)
                .mapToObj(i -> new Signal.Penalty(points[2 * i], points[2 * i + 1]))
                .toList();
    }
}
