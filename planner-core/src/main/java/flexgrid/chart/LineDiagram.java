package flexgrid.chart;

import flexgrid.model.Lightpath;
import flexgrid.model.Mode;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.optics.Carriers;
import flexgrid.optics.Margins;
import flexgrid.optics.ModeMargins;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.ModeQuality;
import flexgrid.physics.SignalQuality;
import flexgrid.physics.Stage;
import flexgrid.physics.Verdict;
import flexgrid.routing.RoutedSegment;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A lightpath as a line of sites, spans and amplifiers, above a plot of its GSNR falling towards what its mode needs. */
public final class LineDiagram {
    private static final double LEFT = 34;
    private static final double RIGHT = 14;
    private static final double TITLE_Y = 10;
    private static final double NAMES_Y = 29;
    private static final double LINE_Y = 45;
    private static final double PLOT_TOP = 60;
    private static final double BOTTOM = 22;

    /** One segment: the first of its steps, and the GSNR that its mode needs there. */
    private record Part(int firstStep, Verdict verdict, double neededDb) {}

    private final String title;

    /** Such as "backup leg"; empty if the request is not protected. */
    private final String leg;

    private final List<ModeQuality.Step> steps = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();

    /** Of the segment with the least margin. */
    private final Verdict verdict;

    private final double lowDb;
    private final double highDb;

    /** The segments follow on from each other, and a signal arrives at the end of each. */
    private LineDiagram(
            Request request, String leg, List<ModeQuality> modes, List<Verdict> verdicts, List<String> names) {
        this.leg = leg.isEmpty() ? "" : leg + " leg";
        title = request.id() + (leg.isEmpty() ? "" : " (" + this.leg + ")") + " in " + String.join(", ", names);
        for (int i = 0; i < modes.size(); i++) {
            Verdict own = verdicts.get(i);
            double startKm = steps.isEmpty() ? 0 : steps.get(steps.size() - 1).km();
            parts.add(new Part(
                    steps.size(),
                    own,
                    modes.get(i).thresholdDb() + (Double.isFinite(own.penaltyDb()) ? own.penaltyDb() : 0)));
            modes.get(i)
                    .profile(own.route())
                    .forEach(step -> steps.add(
                            new ModeQuality.Step(step.stage(), step.node(), startKm + step.km(), step.gsnrDb())));
        }
        verdict = verdicts.stream().reduce(Verdict::orWorse).orElseThrow();
        DoubleSummaryStatistics range = Stream.concat(
                        parts.stream().map(Part::neededDb), steps.stream().map(ModeQuality.Step::gsnrDb))
                .mapToDouble(db -> db)
                .summaryStatistics();
        lowDb = Math.floor(range.getMin() - 2.5);
        highDb = Math.ceil(range.getMax() + 0.5);
    }

    /** On the leg and in the direction of the least margin; empty if that has no GSNR throughout. The scenario must be sound. */
    public static Optional<LineDiagram> of(Scenario scenario, Lightpath lightpath) {
        if (Margins.of(lightpath).filter(db -> !db.isNaN()).isEmpty()) {
            return Optional.empty();
        }
        Request request = Objects.requireNonNull(scenario.requestsById().get(lightpath.request()));
        SignalQuality quality = new SignalQuality(scenario);
        List<RoutedSegment> segments = RoutedSegment.of(scenario.topology().linksById()::get, request, lightpath);
        List<LineDiagram> ways = new ArrayList<>();
        for (int way = 0; way < 4; way += request.oneWay() ? 2 : 1) {
            boolean backup = way >= 2;
            List<RoutedSegment> leg = new ArrayList<>(
                    segments.stream().filter(each -> each.backup() == backup).toList());
            if (way % 2 == 1) {
                Collections.reverse(leg);
            }
            List<Mode> modes = new ArrayList<>();
            List<Verdict> verdicts = new ArrayList<>();
            for (RoutedSegment routed : leg) {
                int[] lines = Objects.requireNonNull(
                        quality.network().along(routed.from(), routed.segment().route()));
                int[] route = way % 2 == 1 ? LineNetwork.reversed(lines) : lines;
                Carriers.modeOf(scenario, routed.segment())
                        .filter(mode -> mode.signal() != null)
                        .ifPresent(mode -> {
                            modes.add(mode);
                            verdicts.add(quality.of(mode).on(route));
                        });
            }
            if (!leg.isEmpty() && modes.size() == leg.size()) {
                of(quality, request, lightpath.backup() == null ? "" : backup ? "backup" : "working", modes, verdicts)
                        .ifPresent(ways::add);
            }
        }
        return ways.stream()
                .reduce((one, other) -> one.verdict.orWorse(other.verdict).equals(one.verdict) ? one : other);
    }

    /** Along the route that was judged; empty if no signal arrives, or the margin is unknown. */
    public static Optional<LineDiagram> of(SignalQuality quality, ModeMargins.Margin margin) {
        return Optional.ofNullable(margin.verdict())
                .flatMap(verdict ->
                        of(quality, margin.request(), margin.leg(), List.of(margin.mode()), List.of(verdict)));
    }

    private static Optional<LineDiagram> of(
            SignalQuality quality, Request request, String leg, List<Mode> modes, List<Verdict> verdicts) {
        return verdicts.stream().allMatch(verdict -> Double.isFinite(verdict.gsnrDb()) && !verdict.isUnknown())
                ? Optional.of(new LineDiagram(
                        request,
                        leg,
                        modes.stream().map(quality::of).toList(),
                        verdicts,
                        modes.stream().map(Mode::name).toList()))
                : Optional.empty();
    }

    public String title() {
        return title + ": GSNR " + Words.db(verdict.gsnrDb()) + ", margin " + Margins.text(verdict.marginDb());
    }

    public void draw(Painter painter, Palette palette, double width, double height) {
        String heading = Captions.width(title(), Axes.TEXT) <= width - 8
                ? title()
                : (leg.isEmpty() ? "" : Words.capitalised(leg) + ": ") + "GSNR " + Words.db(verdict.gsnrDb())
                        + ", margin " + Margins.text(verdict.marginDb());
        painter.text(
                heading,
                4,
                TITLE_Y,
                Axes.TEXT,
                Painter.Anchor.START,
                verdict.hasMargin() ? palette.ink : palette.danger);
        drawAxes(painter, palette, width, height);
        drawLine(painter, palette, width, height);
        for (int i = 0; i < parts.size(); i++) {
            drawPart(
                    painter,
                    palette,
                    parts.get(i),
                    i + 1 < parts.size() ? parts.get(i + 1).firstStep() - 1 : steps.size() - 1,
                    width,
                    height);
        }
    }

    private void drawPart(Painter painter, Palette palette, Part part, int lastStep, double width, double height) {
        double needed = y(part.neededDb(), height);
        double left = x(part.firstStep(), width);
        double room = x(lastStep, width) - left - 4;
        painter.line(left, needed, x(lastStep, width), needed, 1.5, palette.danger);
        String label = part.verdict()
                .obstacle()
                .map(obstacle -> "Cannot work: " + obstacle)
                .orElse("Needs " + Words.db(part.neededDb()) + (parts.size() == 1 ? " with penalties and margin" : ""));
        painter.text(
                Captions.shortened(label, Axes.TEXT, room),
                left + 4,
                needed - 8,
                Axes.TEXT,
                Painter.Anchor.START,
                palette.danger);
        for (int i = part.firstStep() + 1; i <= lastStep; i++) {
            painter.line(
                    x(i - 1, width),
                    y(steps.get(i - 1).gsnrDb(), height),
                    x(i, width),
                    y(steps.get(i).gsnrDb(), height),
                    2,
                    palette.accent);
        }
        painter.disc(
                x(lastStep, width),
                y(part.verdict().gsnrDb(), height),
                3.5,
                part.verdict().hasMargin() ? palette.success : palette.danger);
        if (part.firstStep() > 0) {
            painter.fill(left - 6, LINE_Y - 6, 12, 12, palette.ink);
        }
    }

    /** What lies at a point: the site or the amplifier that is near, or else the span. */
    public String describe(double x, double width) {
        List<Integer> near = IntStream.range(0, steps.size())
                .filter(i -> !(steps.get(i).stage() instanceof Stage.Fibre) && Math.abs(x(i, width) - x) <= 4)
                .boxed()
                .toList();
        List<Integer> shown = !near.isEmpty() || x < LEFT
                ? near
                : IntStream.range(0, steps.size())
                        .filter(i -> x(i, width) >= x)
                        .limit(1)
                        .boxed()
                        .toList();
        return shown.isEmpty()
                ? ""
                : shown.stream().map(i -> describe(steps.get(i))).collect(Collectors.joining("\n")) + "\nGSNR "
                        + Words.db(steps.get(shown.get(shown.size() - 1)).gsnrDb()) + " at "
                        + Captions.number(steps.get(shown.get(shown.size() - 1)).km(), 1) + " km";
    }

    private static String describe(ModeQuality.Step step) {
        Stage stage = step.stage();
        if (stage instanceof Stage.Fibre fibre) {
            return Captions.number(fibre.lengthKm(), 1) + " km of "
                    + fibre.type().name() + ", " + Words.db(fibre.lossDb());
        }
        if (stage instanceof Stage.Amplifier amplifier) {
            return (amplifier.name().isEmpty() ? "Amplifier" : amplifier.name()) + ": "
                    + amplifier.model().type().name() + ", gain " + Words.db(amplifier.gainDb());
        }
        return stage instanceof Stage.Splice splice ? "Splice, " + Words.db(splice.lossDb()) : "ROADM " + step.node();
    }

    private void drawAxes(Painter painter, Palette palette, double width, double height) {
        double stepDb = roundStep((highDb - lowDb) * 22 / Math.max(1, height - PLOT_TOP - BOTTOM));
        for (double db = Math.ceil(lowDb / stepDb) * stepDb; db <= highDb; db += stepDb) {
            painter.line(LEFT, y(db, height), width - RIGHT, y(db, height), 1, palette.rule);
            painter.text(Captions.number(db, 0), LEFT - 6, y(db, height), Axes.TEXT, Painter.Anchor.END, palette.muted);
        }
        painter.text("dB", LEFT - 12, LINE_Y, Axes.TEXT, Painter.Anchor.END, palette.muted);
        double pixelsPerKm = (width - LEFT - RIGHT) / lengthKm();
        double stepKm = roundStep(70 / Math.max(1e-9, pixelsPerKm));
        for (double km = 0; (lengthKm() - km) * pixelsPerKm > 62; km += stepKm) {
            painter.text(
                    Captions.number(km, 0),
                    LEFT + km * pixelsPerKm,
                    height - BOTTOM / 2,
                    Axes.TEXT,
                    Painter.Anchor.MIDDLE,
                    palette.muted);
        }
        painter.text(
                Captions.number(steps.get(steps.size() - 1).km(), 0) + " km",
                width - 4,
                height - BOTTOM / 2,
                Axes.TEXT,
                Painter.Anchor.END,
                palette.muted);
    }

    /** The ends are always named, and the sites between them where there is room. */
    private void drawLine(Painter painter, Palette palette, double width, double height) {
        painter.line(LEFT, LINE_Y, width - RIGHT, LINE_Y, 2, palette.muted);
        long amplifiers = steps.stream()
                .filter(step -> step.stage() instanceof Stage.Amplifier)
                .count();
        double size = Math.max(1.5, Math.min(5, (width - LEFT - RIGHT) / Math.max(1, amplifiers) / 3));
        for (int i = 0; i < steps.size(); i++) {
            if (steps.get(i).stage() instanceof Stage.Amplifier) {
                // A booster and a preamplifier stand beside their site.
                double aside = steps.get(i - 1).stage() == null
                        ? 6 + size
                        : steps.get(i + 1).stage() == null ? -6 - size : 0;
                drawAmplifier(painter, x(i, width) + aside, size, palette.ink);
            }
        }
        String last = Captions.shortened(steps.get(steps.size() - 1).node(), Axes.TEXT, width / 2 - 12);
        String first = Captions.shortened(steps.get(0).node(), Axes.TEXT, width / 2 - LEFT);
        painter.text(first, LEFT - 5, NAMES_Y, Axes.TEXT, Painter.Anchor.START, palette.ink);
        painter.text(last, width - RIGHT + 5, NAMES_Y, Axes.TEXT, Painter.Anchor.END, palette.ink);
        double free = LEFT + Captions.width(first, Axes.TEXT);
        for (int i = 0; i < steps.size(); i++) {
            if (steps.get(i).stage() == null) {
                double x = x(i, width);
                double half = Captions.width(steps.get(i).node(), Axes.TEXT) / 2 + 4;
                painter.line(x, PLOT_TOP, x, height - BOTTOM, 1, palette.rule);
                painter.disc(x, LINE_Y, 5, palette.accent);
                if (x - half > free && x + half < width - RIGHT - Captions.width(last, Axes.TEXT)) {
                    painter.text(steps.get(i).node(), x, NAMES_Y, Axes.TEXT, Painter.Anchor.MIDDLE, palette.ink);
                    free = x + half;
                }
            }
        }
    }

    /** A triangle that points the way of the light. */
    private static void drawAmplifier(Painter painter, double x, double size, int colour) {
        for (double along = 0; along < 2 * size; along += 0.5) {
            painter.fill(
                    x - size + along,
                    LINE_Y - (size + 1) * (1 - along / (2 * size)),
                    1,
                    2 * (size + 1) * (1 - along / (2 * size)),
                    colour);
        }
    }

    private double lengthKm() {
        return Math.max(1e-3, steps.get(steps.size() - 1).km());
    }

    private double x(int step, double width) {
        return LEFT + (width - LEFT - RIGHT) * steps.get(step).km() / lengthKm();
    }

    private double y(double db, double height) {
        return PLOT_TOP + (height - PLOT_TOP - BOTTOM) * (highDb - db) / (highDb - lowDb);
    }

    /** The least of 1, 2, 5, 10, 20 and so on that is no less than a value. */
    private static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(Math.max(1, least))));
        return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    }
}
