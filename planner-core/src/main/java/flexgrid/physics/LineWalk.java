package flexgrid.physics;

import flexgrid.model.DesignRules;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Walks along a designed line and the elements that it was designed from, and makes a {@link LineRow} of each step. */
final class LineWalk {
    private static final double EPSILON_KM = 1e-6;

    private final Link link;
    private final boolean forward;
    private final List<Hut> huts;
    private final List<LineElement> given;
    private final List<Stage> stages;
    private final List<LineRow> rows = new ArrayList<>();
    private long fibresAhead;
    private int next;
    private String site;
    private double km;
    private double dbm;

    LineWalk(LineNetwork network, int line) {
        link = network.link(line);
        forward = line % 2 == 0;
        huts = Hut.of(link);
        given = network.given(line).elements();
        stages = network.line(line).stages();
        fibresAhead = stages.stream().filter(Stage.Fibre.class::isInstance).count();
        site = network.start(line);
        DesignRules rules = network.scenario().lineSystem().design();
        dbm = Decibels.dbm(network.line(line).target(), rules.referenceBaudGBd(), rules.referenceSpacingMHz());
    }

    List<LineRow> rows() {
        for (Stage stage : stages) {
            if (stage instanceof Stage.Fibre fibre) {
                fibre(fibre);
            } else if (stage instanceof Stage.Amplifier amplifier) {
                amplifier(amplifier);
            } else if (nextIs(LineElement.Splice.class)) {
                add(LineRow.Role.SPLICE, stage, given.get(next), next++, ((Stage.Splice) stage).lossDb(), 0);
            }
        }
        return List.copyOf(rows);
    }

    private boolean nextIs(Class<? extends LineElement> kind) {
        return next < given.size() && kind.isInstance(given.get(next));
    }

    private void amplifier(Stage.Amplifier stage) {
        int source = nextIs(LineElement.Amplifier.class) ? next++ : -1;
        LineElement element = source < 0 ? LineElement.Amplifier.AUTOMATIC : given.get(source);
        double outDbm = dbm + stage.netGainDb();
        Hut hut = null;
        if (km > 0 && fibresAhead > 0) {
            double place = Hut.kmFromStart(link, forward, km);
            hut = Hut.find(huts, element.name(), place).orElseGet(() -> Hut.unnamed(link, place));
            site = hut.name();
        }
        LineRow.Role role = hut != null
                ? LineRow.Role.IN_LINE
                : fibresAhead == 0 ? LineRow.Role.PREAMPLIFIER : LineRow.Role.BOOSTER;
        rows.add(new LineRow(role, stage, element, source, site, hut, km, 0, dbm, outDbm));
        dbm = outDbm;
    }

    private void fibre(Stage.Fibre stage) {
        if (stage.parts() > 1) {
            add(
                    LineRow.Role.SPAN,
                    stage,
                    share((LineElement.Fibre) given.get(next), stage.parts()),
                    next,
                    stage.lossDb() - unmeasuredDb(stage),
                    unmeasuredDb(stage));
            next += stage.part() == stage.parts() ? 1 : 0;
        } else {
            patched(stage);
        }
        if (--fibresAhead == 0) {
            site = forward ? link.to() : link.from();
        }
    }

    private static LineElement.Fibre share(LineElement.Fibre fibre, int parts) {
        return fibre.withLengthKm(fibre.lengthKm() / parts)
                .withLossDb(fibre.lossDb() == null ? null : fibre.lossDb() / parts)
                .withPmdPs(fibre.pmdPs() == null ? null : fibre.pmdPs() / Math.sqrt(parts));
    }

    /** One stage may stand for several fibres, which share its loss as they were measured, or else by length. */
    private void patched(Stage.Fibre stage) {
        int end = next;
        double weight = 0;
        for (double left = stage.lengthKm(); end == next || (left > EPSILON_KM && end < given.size()); end++) {
            if (given.get(end) instanceof LineElement.Fibre fibre) {
                left -= fibre.lengthKm();
                weight += weight(fibre);
            }
        }
        double furtherDb = unmeasuredDb(stage);
        for (; next < end; next++) {
            if (given.get(next) instanceof LineElement.Fibre fibre) {
                double share = weight > 0 ? weight(fibre) / weight : 1;
                add(LineRow.Role.SPAN, stage, fibre, next, share * (stage.lossDb() - unmeasuredDb(stage)), furtherDb);
                furtherDb = 0;
            } else {
                add(LineRow.Role.SPLICE, new Stage.Splice(given.get(next).name(), 0), given.get(next), next, 0, 0);
            }
        }
    }

    /** The part of a span's loss that a measurement of the fibre would not show. */
    private static double unmeasuredDb(Stage.Fibre stage) {
        return stage.attenuatorDb() + stage.ageingDb();
    }

    private static double weight(LineElement.Fibre fibre) {
        return Objects.requireNonNullElse(fibre.lossDb(), fibre.lengthKm());
    }

    private void add(LineRow.Role role, Stage stage, LineElement element, int source, double lossDb, double furtherDb) {
        LineRow row = new LineRow(role, stage, element, source, site, null, km, lossDb, dbm, dbm - lossDb - furtherDb);
        rows.add(row);
        km += row.lengthKm();
        dbm = row.outDbm();
    }
}
