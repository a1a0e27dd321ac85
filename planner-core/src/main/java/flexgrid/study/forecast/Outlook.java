package flexgrid.study.forecast;

import java.util.Locale;

/** Which of up to three forecasts is meant. */
public enum Outlook {
    EXPECTED,
    LOW,
    HIGH;

    /** The name in files and tables. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Such as "2028", or "2028 high". */
    String caseName(int year) {
        return year + (this == EXPECTED ? "" : " " + id());
    }
}
