package flexgrid.chart;

/**
 * The colours of a picture. Categories follow Okabe and Ito, and the scale follows viridis: both stay distinct under
 * the common kinds of colour blindness.
 */
public enum Palette {
    LIGHT(0xFFFFFFFF, 0xFFF3F5F8, 0xFFD0D7DE, 0xFF1F2328, 0xFF57606A, 0xFF0969DA, 0xFFCF222E, 0xFF1A7F37),
    DARK(0xFF0D1117, 0xFF161B22, 0xFF30363D, 0xFFE6EDF3, 0xFF8B949E, 0xFF58A6FF, 0xFFF85149, 0xFF3FB950);

    /** The ties of risk groups, in both themes. No share on the scale comes near it. */
    static final int RISK = 0xFFE2661A;

    private static final int[] CATEGORIES = {
        0xFF56B4E9, 0xFFE69F00, 0xFF009E73, 0xFFCC79A7, 0xFF0072B2, 0xFFF0E442, 0xFFD55E00
    };
    private static final int[] SCALE = {0xFFFDE725, 0xFF7AD151, 0xFF22A884, 0xFF2A788E, 0xFF5B4FB5};

    public final int paper;
    /** Free spectrum. */
    public final int free;
    /** Grid lines and borders. */
    public final int rule;

    public final int ink;
    public final int muted;
    public final int accent;
    public final int danger;
    public final int success;

    Palette(int paper, int free, int rule, int ink, int muted, int accent, int danger, int success) {
        this.paper = paper;
        this.free = free;
        this.rule = rule;
        this.ink = ink;
        this.muted = muted;
        this.accent = accent;
        this.danger = danger;
        this.success = success;
    }

    /** The colour of a category. Each round through the seven hues has another tint. */
    public static int category(int index) {
        int round = Math.floorMod(index / CATEGORIES.length, 3);
        return mix(CATEGORIES[Math.floorMod(index, CATEGORIES.length)], 0xFFFFFFFF, 0.08 + 0.2 * round);
    }

    /** The colour of a share from 0 to 1. The greater the share, the more it stands out from the paper. */
    public int scale(double share) {
        double bounded = Math.max(0, Math.min(1, share));
        double place = (this == DARK ? 1 - bounded : bounded) * (SCALE.length - 1);
        int below = Math.min(SCALE.length - 2, (int) place);
        return mix(SCALE[below], SCALE[below + 1], place - below);
    }

    /** The opaque colour that lies a share of the way from one to another. */
    public static int mix(int from, int to, double share) {
        int mixed = 0xFF000000;
        for (int shift = 0; shift < 24; shift += 8) {
            int start = (from >> shift) & 0xFF;
            mixed |= (int) (start + (((to >> shift) & 0xFF) - start) * share) << shift;
        }
        return mixed;
    }

    public static int translucent(int colour, double opacity) {
        return ((int) (opacity * 255) << 24) | (colour & 0xFFFFFF);
    }

    /** Near-black or white, whichever reads better on a colour. */
    static int inkOn(int colour) {
        double brightness = 0.299 * ((colour >> 16) & 0xFF) + 0.587 * ((colour >> 8) & 0xFF) + 0.114 * (colour & 0xFF);
        return brightness > 125 ? 0xFF14181D : 0xFFFFFFFF;
    }
}
