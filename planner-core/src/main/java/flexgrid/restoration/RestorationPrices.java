package flexgrid.restoration;

/** Weighs spectrum against all else that restoration takes. RestorationPrices are in slots of one fibre. */
final class RestorationPrices {
    /** Of a link that a restored leg shares with what survives. Each is worth more than the spectrum that it could save, and the next is worth more again. */
    static final double SHARED_LINK = 100;

    private static final double SPARE_TRANSCEIVER = 1e3;
    private static final double CHEAPEST_CARD = 1e5;

    private final RestorationState state;
    private final double ofOneUnit;

    RestorationPrices(RestorationState state) {
        this.state = state;
        ofOneUnit = CHEAPEST_CARD
                / state.scenario.usableModes().stream()
                        .mapToDouble(mode -> new Card(mode, 1, 1).unitCost())
                        .filter(cost -> cost > 0)
                        .min()
                        .orElse(1);
    }

    /** Of the state as it stands. The working slots count too, so that no longer working route is taken to save less. */
    double total() {
        return state.spectrum.slotsInUse() + state.sharedLinks() * SHARED_LINK + ofEquipment();
    }

    double ofEquipment() {
        return ofMoney(state.equipment.cost()) + state.equipment.spareTransceivers() * SPARE_TRANSCEIVER;
    }

    double ofMoney(double cost) {
        return cost * ofOneUnit;
    }
}
