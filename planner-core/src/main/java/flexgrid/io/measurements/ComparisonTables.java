package flexgrid.io.measurements;

import flexgrid.io.sheets.Lists;
import flexgrid.io.table.Table;
import flexgrid.measured.MeasuredComparison;
import flexgrid.measured.Measurement;
import flexgrid.physics.Decibels;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** A comparison of measurements with the model, as tables and sentences. */
public final class ComparisonTables {
    private ComparisonTables() {}

    /** The offset and the scatter, and then what the comparison does not cover. */
    public static List<String> summary(MeasuredComparison comparison) {
        List<String> lines = new ArrayList<>();
        if (comparison.channels().isEmpty()) {
            lines.add("No measurement could be compared.");
        } else {
            lines.add(Words.count(comparison.channels().size(), "measurement") + " compared. "
                    + (comparison.suspects().isEmpty()
                            ? "No link stands out. They lie "
                            : "Apart from what disagrees, they lie ")
                    + Words.db(Math.abs(comparison.offsetDb())) + (comparison.offsetDb() < 0 ? " below" : " above")
                    + " the model under full load, with a scatter of " + Words.db(comparison.scatterDb()) + ".");
            if (!comparison.unmeasured().isEmpty()) {
                lines.add("No measured channel crosses " + Words.some(comparison.unmeasured()) + ".");
            }
        }
        comparison
                .leftOut()
                .forEach((why, rows) -> lines.add("Left out. " + why + ": "
                        + Words.some(
                                rows.stream()
                                        .map(row -> row.channel() + " (" + row.place() + ")")
                                        .distinct()
                                        .toList(),
                                4)
                        + "."));
        return lines;
    }

    /** A line for each suspect. */
    public static List<String> ranking(MeasuredComparison comparison) {
        List<String> lines = new ArrayList<>();
        for (MeasuredComparison.Suspect suspect : comparison.suspects()) {
            lines.add(String.format(
                    Locale.ROOT,
                    "%d. %s has %.1f dB %s noise than the model, by %s.%s",
                    lines.size() + 1,
                    Words.capitalised(suspect.name()),
                    Math.abs(suspect.extraDb()),
                    suspect.extraDb() < 0 ? "less" : "more",
                    Words.count(suspect.channels(), "measurement"),
                    suspect.rivals().isEmpty()
                            ? ""
                            : " The measurements cannot tell it from " + Words.some(suspect.rivals()) + "."));
        }
        return lines;
    }

    public static Table suspects(MeasuredComparison comparison) {
        List<List<Object>> rows = new ArrayList<>();
        comparison
                .suspects()
                .forEach(suspect -> rows.add(Table.row(
                        rows.size() + 1,
                        suspect.link(),
                        suspect.name(),
                        Math.rint(10 * suspect.extraDb()) / 10,
                        suspect.channels(),
                        Words.some(suspect.rivals(), 20))));
        return new Table(
                "Disagreement",
                List.of("rank", "link", "what disagrees", "extra noise dB", "measurements", "cannot be told from"),
                rows);
    }

    /** The one furthest below the model first. */
    public static Table channels(MeasuredComparison comparison) {
        return new Table(
                "Channels",
                List.of(
                        "channel",
                        "receiver",
                        "figure",
                        "as read dB",
                        "in 0.1 nm dB",
                        "model dB",
                        "difference dB",
                        "unexplained dB",
                        "route"),
                comparison.channels().stream()
                        .sorted(Comparator.comparingDouble(channel -> channel.measuredDb() - channel.modelDb()))
                        .map(channel -> Table.row(
                                channel.measurement().channel(),
                                receiver(channel.measurement()),
                                channel.measurement().figure().name(),
                                channel.measurement().db(),
                                Decibels.rounded(channel.measuredDb()),
                                Decibels.rounded(channel.modelDb()),
                                Decibels.rounded(channel.measuredDb() - channel.modelDb()),
                                Decibels.rounded(channel.unexplainedDb()),
                                Lists.join(channel.route())))
                        .toList());
    }

    private static String receiver(Measurement measurement) {
        return !measurement.receiver().isEmpty()
                ? measurement.receiver()
                : switch (measurement.direction()) {
                    case FORWARD -> "Z end";
                    case BACKWARD -> "A end";
                    case NOT_STATED -> "";
                };
    }
}
