package flexgrid.io.report;

import flexgrid.io.report.HtmlPage.Tile;
import flexgrid.io.table.Formula;
import flexgrid.io.table.Table;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The page for a manager that opens a report. Whatever it is given, it keeps only as much as prints on one sheet of A4 or
 * Letter: the report has the rest. A part with nothing in it is left out.
 */
public final class Overview {
    private static final int SENTENCE_CHARACTERS = 320;
    private static final int CELL_CHARACTERS = 150;
    private static final int MOST_SENTENCES = 4;
    private static final int MOST_WARNINGS = 2;
    private static final int MOST_TILES = 4;
    private static final int SPEND_ROWS = 10;
    private static final int SHORTAGE_ROWS = 5;
    private static final int RISK_ROWS = 7;
    private static final int PAGE_LINES = 54;
    private static final double LEAST_SCALE = 0.6;
    private static final int HEADER_LINES = 6;
    private static final int LEAST_MAP_LINES = 18;

    private record Part(String heading, Table table, int mostRows) {}

    private final String question;
    private final String answer;
    private final List<String> warnings = new ArrayList<>();
    private final List<String> points = new ArrayList<>();
    private final List<Tile> tiles = new ArrayList<>();
    private @Nullable Part spend;
    private @Nullable Part shortages;
    private @Nullable Part risks;
    private String mapHeading = "";
    private String map = "";
    private String mapCaption = "";

    /** The question is empty if the report's title asks it. */
    public Overview(String question, String answer) {
        this.question = question;
        this.answer = answer;
    }

    public Overview warning(String sentence) {
        warnings.add(sentence);
        return this;
    }

    /** Something more to know than the answer. */
    public Overview point(String sentence) {
        points.add(sentence);
        return this;
    }

    public Overview tile(Tile tile) {
        tiles.add(tile);
        return this;
    }

    /** Each table is headed by its name. */
    public Overview spend(Table table) {
        spend = new Part(table.name(), table, SPEND_ROWS);
        return this;
    }

    public Overview shortages(Table table) {
        shortages = new Part(table.name(), table, SHORTAGE_ROWS);
        return this;
    }

    public Overview atRisk(Table table) {
        risks = new Part(table.name(), table, RISK_ROWS);
        return this;
    }

    public Overview map(String heading, String svg, String caption) {
        mapHeading = heading;
        map = svg;
        mapCaption = caption;
        return this;
    }

    /** Such as "1,200 EUR". The currency may be empty. */
    public static String money(BigDecimal amount, String currency) {
        return (Words.number(amount) + " " + currency).strip();
    }

    /** Those that it leaves out or shortens, which the next page must give. */
    List<String> warningsLeft() {
        return IntStream.range(0, warnings.size())
                .filter(i -> i >= MOST_WARNINGS || warnings.get(i).length() > SENTENCE_CHARACTERS)
                .mapToObj(warnings::get)
                .toList();
    }

    /** The size at which it prints, which is below 1 only for a very full page. Lines are counted in a wide font. */
    double scale() {
        double lines = HEADER_LINES
                + lines(question, 75)
                + 1.4 * lines(answer, 56)
                + (tiles.isEmpty() ? 0 : 5)
                + Stream.concat(
                                warnings.stream().limit(MOST_WARNINGS),
                                points.stream().limit(MOST_SENTENCES))
                        .mapToDouble(text -> lines(text, 85) + 0.5)
                        .sum()
                + Math.max(map.isEmpty() ? 0 : LEAST_MAP_LINES, lines(spend, 34) + lines(shortages, 34))
                + lines(risks, 85);
        return Math.max(LEAST_SCALE, Math.min(1, Math.floor(100 * PAGE_LINES / lines) / 100));
    }

    private static double lines(String text, int perLine) {
        return Math.ceil((double) Math.min(text.length(), SENTENCE_CHARACTERS) / perLine);
    }

    private static double lines(@Nullable Part part, int perLine) {
        return part == null || !hasRows(part)
                ? 0
                : 4.5
                        + part.table.rows().stream()
                                .limit(part.mostRows)
                                .mapToDouble(row -> 0.4
                                        + 0.9
                                                * lines(
                                                        row.stream()
                                                                .map(cell -> Table.text(cell(cell)))
                                                                .collect(Collectors.joining(" ")),
                                                        perLine))
                                .sum();
    }

    void addTo(HtmlPage page) {
        if (!question.isEmpty()) {
            page.styled("question", shortened(question, SENTENCE_CHARACTERS));
        }
        page.styled("answer", shortened(answer, SENTENCE_CHARACTERS));
        warnings.stream().limit(MOST_WARNINGS).forEach(text -> page.warning(shortened(text, SENTENCE_CHARACTERS)));
        page.list(points.stream()
                .limit(MOST_SENTENCES)
                .map(text -> shortened(text, SENTENCE_CHARACTERS))
                .toList());
        if (!tiles.isEmpty()) {
            page.tiles(tiles.stream().limit(MOST_TILES).toList());
        }
        page.within("beside", () -> {
            if (hasRows(spend) || hasRows(shortages)) {
                page.within("facts", () -> {
                    add(page, spend);
                    add(page, shortages);
                });
            }
            if (!map.isEmpty()) {
                page.within("map", () -> page.heading(mapHeading).figure(map, mapCaption));
            }
        });
        add(page, risks);
    }

    private static boolean hasRows(@Nullable Part part) {
        return part != null && !part.table.rows().isEmpty();
    }

    private static void add(HtmlPage page, @Nullable Part part) {
        if (part == null || !hasRows(part)) {
            return;
        }
        Table table = part.table.withoutEmptyColumns(1);
        int more = table.rows().size() - part.mostRows;
        page.heading(part.heading)
                .table(new Table(
                        table.name(),
                        table.header(),
                        table.rows().stream()
                                .limit(part.mostRows)
                                .map(row -> row.stream().map(Overview::cell).toList())
                                .toList()));
        if (more > 0) {
            page.styled("more", "And " + Words.count(more, "more row") + ", which the pages that follow cover.");
        }
    }

    /** A sum is shown as a formula's value is, with commas. */
    private static Object cell(Object value) {
        return value instanceof BigDecimal number
                ? new Formula("", number, 0)
                : value instanceof Number ? value : shortened(value.toString(), CELL_CHARACTERS);
    }

    /** With an ellipsis, if it is longer. */
    static String shortened(String text, int characters) {
        return text.codePointCount(0, text.length()) <= characters
                ? text
                : text.substring(0, text.offsetByCodePoints(0, characters - 1)).stripTrailing() + "…";
    }
}
