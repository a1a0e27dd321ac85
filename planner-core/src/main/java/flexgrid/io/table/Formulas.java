package flexgrid.io.table;

/** Keeps a spreadsheet from running a CSV cell as a formula, in a way that can be undone. */
final class Formulas {
    private static final String TRIGGERS = "=+-@\t\r\n＝＋－＠";

    private Formulas() {}

    /** Puts an apostrophe before text that could start a formula. */
    static String defuse(String text) {
        return risky(text) ? "'" + text : text;
    }

    /** The inverse of {@link #defuse}. */
    static String restore(String text) {
        return text.startsWith("'") && risky(text) ? text.substring(1) : text;
    }

    /** Looks past apostrophes, so that text which starts with one of its own is restored whole. */
    static boolean risky(String text) {
        int start = 0;
        while (start < text.length() && (text.charAt(start) == '\'' || text.charAt(start) == ' ')) {
            start++;
        }
        return start < text.length() && TRIGGERS.indexOf(text.charAt(start)) >= 0;
    }
}
