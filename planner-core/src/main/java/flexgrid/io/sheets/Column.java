package flexgrid.io.sheets;

import flexgrid.io.table.Unit;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a column can mean. The label is the header that exports write. Synonyms are in lower case without spaces or
 * punctuation; one that starts with ~ counts only when a unit follows it.
 */
public enum Column {
    IGNORED("(leave out)", null, ""),
    /** Looks as if it matters, and has no known meaning. The import stops until it is given one, or left out. */
    UNDECIDED("(choose)", null, ""),
    ID(
            "id",
            null,
            "identifier uid name label code ref reference circuit service demand lightpath connection channel order"),
    REQUEST("request", null, "req"),
    LINK("link", null, "fibre fiber span edge oms section"),
    NODE("node", null, "site city location pop roadm station"),
    ALIAS("other name", null, "alias"),
    FROM(
            "from",
            null,
            "source src origin a aend enda start ingress head headend node1 site1 u von quelle origen origem origine"),
    TO(
            "to",
            null,
            "destination dest dst target z b zend bend endz endb end egress tail tailend sink node2 site2 v nach ziel destino destinazione"),
    SLOTS(
            "slots",
            Unit.SLOTS,
            "~ " + Words.WIDTH
                    + " ~numberof ~numof ~noof ~num ~nb ~nbr ~no ~nr ~n ~frequency ~required ~demand fs slotcount"),
    MIN_SLOTS("min slots", Unit.SLOTS, Words.least(Words.WIDTH) + " slotsmin rmin"),
    MAX_SLOTS("max slots", Unit.SLOTS, Words.most(Words.WIDTH) + " slotsmax rmax"),
    STEP_SLOTS("step slots", Unit.SLOTS, "step granularity"),
    MIN_GSNR("min GSNR dB", Unit.DB, "mingsnr minimumgsnr leastgsnr"),
    GHZ("width GHz", Unit.GHZ, "~ " + Words.WIDTH + " spacing channelspacing ~demand"),
    MIN_GHZ("min GHz", Unit.GHZ, Words.least(Words.WIDTH)),
    MAX_GHZ("max GHz", Unit.GHZ, Words.most(Words.WIDTH)),
    GBPS("Gb/s", Unit.GBPS, "~ " + Words.WIDTH + " " + Words.RATE + " ~demand ~volume"),
    MIN_GBPS("min Gb/s", Unit.GBPS, Words.least(Words.WIDTH + " " + Words.RATE)),
    MAX_GBPS("max Gb/s", Unit.GBPS, Words.most(Words.WIDTH + " " + Words.RATE)),
    WIDTH("width, unit in cell", null, "width bandwidth bw size spectrum channelwidth"),
    MIN_WIDTH("min, unit in cell", null, "min minimum minwidth minimumwidth widthmin minbandwidth"),
    MAX_WIDTH("max, unit in cell", null, "max maximum maxwidth maximumwidth widthmax maxbandwidth"),
    MODE("mode", null, "transceivermode trxmode transceiver transponder"),
    PROFIT_PER_SLOT(
            "profit per slot", Unit.MONEY, "profitslot priceperslot priceslot revenueperslot revenueslot valueperslot"),
    PROFIT_PER_GBPS(
            "profit per Gb/s",
            Unit.MONEY,
            "profitpergbps profitgbs pricepergbps pricepergbs revenuepergbps revenuepergbs"),
    PROFIT("profit per unit", Unit.MONEY, "profit price value weight unitprice p"),
    TOTAL_PROFIT("total profit", Unit.MONEY, "revenue totalrevenue totalprice totalvalue"),
    COUNT("count", null, "quantity qty copies anzahl menge quantite cantidad numberofservices numberofcircuits"),
    REQUIRED("required", null, "mandatory must mustserve"),
    MOVABLE("movable", null, "moveable maymove canmove maybemoved canbemoved"),
    FROM_YEAR(
            "from year",
            null,
            "firstyear startyear startdate fromdate datefrom rfs rfsdate rfsyear readyforservice readyforservicedate duedate deliverydate requireddate neededby"),
    UNTIL_YEAR(
            "until year",
            null,
            "lastyear endyear toyear enddate untildate todate dateto ceasedate contractend contractenddate expiry expirydate"),
    TO_BUILD("to build", null, "notbuilt unbuilt"),
    ONE_WAY("one way", null, "unidirectional directed"),
    TWO_WAY("two way", null, "bidirectional bidir duplex"),
    ROUTE("route", null, "path fixedroute"),
    VIA("via", null, "through include includenodes vianodes"),
    AVOID_NODES("avoid nodes", null, "avoid avoidnode exclude excludenodes"),
    AVOID_LINKS("avoid links", null, "avoidlink excludelinks"),
    MAX_KM("max km", Unit.KM, "~max ~maximum maxlength maxdistance"),
    MAX_LATENCY("max latency ms", Unit.MS, "maxlatency maximumlatency latencylimit"),
    MAX_REGENERATORS("max regenerators", null, "maxregens"),
    PROTECTION("protection", null, "protected schutz proteccion protecao protezione"),
    RESTORATION("restoration", null, "restored restorable"),
    SAME_FREQUENCY("same frequency", null, "samewavelength"),
    PART_OF("part of", null, ""),
    SEGMENT("segment", null, ""),
    LEG("leg", null, ""),
    BLOCK("block", null, ""),
    STATUS("status", null, ""),
    IN_SERVICE("in service", null, "live lit islive"),
    OPPOSITE(
            "opposite",
            null,
            "oppositelink oppositefibre oppositefiber reverse reverselink reverseid backname returnfibre returnfiber"),
    /** Whether a row is the way from its first end to its second, or back. */
    DIRECTION("direction", null, "dir"),
    /** The unit of the numbers in another column, row by row. */
    UNIT("unit", null, "units uom einheit"),
    FIRST_SLOT("first slot", null, "startslot fromslot lowslot slotindex pinfirstslot"),
    LAST_SLOT("last slot", null, "endslot toslot highslot"),
    CENTRE_THZ(
            "centre THz",
            Unit.THZ,
            "centre center frequency freq centrefrequency centerfrequency centralfrequency centrefreq centerfreq fc thz"),
    LOW_THZ("start THz", Unit.THZ, "~start ~from ~low ~lower startfrequency lowerfrequency loweredge fmin"),
    HIGH_THZ(
            "end THz",
            Unit.THZ,
            "~end ~to ~high ~upper ~stop endfrequency stopfrequency upperfrequency upperedge fmax"),
    WAVELENGTH("wavelength nm", Unit.NM, "wavelength lambda nm wellenlange"),
    CHANNEL("ITU channel", null, "ituch ituchannelno ituchannelnumber dwdmchannel"),
    N("n", null, "itun"),
    M("m", null, "itum"),
    LENGTH(
            "km",
            Unit.KM,
            "~ ~span length distance dist len fibrelength fiberlength linklength spanlength routelength lange longueur distancia distanza lunghezza comprimento entfernung"),
    RISK_GROUPS(
            "risk groups",
            null,
            "riskgroup srlg srlgs srg srgs sharedrisk sharedriskgroup sharedriskgroups duct ducts"),
    DRAWN_ROUTE("drawn route", null, ""),
    FIXED_GRID(
            "fixed grid",
            Unit.GHZ,
            "grid gridtype gridspacing channelgrid channelspacing wdmgrid dwdmgrid itugrid frequencygrid"),
    LAT("lat", Unit.DEGREES, "latitude"),
    LON("lon", Unit.DEGREES, "longitude long lng"),
    LAT_MINUTES("lat minutes", null, "latmin latitudemin latitudeminutes"),
    LAT_SECONDS("lat seconds", null, "latsec latitudesec latitudeseconds"),
    LAT_SIDE(
            "lat N or S",
            null,
            "ns latns latitudens latdir latitudedir latitudedirection lathemisphere latitudehemisphere"),
    LON_MINUTES("lon minutes", null, "lonmin longmin longitudemin longitudeminutes"),
    LON_SECONDS("lon seconds", null, "lonsec longsec longitudesec longitudeseconds"),
    LON_SIDE(
            "lon E or W",
            null,
            "ew lonew longitudeew londir longdir longitudedir longitudedirection lonhemisphere longitudehemisphere"),
    X("x", null, "xcoord"),
    Y("y", null, "ycoord"),
    REACH("reach km", Unit.KM, "reach maxreach"),
    COST("cost", Unit.MONEY, "costofapair"),
    LINK_COST("once-off cost", Unit.MONEY, "oneoffcost onetimecost nrc iru irucost linkcost fixedcost buildcost"),
    LEASE("lease per year", Unit.MONEY, Words.leases("annual yearly", "yr year peryr peryear pa perannum")),
    MONTHLY_LEASE("lease per month", Unit.MONEY, Words.leases("monthly", "mo month permonth") + " mrc"),
    CUTS_PER_YEAR(
            "cuts per year",
            null,
            "cutsyr cutsyear cutsperyr cutsayear cutspa annualcuts fibrecutsperyear fibercutsperyear fibrecutsyr fibercutsyr failuresperyear failuresyr"),
    REPAIR_HOURS("repair hours", null, Words.timed("mttr repairtime meantimetorepair timetorepair") + " repairh"),
    MTBF("MTBF hours", null, Words.timed("mtbf mttf") + " fit fits fitrate"),
    AVAILABILITY_TARGET(
            "availability target %",
            null,
            "availability targetavailability availabilitysla slaavailability requiredavailability minavailability availabilitytargetpercent availabilitypercent uptime uptimetarget verfugbarkeit disponibilite disponibilidad"),
    LINKS("links", null, "onlinks"),
    FIRST_REQUEST("first request", null, "request1 requesta"),
    SECOND_REQUEST("second request", null, "request2 requestb disjointfrom"),
    DISJOINT("disjoint", null, "disjointness"),
    SETTING("setting", null, ""),
    REGENERATORS("regenerators", null, "regenerator regens regen 3r regeneratorsite regensite"),
    ROADM_TYPE("ROADM type", null, ""),
    DEGREES("max degrees", null, "maxdegree maximumdegrees roadmdegrees degreelimit"),
    ADD_DROP_PORTS("add/drop ports", null, "maxadddropports adddropcapacity adports"),
    ADD_DROP_UNITS("add/drop units", null, "adddropbanks adddropmodules"),
    CONTENTIONLESS("contentionless", null, "cdc"),
    FREE_RACK_UNITS("free rack units", null, Words.free("rackunits rackspace ru rus", "u ru")),
    FREE_WATTS("free watts", null, Words.free("watts power dcpower", "w kw watts")),
    /** Whether a site holds a ROADM, only an amplifier, or only a splice. */
    NODE_TYPE(
            "node type",
            null,
            "sitetype locationtype stationtype type kind role noderole siterole function sitefunction netype equipmenttype"),
    HUTS("huts", null, "ila hut ilas olas amplifiers amplified amplifiersites inlineamplifiers lineamplifiers"),
    SPAN_COUNT("spans", null, "spancount"),
    /** The wavelength at which a row's loss was measured. */
    MEASURED_AT("measured at nm", null, "testwavelength testwavelengthnm otdrwavelength otdrwavelengthnm"),
    ELEMENT("element", null, ""),
    SPAN_NUMBER("span number", null, "spanno spannr sequence seq"),
    FIBRE_TYPE("fibre type", null, "fibertype"),
    LOSS_PER_KM(
            "loss dB/km",
            Unit.DB_PER_KM,
            "~ ~loss ~attenuation ~fibreloss ~fiberloss losscoefficient losscoef lossperkm attenuationcoefficient lineicatt"),
    LOSS(
            "loss dB",
            Unit.DB,
            "loss spanloss measuredloss totalloss otdrloss fibreloss fiberloss linkloss attenuation spanattenuation"),
    LOSS_PER_KM_BACK("loss back dB/km", Unit.DB_PER_KM, ""),
    LOSS_BACK("loss back dB", Unit.DB, ""),
    PMD("PMD ps", Unit.PS, ""),
    PMD_BACK("PMD back ps", Unit.PS, ""),
    PMD_COEFFICIENT("PMD ps/√km", null, ""),
    CONNECTOR_IN("connector in dB", Unit.DB, "connectorin conin"),
    CONNECTOR_OUT("connector out dB", Unit.DB, "connectorout conout"),
    ATTENUATOR("attenuator dB", Unit.DB, "attenuator pad"),
    AMPLIFIER("amplifier", null, "amp amptype amplifiertype edfa edfatype"),
    GAIN("gain dB", Unit.DB, "gain ampgain amplifiergain"),
    POWER_OFFSET("power offset dB", Unit.DB, "poweroffset"),
    TILT("tilt dB", Unit.DB, "tilt gaintilt amptilt amplifiertilt"),
    INPUT_ATTENUATOR("input attenuator dB", Unit.DB, "inputattenuator invoa inputvoa"),
    UNMODELLED("not modelled", null, "unmodelled unmodeled notmodeled"),
    LINE_GSNR("line GSNR dB", Unit.DB, "linegsnr linkgsnr vendorgsnr gsnr"),
    TARGET("target dBm", Unit.DB, ""),
    TARGET_PER("target per", null, ""),
    CAVEATS("caveats", null, ""),

    AS_BUILT("as built", null, "unrepeatered unamplified singlespan"),
    BAUD("GBd", Unit.GBD, "~ baud baudrate symbolrate"),
    REQUIRED_OSNR("required OSNR dB", Unit.DB, "requiredosnr osnr rosnr minosnr osnrthreshold rxosnr"),
    TX_OSNR("tx OSNR dB", Unit.DB, "txosnr transmitterosnr"),
    MIN_RX("min rx dBm", Unit.DB, "minrx rxmin minrxpower rxpowermin rxsensitivity"),
    MAX_RX("max rx dBm", Unit.DB, "maxrx rxmax maxrxpower rxpowermax rxoverload"),
    CD_PENALTIES("CD penalties", null, ""),
    PMD_PENALTIES("PMD penalties", null, ""),
    PDL_PENALTIES("PDL penalties", null, ""),
    CD_TOLERANCE("CD tolerance ps/nm", Unit.PS, ""),
    PMD_TOLERANCE("PMD tolerance ps", Unit.PS, ""),
    PDL_TOLERANCE("PDL tolerance dB", Unit.DB, ""),
    MODULATION("modulation", null, "modulationformat modformat format"),
    MIN_THZ("min THz", Unit.THZ, "minfrequency"),
    MAX_THZ("max THz", Unit.THZ, "maxfrequency"),
    TUNING_GRID("grid GHz", Unit.GHZ, "~grid tuninggrid"),
    SERVICE_TYPE(
            "service type",
            null,
            "clienttype circuittype porttype interfacetype signaltype clientsignal clientinterface"),
    /** The rate of one service, which is never cut into units. */
    SERVICE_GBPS("service Gb/s", Unit.GBPS, "~service"),
    CUSTOMER("customer", null, "customername customerid client clientname account tenant kunde cliente"),
    MAX_SWITCHES("max switches", null, "maximumswitches"),
    /** All the traffic in the year that its header names. A table may have many. */
    YEAR_GBPS("Gb/s in the year of its header", Unit.GBPS, ""),
    /** The year in which a row's Gb/s are all the traffic between its ends. */
    YEAR_OF_TOTAL("year of the total", null, ""),
    GROWTH("growth % a year", null, ""),
    FORECAST("low, expected or high", null, ""),
    SWITCH("switch", null, "otnswitch hasswitch switching otnswitching grooming"),
    SWITCH_COST(
            "switch cost per Gb/s",
            Unit.MONEY,
            "switchcost switchingcost switchcostpergbps switchingcostpergbs switchingcostpergbps"),
    SWITCH_GBPS("switch max Gb/s", Unit.GBPS, "~switch ~switchmax ~maxswitched switchcapacity switchingcapacity"),
    SPARE_GBPS("spare Gb/s", Unit.GBPS, "~spare ~free ~unused sparecapacity freecapacity"),
    /** The services that a live channel carries already. */
    RIDERS("riders", null, ""),
    CLIENT_GBPS("client Gb/s", null, "clientgbps clientports clientport clientrates clientinterfaces"),
    PART(
            "part number",
            null,
            "part partno partnr partid partcode pn sku itemcode itemnumber itemno productcode ordercode"),
    PART_ROLE("part role", null, ""),
    PART_COST("cost of one", Unit.MONEY, ""),
    CURRENCY("price currency", null, ""),
    WATTS("watts", null, ""),
    SHELF_SLOTS("shelf slots", null, ""),
    RACK_UNITS("rack units", null, ""),
    PORTS("ports of a unit", null, ""),
    HOLDS_SLOTS("holds slots", null, ""),
    PART_DESCRIPTION("part description", null, ""),
    ILLUSTRATIVE("illustrative", null, ""),
    ON_HAND("on hand", null, ""),
    ITEM("planner id", null, "planneritem"),
    OWN_UUID("network uuid", null, ""),
    OWN_NAME("name in network", null, ""),
    OWN_IN_NAME("name of input", null, ""),
    OWN_NUMBER("number in network", null, ""),
    /** Kept as a tag under the column's header, less a leading "tag:". */
    TAG("keep as a tag", null, "");

    /** The columns that fix a position. */
    public static final Set<Column> POSITIONS =
            Collections.unmodifiableSet(EnumSet.of(FIRST_SLOT, CENTRE_THZ, LOW_THZ, WAVELENGTH, CHANNEL, N));

    /** The columns that make a table a forecast of traffic. */
    public static final List<Column> OF_FORECASTS = List.of(YEAR_GBPS, YEAR_OF_TOTAL, GROWTH);

    /** The columns that give an amount, the usual ones first. */
    public static final List<Column> AMOUNTS = List.of(
            SLOTS, GHZ, GBPS, MAX_SLOTS, MAX_GHZ, MAX_GBPS, MIN_SLOTS, MIN_GHZ, MIN_GBPS, WIDTH, MAX_WIDTH, MIN_WIDTH);

    private final String label;
    private final @Nullable Unit unit;
    private final String synonyms;

    Column(String label, @Nullable Unit unit, String synonyms) {
        this.label = label;
        this.unit = unit;
        this.synonyms = synonyms;
    }

    public String label() {
        return label;
    }

    /** The unit of a bare number under a header that names none. */
    @Nullable
    public Unit unit() {
        return unit;
    }

    /** Words that several fields share. */
    private static final class Words {
        static final String WIDTH =
                "~width ~bandwidth ~bw ~size ~spectrum ~channelwidth ~slotwidth ~spectralwidth ~spectrumwidth";
        static final String RATE = "rate bitrate datarate linerate capacity traffic speed throughput";

        /** Such as "Lease EUR/yr", "lease per year" and "annual lease". */
        static String leases(String adjectives, String periods) {
            StringJoiner all = new StringJoiner(" ");
            for (String word : List.of("lease", "leasecost", "rent", "rental", "fee", "cost", "opex")) {
                all.add(adjectives.replaceAll("[a-z]+", "$0" + word));
                for (String money : List.of("", "k", "eur", "keur", "usd", "kusd", "gbp", "chf", "cad", "aud")) {
                    all.add(periods.replaceAll("[a-z]+", word + money + "$0"));
                }
            }
            return all.toString();
        }

        /** Such as "MTTR", "MTTR h" and "MTTR days". */
        static String timed(String words) {
            return Stream.of(
                            "", "h", "hr", "hrs", "hours", "inhours", "min", "mins", "minutes", "d", "days", "y",
                            "years")
                    .map(unit -> words.replaceAll("([a-z]+)", "$1" + unit))
                    .collect(Collectors.joining(" "));
        }

        static String least(String words) {
            return qualified(words, "min") + " " + qualified(words, "minimum");
        }

        static String most(String words) {
            return qualified(words, "max") + " " + qualified(words, "maximum");
        }

        /** "free power", "power available W" and the like. */
        static String free(String words, String units) {
            StringJoiner all = new StringJoiner(" ");
            for (String free : List.of("free", "available", "spare", "remaining")) {
                for (String unit : (" " + units).split(" ", -1)) {
                    all.add(words.replaceAll("([a-z]+)", free + "$1" + unit + " $1" + free + unit));
                }
            }
            return all.toString();
        }

        private static String qualified(String words, String limit) {
            return "~" + limit + " " + words.replaceAll("([a-z]+)", limit + "$1") + " "
                    + words.replaceAll("([a-z]+)", "$1" + limit);
        }
    }

    List<String> synonyms() {
        return synonyms.isEmpty() ? List.of() : List.of(synonyms.split(" ", -1));
    }
}
