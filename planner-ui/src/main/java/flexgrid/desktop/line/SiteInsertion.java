package flexgrid.desktop.line;

import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.edit.LinkSplit;
import flexgrid.model.Node;
import flexgrid.model.Scenario;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Puts a site into a link as one step of undo, and says what that does to the margins. */
public final class SiteInsertion {
    private static final String REFUSED = "No site was put into the link";

    private SiteInsertion() {}

    /**
     * The plan's lightpaths follow onto the two new links.
     *
     * @param km from the link's From end
     * @param placing an edit that comes first, to give the site a place on the map
     */
    public static void put(Context context, String link, double km, String site, UnaryOperator<Scenario> placing) {
        Session session = context.session();
        Snapshot before = session.snapshot();
        context.run(
                REFUSED,
                () -> {
                    LinkSplit split = new LinkSplit(placing.apply(before.scenario()), link, km, Node.of(site));
                    return Map.entry(
                            split,
                            split.effect(
                                    before.lightpaths(), before.withTrunks().requests()));
                },
                done -> {
                    if (!session.scenario().equals(before.scenario())) {
                        context.dialogs().error(REFUSED, "The scenario changed meanwhile. Try again.");
                        return;
                    }
                    LinkSplit split = done.getKey();
                    session.reroute(
                            "put " + site + " into " + link,
                            split.scenario(),
                            lightpaths -> split.applyTo(
                                    lightpaths, session.snapshot().withTrunks().requestsById()));
                    session.select(Selection.of(
                            Selection.Kind.LINK, split.halves().get(0).id()));
                    session.say(done.getValue());
                });
    }
}
