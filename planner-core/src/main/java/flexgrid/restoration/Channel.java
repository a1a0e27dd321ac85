package flexgrid.restoration;

import flexgrid.model.Demand;
import flexgrid.model.Request;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request or a trunk, as the searches of this layer see it. {@link RestorationState} lights it. */
final class Channel {
    /** What may become of its working lightpath. */
    enum Freedom {
        /** It stays as it is: a pin, or a lightpath of an earlier plan. */
        NONE,
        /** It stays as it is, or is blocked. */
        PLACE,
        /** It keeps its routes, which others must be apart from, or which a service's latency counts on. */
        SLOTS,
        ROUTE
    }

    /** One leg under one cut. */
    static final class Hit {
        final Channel channel;
        final int leg;
        final int cut;
        final LitLeg working;
        /** Null until they are needed. */
        @Nullable
        Detours detours;

        @Nullable
        LitLeg restored;
        /** Its place in an earlier plan, if it was given that. */
        @Nullable
        LitLeg earlier;
        /** The route that it had last, which may be none of those that are listed. */
        @Nullable
        LegRoute lastWay;

        Hit(Channel channel, int leg, int cut, LitLeg working) {
            this.channel = channel;
            this.leg = leg;
            this.cut = cut;
            this.working = working;
        }

        boolean isKept() {
            return restored != null && restored.equals(earlier);
        }
    }

    final Request request;
    final Freedom freedom;
    /** What it may be lit with. */
    final List<Card> cards;
    /** What leaving it out, or leaving it unrestored, weighs; 0 if it is optional. */
    final long weight;

    final boolean trunk;
    /** Its legs as the layers below planned them; none if they blocked it. */
    final List<LitLeg> planned;

    /** The links of the other path of each service on it that has 1+1 with restoration. */
    final Set<List<String>> otherPaths = new HashSet<>();

    /** None while it is blocked. */
    final List<LitLeg> legs = new ArrayList<>(2);

    final List<Hit> hits = new ArrayList<>();
    boolean restored;
    /** How many of its hits have no place. */
    int unplaced;
    /** The last hit that found no place, which may be of an earlier lightpath. */
    @Nullable
    Hit lastFailed;

    Channel(Request request, Freedom freedom, List<Card> cards, long weight, boolean trunk, List<LitLeg> planned) {
        this.request = request;
        this.freedom = freedom;
        this.cards = cards;
        this.weight = weight;
        this.trunk = trunk;
        this.planned = planned;
    }

    boolean hasSameFrequency() {
        return hasSameFrequency(request);
    }

    static boolean hasSameFrequency(Request request) {
        return request.protection() != null && request.protection().sameFrequency();
    }

    boolean isLit() {
        return !legs.isEmpty();
    }

    /** Whether it stays lit even if it cannot be restored. */
    boolean staysLit() {
        return trunk || freedom == Freedom.NONE;
    }

    /** Its legs that hold slots after a cut. One that is hit and has no place holds none. */
    List<LitLeg> legsAfter(int cut) {
        List<@Nullable LitLeg> after = new ArrayList<>(legs);
        hits.stream().filter(hit -> hit.cut == cut).forEach(hit -> after.set(hit.leg, hit.restored));
        return after.stream().flatMap(Stream::ofNullable).toList();
    }

    /** In Gb/s or in slots. */
    BigDecimal carried(Card card) {
        return request.demand() instanceof Demand.Rate rate
                ? Objects.requireNonNull(card.mode())
                        .gbps()
                        .multiply(BigDecimal.valueOf(card.carriers()))
                        .min(rate.maxGbps())
                : BigDecimal.valueOf(card.slots());
    }

    /** The least that any segment of some legs carries. */
    BigDecimal carried(List<LitLeg> lit) {
        return lit.stream()
                .flatMap(leg -> leg.way().parts().stream())
                .map(part -> carried(part.card()))
                .min(Comparator.naturalOrder())
                .orElse(BigDecimal.ZERO);
    }

    double profit() {
        BigDecimal each = request.demand() instanceof Demand.Rate rate
                ? rate.profitPerGbps()
                : ((Demand.Width) request.demand()).profitPerSlot();
        return trunk ? 0 : each.multiply(carried(legs)).doubleValue();
    }
}
