package flexgrid.desktop.line;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import flexgrid.chart.LinkDiagram;
import flexgrid.chart.Painter;
import flexgrid.desktop.fields.LineEntry;
import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.fields.TypeListing;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.shell.Topic;
import flexgrid.desktop.tables.ListingTable;
import flexgrid.desktop.widget.Frames;
import flexgrid.desktop.widget.ResultTable;
import flexgrid.desktop.widget.Surface;
import flexgrid.desktop.widget.TableHolder;
import flexgrid.desktop.widget.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;

/** A link's diagram and the margins of its lightpaths, above the tables of its rows and of the types. */
public final class LineView extends BorderPane {
    private final Context context;
    private final LineViewModel model;
    private final LineCommands commands;
    private final ToggleGroup tabs = Widgets.oneAlwaysChosen();
    private final HBox tools = new HBox(4);
    private final BorderPane lower = new BorderPane();

    private LineView(Context context) {
        this.context = context;
        model = new LineViewModel(context);
        commands = new LineCommands(context, model);
        model.shown().bind(sceneProperty().isNotNull());

        ToggleButton spans = tab(
                "Spans",
                new ListingTable<>(
                        context,
                        "Line",
                        Listings.LINE_ROWS,
                        model.link()
                                .<Predicate<LineEntry>>map(
                                        id -> entry -> entry.link().id().equals(id)),
                        commands::remove),
                Widgets.button(Feather.PLUS, "Hut…", commands::addHut),
                Widgets.button(Feather.PLUS, "Span…", commands::addSpan),
                Widgets.named(
                        Widgets.button(Feather.MAP_PIN, "Site…", commands::putSite),
                        "Put a site with a ROADM into the link, at the selected hut"),
                Widgets.named(
                        Widgets.button(Feather.TRASH_2, "Remove", commands::remove),
                        "Remove the selected hut or span"));
        HBox types = Widgets.shownWhen(
                new HBox(
                        typeTab("Fibre types", Listings.FIBRE_TYPES),
                        typeTab("Amplifier types", Listings.AMPLIFIER_TYPES),
                        typeTab("ROADM types", Listings.ROADM_TYPES)),
                context.session()
                        .snapshotProperty()
                        .map(snapshot -> LineViewModel.usesLineSystem(snapshot.scenario())));
        HBox bar = Widgets.bar(new HBox(spans, types), new Spacer(), tools);
        bar.getStyleClass().add("tabbed");
        tools.setAlignment(Pos.CENTER_RIGHT);
        tools.setMinWidth(USE_PREF_SIZE);
        lower.setTop(bar);
        lower.setMinSize(0, 0);
        spans.setSelected(true);
        model.link().addListener((property, before, now) -> spans.setSelected(true));
        context.session().onSelect(() -> {
            if (model.shown().get() && !model.selected().isEmpty()) {
                spans.setSelected(true);
            }
        });
        sceneProperty().addListener((property, before, now) -> Frames.last(lower.getCenter()::requestFocus));

        SplitPane upper = new SplitPane(diagram(), margins());
        upper.setDividerPositions(0.7);
        SplitPane split = new SplitPane(upper, lower);
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(0.46);
        setCenter(split);
    }

    /** Plugs the view into the window. */
    public static void install(Shell shell) {
        shell.addView(Shell.LINE, Feather.GIT_COMMIT, () -> new LineView(shell.context()), Topic.LINE_SYSTEM);
        shell.addLinkAction("Open the line", links -> shell.openLine(Selection.of(Selection.Kind.LINK, links.get(0))));
    }

    private <T> ToggleButton typeTab(String title, TypeListing<T> types) {
        Runnable delete = () -> commands.delete(types);
        return tab(
                title,
                new ListingTable<>(context, title, types, new SimpleObjectProperty<>(type -> true), delete),
                Widgets.button(Feather.PLUS, "Add", () -> types.add(context.session())),
                Widgets.button(Feather.TRASH_2, "Delete", delete));
    }

    private ToggleButton tab(String title, ListingTable<?> table, Button... buttons) {
        Stream.of(buttons).forEach(button -> button.getStyleClass().addAll(Styles.FLAT, "tool"));
        ToggleButton tab = Widgets.tab(tabs, title, () -> {
            lower.setCenter(table);
            tools.getChildren().setAll(buttons);
            model.draft().bind(table.draft());
        });
        tab.setMinWidth(USE_PREF_SIZE);
        return tab;
    }

    private Region diagram() {
        ComboBox<String> links = Widgets.named(new ComboBox<>(), "The link that is shown");
        links.setId("line-link");
        Runnable list = () -> {
            List<String> ids = List.copyOf(
                    context.session().scenario().topology().linksById().keySet());
            if (!ids.equals(links.getItems())) {
                links.setValue(null);
                links.getItems().setAll(ids);
            }
            links.setValue(model.link().get());
        };
        context.session().onChange(list);
        model.link().addListener((property, before, now) -> list.run());
        links.valueProperty()
                .addListener((property, before, now) -> Optional.ofNullable(now).ifPresent(model::open));
        links.setMinWidth(110);
        links.setMaxWidth(240);
        Label remark = Widgets.paragraph("", "hint");
        remark.setMaxWidth(Double.MAX_VALUE);
        remark.textProperty().bind(model.picture().map(LineViewModel.Picture::remark));
        BorderPane pane = new BorderPane(new Drawing());
        pane.setTop(Widgets.bar(
                Widgets.label("Link", "panel-title"),
                links,
                new Spacer(),
                Widgets.label(
                        "A figure in (brackets) is the design's. Type to fix it; Delete gives it back.",
                        Styles.TEXT_MUTED)));
        pane.setBottom(Widgets.shownWhen(remark, remark.textProperty().isNotEmpty()));
        pane.setMinSize(0, 0);
        return pane;
    }

    private Region margins() {
        ResultTable table =
                new ResultTable("The margins of the link's lightpaths, and their change since it was opened");
        table.setId("line-margins");
        table.setPlaceholder(new Region());
        Label verdict = Widgets.paragraph("", "callout");
        verdict.setId("line-verdict");
        verdict.setMaxWidth(Double.MAX_VALUE);
        model.picture().addListener((property, before, now) -> {
            if (table.getItems().isEmpty()) {
                table.show(now.margins());
            } else {
                table.getItems().setAll(now.margins().rows());
            }
            verdict.setText(now.verdict());
            verdict.pseudoClassStateChanged(Styles.STATE_DANGER, now.alarming());
        });
        BorderPane pane = new BorderPane(new TableHolder(table));
        pane.setTop(verdict);
        pane.setMinSize(300, 0);
        return pane;
    }

    /** Hovering describes a span or an amplifier, and a click selects its row. */
    private final class Drawing extends Surface {
        Drawing() {
            super("The link's spans, huts and amplifiers in both directions, with the power along them");
            context.settings().dark().addListener((property, before, now) -> repaint());
            model.picture().addListener((property, before, now) -> repaint());
            context.session().onSelect(this::repaint);
            setOnMouseMoved(event -> showCard(
                    shown().flatMap(diagram -> partAt(event).map(diagram::describe))
                            .orElse(""),
                    event.getX(),
                    event.getY()));
            setOnMouseClicked(event -> partAt(event).ifPresent(part -> {
                model.select(part);
                lower.getCenter().requestFocus();
            }));
        }

        private Optional<LinkDiagram> shown() {
            return model.picture().get().diagram();
        }

        private Optional<LinkDiagram.Part> partAt(MouseEvent event) {
            return shown().flatMap(diagram -> diagram.partAt(event.getX(), event.getY(), getWidth()));
        }

        @Override
        protected String figures() {
            return shown().map(LinkDiagram::summary).orElse("");
        }

        @Override
        protected void paint(Painter painter, double width, double height) {
            Set<LinkDiagram.Part> selected = model.selected().stream()
                    .map(entry -> new LinkDiagram.Part(entry.forward(), entry.index()))
                    .collect(Collectors.toSet());
            shown().ifPresent(diagram ->
                    diagram.draw(painter, context.settings().palette(), width, height, selected::contains));
        }
    }
}
