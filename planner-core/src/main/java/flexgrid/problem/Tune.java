package flexgrid.problem;

public final class Tune {
    public static double d(String n, double v) {
        return Double.parseDouble(System.getProperty(n, "" + v));
    }

    static final boolean CPU = d("cpu", 0) > 0;

    public static long now() {
        return CPU
                ? java.lang.management.ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime()
                : System.nanoTime();
    }

    public static void log(String s) {
        System.getLogger("tune").log(System.Logger.Level.INFO, s);
    }

    public static boolean LOG = d("log", 0) > 0;
    public static double MU = d("mu", 0), NU = d("nu", 0), SW = d("sw", 0), TE = d("te", 0);
    public static double ABORT = d("abort", 0.12),
            HOPE = d("hope", 1000),
            TRIES = d("tries", 13),
            OWN = d("own", 0.7),
            ROUTES = d("routes", 0.35);
    public static double ALIGN = d("align", 0), ZONE = d("zone", 216), HARD = d("hard", 0);
    public static double WIN = d("win", 0);
    public static double SIZE2 = d("size2", 0.6);
    public static double G0 = d("g0", 0.67), G1 = d("g1", 0), D = d("d", 5.5), E = d("e", 0.1), F = d("f", 0.3);
    public static double RHO = d("rho", 4);
    public static double RHO2 = d("rho2", 10);
    public static int PASSES = (int) d("passes", 1);
    public static double T0 = d("t0", 1.1),
            T1 = d("t1", 0.01),
            NOISE = d("noise", 0.27),
            CUT = d("cut", 0.11),
            SIZE = d("size", 0),
            BAND = d("band", 1.9),
            ENDS = d("ends", 45),
            ALPHA = d("alpha", 0.5),
            TOLL = d("toll", 0.1),
            WASTE = d("waste", 0.3),
            HUNGRY = d("hungry", 0.65),
            EXACT = d("exact", 0),
            BLINK = d("blink", 0.55),
            SLACK = d("slack", 1),
            A = d("a", 0.6),
            B = d("b", 0.1),
            C = d("c", 1);
    public static int PROBES = (int) d("probes", 7),
            BANDS = (int) d("bands", 3),
            LINKS = (int) d("links", 3),
            MODE = (int) d("mode", 0),
            K = (int) d("k", 7),
            MENU = (int) d("menu", 16),
            EPOCH = (int) d("epoch", 2000);
}
