package flexgrid.objective;

import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Scenario;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Earn the most, and serve the required requests. Where nobody entered a profit, that is to serve the most, and is called so. */
enum MaxProfit implements ObjectiveFunction {
    MONEY("max-profit", "Profit", ""),
    GBPS("gbps-served", "Gb/s carried", "Gb/s"),
    SLOTS("slots-served", "Slots carried", "slots"),
    SLOTS_AND_GBPS("slots-and-gbps-served", "Slots + Gb/s carried", "slots + Gb/s"),
    SERVICE_GBPS("service-gbps-carried", "Gb/s of services carried", "Gb/s");

    private final String id;
    private final String valueName;
    private final String unit;

    MaxProfit(String id, String valueName, String unit) {
        this.id = id;
        this.valueName = valueName;
        this.unit = unit;
    }

    static MaxProfit of(Scenario scenario) {
        long rates = scenario.requests().stream()
                .filter(request -> request.demand() instanceof Demand.Rate)
                .count();
        return OwnProfits.areEntered(scenario)
                ? MONEY
                : rates == 0 ? SLOTS : rates == scenario.requests().size() ? GBPS : SLOTS_AND_GBPS;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public boolean servesInFull() {
        return false;
    }

    @Override
    public boolean maximises() {
        return true;
    }

    @Override
    public BigDecimal value(PlanTotals plan) {
        return plan.earnings();
    }

    @Override
    public BigDecimal bound(PlanBounds bounds) {
        return bounds.upperBound();
    }

    @Override
    public PlanBounds stated(PlanBounds proved) {
        return new PlanBounds(proved.upperBound(), null, null);
    }

    @Override
    public String guarantee(BigDecimal value, BigDecimal bound) {
        return value.compareTo(bound) == 0
                ? "Optimal: no valid plan " + wording().better() + "."
                : "At least "
                        + value.movePointRight(2)
                                .divide(bound, 2, RoundingMode.FLOOR)
                                .toPlainString() + "% of the optimum, by the bound.";
    }

    @Override
    public BigDecimal inStudyUnit(BigDecimal value, Grid grid) {
        return value;
    }

    @Override
    public Wording wording() {
        return this == MONEY
                ? new Wording(valueName, valueName, "upper bound", "most that any plan could earn", "earns more")
                : new Wording(valueName, "Carried", "upper bound", "most that any plan could carry", "carries more");
    }

    @Override
    public StudyWording studyWording() {
        return new StudyWording(valueName, this == MONEY ? "earns" : "carries", unit);
    }
}
