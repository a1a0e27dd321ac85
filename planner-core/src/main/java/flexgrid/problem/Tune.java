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
    public static double MU = d("mu", 0);
    public static double NU = d("nu", 0);
    public static double SW = d("sw", 0);
    public static double TE = d("te", 0);
    public static double ABORT = d("abort", 0.12);
    public static double HOPE = d("hope", 1000);
    public static double TRIES = d("tries", 13);
    public static double OWN = d("own", 0.7);
    public static double ROUTES = d("routes", 0.35);
    public static double ALIGN = d("align", 0);
    public static double ZONE = d("zone", 216);
    public static double HARD = d("hard", 0);
    public static double WIN = d("win", 0);
    public static double SIZE2 = d("size2", 0.6);
    public static double G0 = d("g0", 0.45);
    public static double G1 = d("g1", 0);
    public static double D = d("d", 8);
    public static double E = d("e", 0.1);
    public static double F = d("f", 0.3);
    public static double RHO = d("rho", 4);
    public static double RHO2 = d("rho2", 10);
    public static int PASSES = (int) d("passes", 1);
    public static double T0 = d("t0", 0.9);
    public static double T1 = d("t1", 0.01);
    public static double NOISE = d("noise", 0.27);
    public static double CUT = d("cut", 0.11);
    public static double SIZE = d("size", 0);
    public static double BAND = d("band", 2.4);
    public static double ENDS = d("ends", 30);
    public static double ALPHA = d("alpha", 0.5);
    public static double TOLL = d("toll", 0.1);
    public static double WASTE = d("waste", 0.3);
    public static double HUNGRY = d("hungry", 0.65);
    public static double EXACT = d("exact", 0);
    public static double BLINK = d("blink", 0.55);
    public static double SLACK = d("slack", 1);
    public static double A = d("a", 0.6);
    public static double B = d("b", 0.1);
    public static double C = d("c", 1);
    public static int PROBES = (int) d("probes", 10);
    public static int BANDS = (int) d("bands", 3);
    public static int LINKS = (int) d("links", 3);
    public static int MODE = (int) d("mode", 0);
    public static int K = (int) d("k", 7);
    public static int MENU = (int) d("menu", 16);
    public static int EPOCH = (int) d("epoch", 2000);
}
