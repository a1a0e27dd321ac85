package flexgrid.io.table;

import java.math.BigDecimal;

/**
 * A cell that a workbook works out from other cells. Everywhere else it is its value. Only this type is written as a formula, so
 * no text can become one.
 */
public final class Formula extends Number {
    private static final long serialVersionUID = 1;

    private final String expression;
    private final BigDecimal value;
    private final int decimals;

    /**
     * Makes a cell.
     *
     * @param expression without the equals sign. It refers to the cells that hold a user's text, and never quotes that text.
     * @param value what the expression gives, for readers that do not calculate
     * @param decimals how many a workbook shows
     */
    public Formula(String expression, BigDecimal value, int decimals) {
        this.expression = expression;
        this.value = value;
        this.decimals = decimals;
    }

    public BigDecimal value() {
        return value;
    }

    String expression() {
        return expression;
    }

    String numberFormat() {
        return "#,##0" + (decimals == 0 ? "" : "." + "0".repeat(decimals));
    }

    @Override
    public int intValue() {
        return value.intValue();
    }

    @Override
    public long longValue() {
        return value.longValue();
    }

    @Override
    public float floatValue() {
        return value.floatValue();
    }

    @Override
    public double doubleValue() {
        return value.doubleValue();
    }

    @Override
    public String toString() {
        return Table.text(value);
    }
}
