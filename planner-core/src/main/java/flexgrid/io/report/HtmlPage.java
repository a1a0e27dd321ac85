package flexgrid.io.report;

import flexgrid.io.table.Formula;
import flexgrid.io.table.Table;
import flexgrid.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Builds one self-contained page, fit for the screen and for print. All text is escaped; only a figure is markup. */
public final class HtmlPage {
    private static final int MOST_COLUMNS_AT_FULL_SIZE = 10;
    private static final int SHORT_NAME = 14;
    private static final int SUBTITLE_CHARACTERS = 240;

    private final String title;
    private final StringBuilder body = new StringBuilder();

    /**
     * A headline figure.
     *
     * @param note a few words under the value; may be empty
     */
    public record Tile(String label, String value, String note, boolean alarming) {
        public Tile(String label, String value, String note) {
            this(label, value, note, false);
        }
    }

    /** Starts a page. The subtitle may be empty. */
    public HtmlPage(String title, String subtitle) {
        this.title = title;
        header(subtitle);
    }

    /** Starts a report with its page for a manager. */
    public HtmlPage(String title, String subtitle, Overview overview) {
        this.title = title;
        body.append("<div class=\"overview\" style=\"--scale: ")
                .append(overview.scale())
                .append("\">\n");
        header(Overview.shortened(subtitle, SUBTITLE_CHARACTERS));
        overview.addTo(this);
        body.append("</div>\n");
    }

    private void header(String subtitle) {
        body.append("<header>");
        element("h1", title);
        if (!subtitle.isEmpty()) {
            element("p", subtitle);
        }
        body.append("</header>\n");
    }

    /** A paragraph of a class of the style sheet. */
    HtmlPage styled(String style, String text) {
        body.append("<p class=\"")
                .append(style)
                .append("\">")
                .append(escape(text))
                .append("</p>\n");
        return this;
    }

    /** A box of a class of the style sheet, round all that is added meanwhile. */
    void within(String style, Runnable content) {
        body.append("<div class=\"").append(style).append("\">\n");
        content.run();
        body.append("</div>\n");
    }

    public HtmlPage heading(String text) {
        return element("h2", text);
    }

    HtmlPage subheading(String text) {
        return element("h3", text);
    }

    public HtmlPage paragraph(String text) {
        return element("p", text);
    }

    /** A paragraph that must not be missed. */
    public HtmlPage warning(String text) {
        return styled("warning", text);
    }

    public HtmlPage list(List<String> items) {
        if (!items.isEmpty()) {
            body.append("<ul>\n");
            items.forEach(item -> element("li", item));
            body.append("</ul>\n");
        }
        return this;
    }

    public HtmlPage tiles(List<Tile> tiles) {
        body.append("<div class=\"tiles\">\n");
        for (Tile tile : tiles) {
            body.append(tile.alarming() ? "<div class=\"alarming\">" : "<div>");
            element("span", tile.label()).element("strong", tile.value()).element("small", tile.note());
            body.append("</div>\n");
        }
        body.append("</div>\n");
        return this;
    }

    /** Inlines an {@code <svg>} element as it is: whoever draws it escapes its text. */
    public HtmlPage figure(String svg, String caption) {
        body.append("<figure>").append(svg);
        element("figcaption", caption);
        body.append("</figure>\n");
        return this;
    }

    /** The table without its name. */
    public HtmlPage table(Table table) {
        List<String> classes = IntStream.range(0, table.header().size())
                .mapToObj(column -> style(table, column) + ">")
                .toList();
        body.append("<div class=\"table")
                .append(table.header().size() > MOST_COLUMNS_AT_FULL_SIZE ? " wide" : "")
                .append("\"><table>\n<thead>");
        row("th", table.header().stream().map(Words::heading).toList(), classes);
        body.append("</thead>\n<tbody>\n");
        table.rows().forEach(row -> row("td", row, classes));
        body.append("</tbody></table></div>\n");
        return this;
    }

    public String toHtml() {
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
                <title>%s</title>
                <style>
                %s</style>
                </head>
                <body>
                %s<footer>Made with Flexgrid Planner</footer>
                </body>
                </html>
                """.formatted(escape(title), styles(), body);
    }

    /** Writes UTF-8 and leaves the stream open. */
    public void writeTo(OutputStream out) throws IOException {
        out.write(toHtml().getBytes(StandardCharsets.UTF_8));
    }

    /** Text that is safe in an element or a quoted attribute, of HTML or SVG. */
    public static String escape(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            switch (letter) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                case '\'' -> safe.append("&#39;");
                default -> safe.append(letter < ' ' ? ' ' : letter);
            }
        }
        return safe.toString();
    }

    /** Numbers are set flush right, and a column of short names is not broken at its hyphens. */
    private static String style(Table table, int column) {
        if (table.rows().stream().anyMatch(row -> row.get(column) instanceof Number)) {
            return " class=\"n\"";
        }
        return table.rows().stream().allMatch(row -> row.get(column).toString().length() <= SHORT_NAME)
                ? " class=\"w\""
                : "";
    }

    private void row(String tag, List<?> cells, List<String> classes) {
        body.append("<tr>");
        for (int column = 0; column < cells.size(); column++) {
            body.append('<').append(tag).append(classes.get(column));
            body.append(escape(text(cells.get(column))))
                    .append("</")
                    .append(tag)
                    .append('>');
        }
        body.append("</tr>\n");
    }

    /** A formula is a sum, which has commas here as it has in a workbook. */
    private static String text(Object cell) {
        return cell instanceof Formula sum ? Words.number(sum.value()) : Table.text(cell);
    }

    private HtmlPage element(String tag, String text) {
        body.append('<')
                .append(tag)
                .append('>')
                .append(escape(text))
                .append("</")
                .append(tag)
                .append(">\n");
        return this;
    }

    private static String styles() {
        try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
