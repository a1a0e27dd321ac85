package flexgrid.model;

import java.util.List;

/**
 * What is restored after one cut. All other lightpaths stay as they are, and keep their slots.
 *
 * @param lightpaths each takes the place of the plan's lightpath for the same request or trunk
 * @param lost the live channels that ask for restoration and get none. Anything else that cannot be restored is not served.
 */
public record CutPlan(Cut cut, List<Lightpath> lightpaths, List<Blocked> lost) {
    public CutPlan {
        lightpaths = List.copyOf(lightpaths);
        lost = List.copyOf(lost);
    }
}
