package flexgrid.desktop.bill;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.desktop.Desk;
import flexgrid.desktop.bill.BillViewModel.Page;
import flexgrid.desktop.fields.Listing;
import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.session.Selection;
import flexgrid.io.report.Headlines.Figure;
import flexgrid.model.Demand;
import flexgrid.model.Mode;
import flexgrid.model.Part;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Stock;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BillViewModelTest {
    private static final Scenario TWO_CARRIERS = Desk.LINE
            .withModes(List.of(Mode.of("m", 100, 50, null).withCost(BigDecimal.TEN)))
            .withRequests(List.of(Request.of("r", "A", "C", Demand.gbps(200, 200, 1))));
    private static final Scenario PRICED = TWO_CARRIERS
            .withModes(List.of(Mode.of("m", 100, 50, null).withPart("card")))
            .withCatalogue(Desk.PARTS.withParts(Desk.PARTS.parts().subList(0, 1)));

    private Desk desk;
    private BillViewModel model;
    private CatalogueViewModel catalogue;

    @BeforeEach
    void show(@TempDir Path folder) {
        desk = new Desk(folder);
        model = new BillViewModel(desk.context);
        model.shown().set(true);
        catalogue = new CatalogueViewModel(desk.context, () -> desk.session.say("importing"));
    }

    private <T> Optional<String> set(Listing<T> listing, String key, String field, String text) {
        return listing.set(desk.session, Set.of(key), listing.field(field).orElseThrow(), text);
    }

    @Test
    void theBillIsThatOfTheCurrentPlan() {
        desk.session.open(Desk.planned(Desk.LINE));
        assertThat(model.bill().get().headline()).contains("no request in Gb/s");
        desk.session.open(Desk.planned(TWO_CARRIERS));
        assertThat(model.bill().get().headline()).isEqualTo("4 transceivers.");
        assertThat(model.bill().get().figures()).startsWith(new Figure("To spend once", "20", ""));
        assertThat(model.bill().get().tables()).containsOnlyKeys(Page.MODES, Page.SITES);
        assertThat(model.bill().get().tables().get(Page.SITES).rows())
                .extracting(row -> row.get(0))
                .containsExactly("A", "C");
        desk.session.open(Desk.planned(TWO_CARRIERS.withModes(List.of(Mode.of("m", 100, 50, null)))));
        assertThat(model.bill().get().figures()).isEmpty();
        desk.addSlot();
        assertThat(model.bill().get().headline()).contains("out of date");
    }

    @Test
    void stockAndCurrencyChangeTheOrderAtOnceAndAPriceNeedsANewPlan() {
        desk.session.open(Desk.planned(PRICED));
        assertThat(model.bill().get().figures()).startsWith(new Figure("To spend once", "15", "EUR"));
        assertThat(model.bill().get().headline()).isEqualTo("3 parts to buy.");
        assertThat(model.bill().get().tables()).containsOnlyKeys(Page.BY_PART, Page.BY_PLACE, Page.PLACES, Page.MODES);

        set(Listings.STOCK, "0", "Count", "2");
        set(Listings.CATALOGUE, "0", "Currency", "GBP");
        assertThat(model.bill().get().figures()).startsWith(new Figure("To spend once", "10", "GBP"));
        assertThat(set(Listings.CATALOGUE, "0", "Spares %", "-1"))
                .get()
                .asString()
                .contains("negative");

        set(Listings.PARTS, "card", "Cost", "6");
        assertThat(model.bill().get().headline()).contains("out of date");
    }

    @Test
    void aKeptOrderIsComparedWithTheNext() {
        desk.session.open(Desk.planned(PRICED));
        model.keep();
        assertThat(desk.session.message().get()).startsWith("The order is kept.");

        desk.session.open(Desk.planned(PRICED.withCatalogue(PRICED.catalogue().withStock(List.of()))));

        assertThat(model.bill().get().notes())
                .startsWith("Against the kept order. To spend once: 20 EUR against 15 EUR, 5 more.");
        assertThat(model.bill().get().tables().get(Page.DIFFERENCE_BY_PLACE).rows())
                .extracting(row -> row.get(0))
                .containsExactly("A");

        assertThat(model.comparing().getValue()).isTrue();
        model.forget();
        assertThat(model.comparing().getValue()).isFalse();
        assertThat(model.bill().get().tables()).doesNotContainKey(Page.DIFFERENCE_BY_PLACE);
        assertThat(desk.session.message().get()).isEqualTo("The kept order is forgotten.");
    }

    @Test
    void pricingTheNetworkFillsTheRolesThatHaveNoPart() {
        desk.session.open(Desk.planned(TWO_CARRIERS));
        assertThat(catalogue.priceTheNetwork()).isFalse();
        assertThat(catalogue.hasParts().getValue()).isFalse();
        desk.dialogs.answers.addAll(List.of(
                CatalogueViewModel.IMPORT,
                CatalogueViewModel.TYPE,
                CatalogueViewModel.GENERIC,
                CatalogueViewModel.GENERIC));

        catalogue.priceTheNetwork();
        assertThat(desk.session.message().get()).isEqualTo("importing");
        assertThat(catalogue.priceTheNetwork()).isTrue();
        assertThat(catalogue.hasParts().getValue()).isTrue();
        catalogue.priceTheNetwork();
        assertThat(desk.session.message().get())
                .matches("Added \\d+ generic parts. Plan again to price the network with them.");
        assertThat(desk.session.scenario().catalogue().parts())
                .extracting(Part::role)
                .contains(Part.Role.values());
        assertThat(catalogue.priceTheNetwork()).isFalse();
        assertThat(desk.session.message().get()).isEqualTo("Every role has a part already.");
    }

    @Test
    void aPartThatAModeNamesIsNotDeletedAndAnotherTakesItsStockWithIt() {
        desk.session.open(Desk.planned(PRICED));
        catalogue.delete(Listings.PARTS);
        assertThat(desk.session.message().get()).isEqualTo("No row of this table is selected.");
        desk.session.select(Selection.of(Selection.Kind.PART, "card"));

        catalogue.delete(Listings.PARTS);
        assertThat(desk.session.message().get())
                .isEqualTo("Not deleted. It is the part of m. Change that in their column Part first.");
        set(Listings.MODES, "m", "Part", "");
        catalogue.delete(Listings.PARTS);
        assertThat(desk.session.message().get()).isEqualTo("Deleted 1 part, with 1 stock item.");
    }

    @Test
    void theStockOfAModeWithNoPartFollowsItsName() {
        desk.session.open(
                Desk.planned(PRICED.withModes(List.of(PRICED.modes().get(0).withPart(null)))
                        .withCatalogue(PartCatalogue.NONE.withStock(List.of(new Stock("m", "A", 2))))));

        set(Listings.MODES, "m", "Name", "metro");

        assertThat(desk.session.scenario().catalogue().stock()).containsExactly(new Stock("metro", "A", 2));
    }

    @Test
    void theStockOfADeletedSiteGoesToTheStore() {
        desk.session.open(Desk.planned(PRICED));
        desk.session.select(Selection.of(Selection.Kind.NODE, "A"));

        Listings.deleteSelected(desk.session);

        assertThat(desk.session.scenario().catalogue().stock()).containsExactly(new Stock("card", null, 1));
    }
}
