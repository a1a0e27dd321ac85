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
    public static final double T0 = d("t0", 0.3);
    public static final double T1 = d("t1", 0.03);
    public static final double NOISE = d("noise", 0.5);
    public static final double CUT = d("cut", 0.2);
    public static final double SIZE = d("size", 0.1);
    public static final double BAND = d("band", 1.5);
    public static final double ENDS = d("ends", 0);
    public static final double ALPHA = d("alpha", 0.5);
    public static final double TOLL = d("toll", 0.1);
    public static final double WASTE = d("waste", 0.5);
    public static final double HUNGRY = d("hungry", 0.3);
    public static final double EXACT = d("exact", 0);
    public static final double BLINK = d("blink", 0.1);
    public static final double SLACK = d("slack", 1);
    public static final double A = d("a", 0);
    public static final double B = d("b", 0);
    public static final double C = d("c", 0);
    public static final int PROBES = (int) d("probes", 30);
    public static final int BANDS = (int) d("bands", 3);
    public static final int LINKS = (int) d("links", 3);
    public static final int MODE = (int) d("mode", 0);
    public static final int K = (int) d("k", 8);
    public static final int MENU = (int) d("menu", 12);
    public static final int EPOCH = (int) d("epoch", 2000);
}
