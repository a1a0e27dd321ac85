package flexgrid.desktop;

import flexgrid.desktop.planning.PlanningViewModel;
import flexgrid.desktop.service.Background;
import flexgrid.desktop.service.Settings;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.edit.RequestEdits;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Grid;
import flexgrid.model.LineSystem;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Part;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Progress;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.Signal;
import flexgrid.model.SiteSwitch;
import flexgrid.model.Stock;
import flexgrid.model.Topology;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A session with no window and no threads, on a line A - B - C of 16 slots where one of three requests is blocked. */
public final class Desk {
    public static final Scenario LINE = Scenario.of(
            Grid.of(16),
            Topology.of(
                    Stream.of("A", "B", "C").map(Node::of).toList(),
                    List.of(Link.of("ab", "A", "B", 80), Link.of("bc", "B", "C", 90))),
            List.of(
                    Request.of("r1", "A", "C", Demand.slots(10, 10, 1)),
                    Request.of("r2", "A", "B", Demand.slots(8, 8, 2)),
                    Request.of("r10", "B", "C", Demand.slots(8, 8, 3))));

    /** A protected request whose backup is far longer than its working leg, and starts in the same duct. */
    public static final Scenario ONE_DUCT = Scenario.of(
                    Grid.of(64),
                    Topology.of(
                            Stream.of("A", "B", "C").map(Node::of).toList(),
                            List.of(
                                    Link.of("ab", "A", "B", 50).withRiskGroups(List.of("duct")),
                                    Link.of("ac", "A", "C", 600).withRiskGroups(List.of("duct")),
                                    Link.of("cb", "C", "B", 600))),
                    List.of(Request.of("p", "A", "B", Demand.gbps(100, 100, 1))
                            .withProtection(Protection.of(Disjointness.LINK))))
            .withModes(List.of(Mode.of("100G", 100, 50, null).withSignal(Signal.of(32, 11.5))));

    /** Three services on a line A - B - C. Two trunks carry them, as s3 is switched at B. */
    public static final Scenario GROOMED = Scenario.of(
                    Grid.of(16),
                    LINE.topology()
                            .withNodes(
                                    List.of(Node.of("A"), Node.of("B").withSiteSwitch(SiteSwitch.FREE), Node.of("C"))),
                    List.of())
            .withModes(List.of(Mode.of("400G", 400, 50, null).withCost(BigDecimal.TEN)))
            .withObjective(Objective.MIN_COST)
            .withServices(List.of(
                    Service.of("s1", "A", "B", 100),
                    Service.of("s2", "B", "C", 10),
                    Service.of("s3", "A", "C", 100).withTags(Map.of(Service.CUSTOMER, "Acme"))));

    /** The planner, held to a count of steps so that no test depends on the clock. */
    public static final PlanningViewModel.Engine ENGINE = (scenario, options, progress) ->
            flexgrid.Planner.plan(scenario, options.withTimeLimit(null).withIterations(500), progress);

    public static final PartCatalogue PARTS = PartCatalogue.NONE
            .withCurrency("EUR")
            .withParts(List.of(
                    Part.of("card", Part.Role.TRANSCEIVER, 5)
                            .withWatts(BigDecimal.TEN)
                            .withShelfSlots(2),
                    Part.of("edfa", Part.Role.AMPLIFIER, 3),
                    Part.of("mux", Part.Role.ADD_DROP, 4).withPorts(8),
                    Part.of("lr4", Part.Role.CLIENT_OPTIC, 1).withGbps(BigDecimal.valueOf(100)),
                    Part.of("shelf", Part.Role.SHELF, 2).withHoldsSlots(6).withRackUnits(BigDecimal.valueOf(4))))
            .withStock(List.of(new Stock("card", "A", 1)));

    public final Session session = new Session();
    public final ScriptedDialogs dialogs = new ScriptedDialogs();
    public final Context context;

    public Desk(Path folder) {
        this(folder, Background.DIRECT);
    }

    public Desk(Path folder, Background background) {
        context = new Context(session, dialogs, background, new Settings(folder.resolve("settings")));
    }

    /** The same as a live channel, whose backup lacks its margin. */
    public static Scenario withoutMargin() {
        return RequestEdits.pin(ONE_DUCT, planned(ONE_DUCT).lightpaths())
                .withLineSystem(LineSystem.DEFAULT.withMarginDb(12));
    }

    public static Snapshot planned(Scenario scenario) {
        return new Snapshot(scenario, ENGINE.plan(scenario, Options.DEFAULT, Progress.NONE), scenario);
    }

    /** Copies a window's autosave to where no window holds its lock. */
    public static void copyAsAKillWouldLeave(Path settings, Path otherSettings) throws IOException {
        List<Path> files = autosaved(settings);
        Path left = Files.createDirectories(otherSettings.resolve("recovery/left"));
        for (Path file : files) {
            Files.copy(file, left.resolve(file.getFileName()));
        }
    }

    public static List<Path> autosaved(Path settings) {
        File[] folders = settings.resolve("recovery").toFile().listFiles();
        return folders == null
                ? List.of()
                : Stream.of(folders)
                        .flatMap(each -> Stream.of(each.listFiles()))
                        .map(File::toPath)
                        .toList();
    }

    public Request request(String id) {
        return session.snapshot().request(id).orElseThrow();
    }

    /** An edit that makes any plan out of date. */
    public void addSlot() {
        session.edit(
                "add a slot",
                scenario -> scenario.withGrid(
                        scenario.grid().withSlots(scenario.grid().slots() + 1)));
    }
}
