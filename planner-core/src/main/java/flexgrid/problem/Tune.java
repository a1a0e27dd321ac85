package flexgrid.problem;

public final class Tune {
    public static double d(String n, double v) {
        return Double.parseDouble(System.getProperty(n, "" + v));
    }

    public static void log(String s) {
        System.getLogger("tune").log(System.Logger.Level.INFO, s);
    }

    public static final boolean LOG = d("log", 0) > 0;
    public static final double RHO = d("rho", 4);
    public static final double RHO2 = d("rho2", 10);
    public static final int PASSES = (int) d("passes", 1);
    public static final double T0 = d("t0", 0.3),
            T1 = d("t1", 0.03),
            NOISE = d("noise", 0.5),
            CUT = d("cut", 0.2),
            SIZE = d("size", 0.1),
            BAND = d("band", 1.5),
            ENDS = d("ends", 0),
            ALPHA = d("alpha", 0.5),
            TOLL = d("toll", 0.1),
            WASTE = d("waste", 0.5),
            HUNGRY = d("hungry", 0.3),
            EXACT = d("exact", 0),
            BLINK = d("blink", 0.1),
            SLACK = d("slack", 1),
            A = d("a", 0),
            B = d("b", 0),
            C = d("c", 0);
    public static final int PROBES = (int) d("probes", 30),
            BANDS = (int) d("bands", 3),
            LINKS = (int) d("links", 3),
            MODE = (int) d("mode", 0),
            K = (int) d("k", 8),
            MENU = (int) d("menu", 12),
            EPOCH = (int) d("epoch", 2000);
}
