package flexgrid.desktop.inspector;

import atlantafx.base.theme.Styles;
import flexgrid.desktop.fields.Field;
import flexgrid.desktop.fields.LightpathFields;
import flexgrid.desktop.fields.Listing;
import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.quality.DiagramPane;
import flexgrid.desktop.quality.SelectedDiagram;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.widget.Widgets;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Shows what is selected: what the plan did with it and why, and then its fields to edit. */
public final class InspectorView extends StackPane {
    private static final Set<String> AT_THE_TOP = Set.of(LightpathFields.STATUS, LightpathFields.REASON);
    private static final Set<String> NOT_REPEATED = Set.of(
            LightpathFields.STATUS,
            LightpathFields.REASON,
            "Asks for",
            "First slot",
            "Slots",
            "km",
            "Centre THz",
            "Width GHz",
            "n",
            "m",
            "Mode",
            "Carriers",
            "Gb/s",
            "Margin km",
            LightpathFields.MARGIN,
            LightpathFields.BACKUP_MARGIN,
            LightpathFields.WARNING,
            "GSNR dB",
            "Caveats",
            "Route");

    private final Shell shell;
    private final Session session;
    private final DiagramPane diagram;
    private final Map<Selection.Kind, Page<?>> pages = new EnumMap<>(Selection.Kind.class);
    private final VBox empty = Widgets.placeholder(
            Feather.MOUSE_POINTER,
            "Nothing is selected",
            "Click a block, a link, a site or a row to see and change it here.");
    private @Nullable Page<?> shown;

    public InspectorView(Shell shell) {
        this.shell = shell;
        Context context = shell.context();
        session = context.session();
        diagram = new DiagramPane(context.settings());
        diagram.setPrefHeight(190);
        diagram.setMinHeight(190);
        SelectedDiagram selected = new SelectedDiagram(context);
        diagram.diagram().bind(selected.diagram());
        Widgets.shownWhen(diagram, selected.diagram().map(Optional::isPresent));
        session.onSelect(this::refresh);
        session.onChange(this::refresh);
        refresh();
    }

    /** A form for a list of one row, such as the scenario's name, grid and objective. */
    public static <T> ScrollPane settingsForm(Session session, Listing<T> listing) {
        FormViewModel<T> model = new FormViewModel<>(session, listing);
        Form<T> form = new Form<>(model, listing.fields());
        Runnable refresh = () -> {
            model.show(Set.of("0"));
            form.refresh(true);
        };
        session.onChange(refresh);
        refresh.run();
        form.getStyleClass().add("side-page");
        return Widgets.scrolling(form);
    }

    private void refresh() {
        if (shown != null
                && !shown.model
                        .keys()
                        .equals(session.selection().of(shown.model.listing().kind()))) {
            shown.editors.finishTyping();
        }
        Selection selection = session.selection();
        Page<?> page = selection.keys().isEmpty()
                ? null
                : pages.computeIfAbsent(selection.kind(), kind -> new Page<>(Listings.of(kind)));
        shown = page != null && page.show(selection.keys()) ? page : null;
        Region content = shown == null ? empty : shown.scroller;
        if (!getChildren().contains(content)) {
            getChildren().setAll(content);
        }
    }

    private final class Page<T> {
        private final FormViewModel<T> model;
        private final Label title = Widgets.label("", "heading");
        private final Label status = Widgets.label("", "badge");
        private final Label reason = Widgets.paragraph("", "callout");
        private final Label warning = Widgets.paragraph("", "callout");
        private final CheckBox unused = new CheckBox("Show unused fields");
        private final Form<T> facts;
        private final Form<T> editors;
        private final ScrollPane scroller;

        Page(Listing<T> listing) {
            model = new FormViewModel<>(session, listing);
            List<Field<T>> fields = listing.fields().stream()
                    .filter(field -> listing.kind() == Selection.Kind.REQUEST
                            ? !NOT_REPEATED.contains(field.name())
                            : !AT_THE_TOP.contains(field.name()))
                    .toList();
            facts = new Form<>(
                    model, fields.stream().filter(field -> !field.editable()).toList());
            editors = new Form<>(model, fields.stream().filter(Field::editable).toList());
            reason.setId("reason");
            status.setMinWidth(Region.USE_PREF_SIZE);
            HBox head = new HBox(
                    8, title, Widgets.shownWhen(status, status.textProperty().isNotEmpty()));
            head.setAlignment(Pos.CENTER_LEFT);
            VBox content = new VBox(
                    head, Widgets.shownWhen(reason, reason.textProperty().isNotEmpty()), facts, editors, unused);
            unused.managedProperty().bind(unused.visibleProperty());
            unused.selectedProperty().bindBidirectional(model.allFields());
            model.allFields().addListener((property, before, now) -> editors.refresh(false));
            if (listing.kind() == Selection.Kind.REQUEST) {
                warning.pseudoClassStateChanged(Styles.STATE_DANGER, true);
                content.getChildren()
                        .addAll(
                                2,
                                List.of(
                                        Widgets.shownWhen(
                                                warning, warning.textProperty().isNotEmpty()),
                                        diagram));
            }
            if (listing.kind() == Selection.Kind.LINK || listing.kind() == Selection.Kind.LINE_ROW) {
                content.getChildren()
                        .add(
                                1,
                                Widgets.button(
                                        Feather.GIT_COMMIT,
                                        "Open the line",
                                        () -> shell.openLine(session.selection())));
            }
            content.getStyleClass().add("side-page");
            scroller = Widgets.scrolling(content);
        }

        /** Says whether any of the rows still exists. */
        boolean show(Set<String> keys) {
            boolean otherRows = !keys.equals(model.keys());
            model.show(keys);
            title.setText(model.title());
            String outcome = model.valueOf(LightpathFields.STATUS);
            boolean past = session.snapshot().stale() && !outcome.isEmpty() && !outcome.equals(LightpathFields.PINNED);
            status.setText(past ? "Was " + outcome.toLowerCase(Locale.ROOT) : outcome);
            reason.setText(model.valueOf(LightpathFields.REASON));
            warning.setText(model.valueOf(LightpathFields.WARNING));
            for (Label label : List.of(status, reason)) {
                label.pseudoClassStateChanged(Styles.STATE_DANGER, outcome.equals(LightpathFields.BLOCKED));
                label.pseudoClassStateChanged(Styles.STATE_WARNING, outcome.equals(LightpathFields.NARROWED));
            }
            if (otherRows) {
                scroller.setVvalue(0);
            }
            facts.refresh(otherRows);
            editors.refresh(otherRows);
            unused.setVisible(model.hasUnusedFields());
            return model.count() > 0;
        }
    }
}
