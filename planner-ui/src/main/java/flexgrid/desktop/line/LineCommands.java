package flexgrid.desktop.line;

import flexgrid.desktop.fields.Cells;
import flexgrid.desktop.fields.LineEntry;
import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.fields.TypeListing;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.widget.Chooser;
import flexgrid.edit.HutEdits;
import flexgrid.edit.NetworkEdits;
import flexgrid.io.table.Table;
import flexgrid.model.InputException;
import flexgrid.physics.Hut;
import flexgrid.physics.LineRow;
import flexgrid.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the buttons of the Line view do. Each is one step of undo. */
final class LineCommands {
    private static final int MAX_BUTTONS = 4;

    private final Context context;
    private final Session session;
    private final LineViewModel line;

    LineCommands(Context context, LineViewModel line) {
        this.context = context;
        this.session = context.session();
        this.line = line;
    }

    void addHut() {
        span().ifPresent(span -> askPlace("Add a hut", span, km -> {
            String link = span.link().id();
            session.edit("add a hut to " + link, scenario -> HutEdits.addHut(scenario, link, km, ""));
            session.say("Added a hut in both directions. A measured loss is shared out by length.");
            line.entries().stream()
                    .filter(entry -> entry.forward() && entry.row().hut() != null)
                    .min(Comparator.comparingDouble(
                            entry -> Math.abs(entry.row().km() - km)))
                    .ifPresent(entry -> session.select(Selection.of(Selection.Kind.LINE_ROW, entry.key())));
        }));
    }

    void addSpan() {
        span().ifPresent(span -> askKm(
                "Add a span before " + span.link().to(),
                "Its length in km",
                80,
                km -> session.edit(
                        "add a span to " + span.link().id(),
                        scenario -> HutEdits.addSpan(scenario, span.link().id(), km))));
    }

    /** Takes out the selected hut or span. */
    void remove() {
        List<LineEntry> selected = line.selected();
        Set<String> keys = selected.stream().map(LineEntry::key).collect(Collectors.toSet());
        String what = selected.stream().anyMatch(entry -> entry.row().hut() != null) ? "a hut" : "a span";
        try {
            session.edit(
                    "remove " + what + " of " + line.link().get(),
                    scenario -> Listings.LINE_ROWS.without(scenario, keys));
            session.select(Selection.of(Selection.Kind.LINK, line.link().get()));
            session.say("Removed " + what + " in both directions.");
        } catch (InputException refused) {
            session.say(refused.faults().get(0).message());
        }
    }

    /** At the selected hut, or else at a place that is asked for. */
    void putSite() {
        line.selected().stream()
                .flatMap(entry -> Stream.ofNullable(entry.row().hut()))
                .findFirst()
                .ifPresentOrElse(
                        hut -> putSite(hut.km(), hut.name()),
                        () -> span().ifPresent(span -> askPlace(
                                "Put a site into " + span.link().id(),
                                span,
                                km -> putSite(
                                        km,
                                        NetworkEdits.newNode(session.scenario().topology())
                                                .id()))));
    }

    private void putSite(double km, String suggested) {
        String link = line.link().get();
        context.dialogs()
                .askText("Put a site into " + link, "The name of a new site, or of one that the network has", suggested)
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .ifPresent(name -> SiteInsertion.put(context, link, km, name, UnaryOperator.identity()));
    }

    /** Deletes the selected types. If any is in use, it asks for the one that takes their place. */
    void delete(TypeListing<?> types) {
        Set<String> keys = session.selection().of(types.kind());
        List<String> users = types.usersOf(session.scenario(), keys);
        List<String> others = types.names(session.scenario()).stream()
                .filter(name -> !keys.contains(name))
                .toList();
        if (keys.isEmpty()) {
            session.say("No row of this table is selected.");
        } else if (users.isEmpty() || others.isEmpty()) {
            Listings.deleteSelected(session);
        } else {
            askForOther(
                            Words.some(keys) + " is used by " + Words.some(users) + ". The type that takes its place:",
                            others)
                    .ifPresent(other -> {
                        session.select(Selection.of(types.kind(), other));
                        session.edit("delete " + Words.some(keys), scenario -> types.replacing(scenario, keys, other));
                        session.say(other + " took the place of " + Words.some(keys) + ".");
                    });
        }
    }

    private Optional<String> askForOther(String question, List<String> others) {
        String headline = "Delete a type that is in use";
        return others.size() <= MAX_BUTTONS
                ? context.dialogs().choose(headline, question, others.toArray(String[]::new))
                : context.dialogs()
                        .show(new Chooser<>(
                                headline,
                                question,
                                others.stream()
                                        .map(name -> new Chooser.Option<>(name, "", name))
                                        .toList()));
    }

    /** The selected span, or else the longest. */
    private Optional<LineEntry> span() {
        List<LineEntry> selected = line.selected();
        return line.entries().stream()
                .filter(entry -> entry.row().role() == LineRow.Role.SPAN)
                .max(Comparator.<LineEntry, Boolean>comparing(selected::contains)
                        .thenComparing(entry -> entry.row().lengthKm()));
    }

    private void askPlace(String headline, LineEntry span, DoubleConsumer use) {
        double middleKm = Hut.kmFromStart(
                span.link(), span.forward(), span.row().km() + span.row().lengthKm() / 2);
        askKm(headline, "km from " + span.link().from(), middleKm, use);
    }

    /** Asks again, with the reason, until the answer can be used. */
    private void askKm(String headline, String label, double suggested, DoubleConsumer use) {
        Optional<String> answer =
                context.dialogs().askText(headline, label, Table.text(Math.rint(10 * suggested) / 10));
        while (answer.isPresent()) {
            try {
                use.accept(Cells.decimal(answer.get()).doubleValue());
                return;
            } catch (InputException refused) {
                answer = context.dialogs()
                        .askText(headline, refused.faults().get(0).message(), answer.get());
            }
        }
    }
}
