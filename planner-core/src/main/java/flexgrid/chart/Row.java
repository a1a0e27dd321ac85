package flexgrid.chart;

import flexgrid.model.Link;

/**
 * A row of the spectrum chart: a link, or one of its two fibres.
 *
 * @param near the end that joins the row above
 * @param far the end that joins the row below
 */
public record Row(Link link, String near, String far, Fibres fibres) {

    /** Which fibres of the link a row shows. */
    public enum Fibres {
        BOTH(" – "),
        NEAR_TO_FAR(" → "),
        FAR_TO_NEAR(" ← ");

        private final String sign;

        Fibres(String sign) {
            this.sign = sign;
        }
    }

    Row with(Fibres shown) {
        return new Row(link, near, far, shown);
    }

    /** Such as "A – B" or "A → B". */
    public String ends() {
        return near + fibres.sign + far;
    }

    /** Whether light that enters the link at a node shows in this row. */
    boolean carriesFrom(String node) {
        return fibres == Fibres.BOTH || (fibres == Fibres.NEAR_TO_FAR) == near.equals(node);
    }

    /** Whether a block may run on from this row into the next. */
    boolean joins(Row next) {
        return far.equals(next.near) && fibres == next.fibres;
    }
}
