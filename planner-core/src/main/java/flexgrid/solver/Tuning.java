package flexgrid.solver;

/**
 * The time shares and the fitted constants of a run. None of them bears on whether a plan is valid or a bound is true.
 *
 * <p>They were fitted on generated lines and meshes. docs/developers/measuring.md says what they gain, and
 * how to fit one again. Any change here changes the plan that a seed gives.
 */
public final class Tuning {
    private Tuning() {}

    /** The most that each step takes of the time that is left when it starts. They stand in the order of a run. */
    public static final class Time {
        /** After this share, requests get only their shortest route. */
        public static final double FIRST_ROUTES = 0.3;
        /** After this share, and so much time at least, requests whose routes are hard to find get none. */
        public static final double LAST_ROUTES = 0.9;

        public static final long LEAST_ROUTING_NANOS = 300_000_000;
        /** After this share of a limit that was given, no more margins are worked out for requests that have no route yet. */
        public static final double MARGINS = 0.55;
        /** The same where no limit was given. */
        public static final long MARGINS_NANOS = 30_000_000_000L;
        /** So many requests have their margins worked out however late it is. */
        public static final int LEAST_WITH_MARGINS = 100;
        /** What is kept back to say why a request has no route, and the most of the limit for all of them. */
        public static final long FINISH_NANOS_PER_UNROUTED = 1_000_000;

        public static final double UNROUTED_REASONS = 0.5;

        /** The most that is kept back to explain and validate the plan, for each request. */
        public static final long FINISH_NANOS_PER_REQUEST = 16_000;
        /** The same where a request has several routes. */
        public static final long FINISH_NANOS_PER_MESH_REQUEST = 50_000;
        /** The same where margins must be stated and checked. */
        public static final long FINISH_NANOS_WITH_MARGINS = 140_000;
        /** Once their time is up, and after explaining for so long, the reasons no longer name who is in a request's way. */
        public static final long FULL_REASONS_NANOS = 200_000_000;
        /** A line algorithm that was asked for by name. The rest is for the prices. */
        public static final double NAMED_ALGORITHM = 0.9;
        /** Under min-spectrum, the lower bound. The search then has all the rest. */
        public static final double SPAN_BOUND = 0.45;
        /** Under max-profit, the attempt to prove that the required requests do not fit, and the search that fits them. */
        public static final double REQUIRED_BOUND = 0.25;

        public static final double REQUIRED_PACKING = 0.6;
        /** In a small problem, the packing that comes first, and the complete search for the fewest slots. */
        public static final double PACKING_BEFORE_EXACT = 0.2;

        public static final double EXACT_SPAN = 0.7;
        public static final double PROFIT_BOUND = 0.5;
        public static final double LINE_ALGORITHMS = 0.15;
        /** The prices for smaller capacities, which guide the annealing. */
        public static final double SOFTENED_PRICES = 0.15;
        /** Each search for the routes that are cheap at some prices. */
        public static final double PRICED_ROUTES = 0.2;

        public static final double BRIEF_COOLING = 0.08;
        /** In a small problem, the complete search for the most profit. The long cooling has all the rest. */
        public static final double EXACT_PROFIT = 0.8;

        /** Under min-cost, each step of the bound. */
        public static final double COST_BOUND = 0.2;

        /** Tidying takes at most this share of the whole limit. So much is kept back for it, and so much more for each request. */
        public static final double TIDYING = 0.1;

        public static final long TIDYING_NANOS = 60_000_000;
        public static final long TIDYING_NANOS_PER_REQUEST = 10_000;

        private Time() {}
    }

    /**
     * The settings of the annealing that depend on how hard a problem is to pack. That is measured by its shortfall: the
     * share by which quick plans miss the bound. Temperatures and margins are in units of the mean profit of a slot.
     *
     * @param firstPriceShare the share of the prices that counts against the profit at the start; it falls to nothing
     * @param maxWidthBias the most that a move favours wide requests in the order of placing
     * @param minDetourMargin a route other than the best is never tried below this margin
     */
    public record Cooling(
            double hot, double cold, double firstPriceShare, double maxWidthBias, double minDetourMargin) {
        /** At no shortfall. Fitted on lines of flexible requests. */
        public static final Cooling EASY = new Cooling(1.1, 0.02, 0.58, 0.45, -0.28);
        /** At the greatest shortfall. Fitted on wide meshes of all-or-nothing requests. */
        public static final Cooling HARD = new Cooling(2.9, 0.42, 0.15, 2.4, -1.3);
        /** A shortfall outside these is treated as the nearer one. */
        public static final double MIN_SHORTFALL = 0.004;

        public static final double MAX_SHORTFALL = 0.12;
        /** What is assumed until it is measured, or where a problem is too large for that; and the same on a large mesh. */
        public static final double USUAL_SHORTFALL = 0.015;

        public static final double USUAL_MESH_SHORTFALL = 0.06;
        /** A move among wider requests risks more, so temperatures grow with a mean width above this. Chains have their own. */
        public static final double USUAL_WIDTH_SLOTS = 8;
    }

    /** How many routes a request gets. */
    public static final class Routes {
        /** The shortest routes that each request starts with. A ring has one fewer, which proves that it has no others. */
        public static final int FIRST = 3;
        /** The same for first fit, which never gets more. */
        public static final int FIRST_FIT = 5;
        /** The same in a small problem: enough for the complete search to see every route of a small network. */
        public static final int SMALL_PROBLEM = 250;
        /** A request that chooses its modes has all its candidates listed if they are no more than these. */
        public static final int LISTED = 12;

        public static final int LISTED_IN_SMALL_PROBLEM = 400;

        /** How often the search for a regenerated pair of routes branches: while prices are sought, and for a proof. */
        public static final int BRANCHES = 2;

        public static final int BRANCHES_TO_PROVE = 60;

        /** How many routes the prices add to a request, and how many of all its routes a search then tries. */
        public static final int PRICED = 7;

        public static final int SEARCHED = 16;
        /** The same when requests must all fit, which can take long detours. */
        public static final int PRICED_FOR_PACKING = 24;

        public static final int SEARCHED_FOR_PACKING = 48;
        /** How many routes of a request's disjoint partner are tried, and how many that leave it a route are kept. */
        public static final int TRIED_FOR_PARTNER = 12;

        public static final int KEPT_FOR_PARTNER = 3;
        /** A toll on each link, as a share of the mean price. Of two routes that cost about the same, it favours the shorter. */
        public static final double TOLL_SHARE = 0.1;

        /** A regenerator that is free of charge still counts as this many tolls. */
        public static final double REGENERATION_TOLLS = 0.3;

        private Routes() {}
    }

    /** How long the steps of a run go on, where the time does not end them first. */
    public static final class Steps {
        /** The complete search. */
        public static final long EXACT = 3_000_000;
        /** The packing of a small problem, before the complete search takes over. */
        public static final long PACKING_BEFORE_EXACT = 40_000;
        /** The brief cooling: so many for each movable request, and at least so many in all. */
        public static final int BRIEF_PER_REQUEST = 30;

        public static final long MIN_BRIEF = 2_000;
        /** A larger problem has no time for the brief cooling. */
        public static final int MAX_REQUESTS_TO_COOL_TWICE = 4_000;
        /** Once the required requests are proved not to fit, the one cooling is as long as this many brief ones. */
        public static final int BRIEF_COOLINGS_IF_INFEASIBLE = 12;
        /** A cooling has at least this many rounds, in each of which the workers share their moves. */
        public static final int MIN_ROUNDS = 64;
        /** A worker makes this many steps in a round, or more where starting a round takes long. */
        public static final int IN_ROUND = 600;

        public static final int REQUESTS_PER_ROUND_STEP = 5;

        private Steps() {}
    }

    /** The move of the annealing, in RuinAndRecreate. */
    public static final class Move {
        /** Moves stay for a while among this many neighbouring requests, which stay in the cache. */
        public static final int NEIGHBOURHOOD = 160;
        /** The neighbourhood moves on by one request after this many moves. */
        public static final int MOVES_PER_ADVANCE = 2;
        /** How often a move starts from a request that lacks slots, and how long it looks for one. */
        public static final double UNDERSERVED_SEED_SHARE = 0.65;

        public static final int UNDERSERVED_SEED_TRIES = 13;
        /** The chance of passing over each better route of a request that is not served. */
        public static final double NEXT_ROUTE_SHARE = 0.55;
        /** The bands together are up to this many mean widths wide, and each has a share of the seed's own width too. */
        public static final int MAX_BANDS = 3;

        public static final double BAND_WIDTHS = 2.4;
        public static final double SEED_WIDTH_SHARE = 0.7;
        /** The most slots compared as a band's centre, and how many of them are drawn from the free ones. */
        public static final int MAX_CENTRES = 8;

        public static final double FREE_CENTRE_SHARE = 0.3;
        /** How many requests are drawn from the cleared fibres, to see whether they lack slots. */
        public static final int PROBES = 13;
        /** The margin, in units of the mean profit of a slot, below which an unserved request is never tried. */
        public static final double MIN_MARGIN = -0.33;
        /** The noise in the order of placing. */
        public static final double RANK_NOISE = 0.54;
        /** How often a required request goes before all the others. */
        public static final double REQUIRED_FIRST_SHARE = 0.9;
        /** The most that a move is expected to gain by packing tighter, as a share of the profit of a mean block. */
        public static final double MAX_PACKING_GAIN = 0.12;

        private Move() {}
    }

    /** The other move of the annealing, in EjectionChain. Weights are in units of the mean profit of a request. */
    public static final class Chain {
        /** It is used from so many requests on, if this share of them is all or nothing. */
        public static final int MIN_REQUESTS = 200;

        public static final double MIN_RIGID_SHARE = 0.9;
        /** Routes are long if the shortest ones have so many links on average. */
        public static final double LONG_MEAN_HOPS = 5;

        /** The share of the moves that are chains. */
        public static final double SHARE = 0.35;

        /** The most pushes in a chain: on short routes, and on long ones. */
        public static final int SHORT_PUSHES = 33;

        public static final int LONG_PUSHES = 90;

        /** On short routes, the cooling starts so many times hotter than it would without chains. */
        public static final double SHORT_HOT_FACTOR = 3;

        /** On long routes, the prices are averaged with those for this share fewer slots. */
        public static final double SOFT_SHARE = 0.15;

        /** On long routes; as in {@link Cooling}, but in units of the mean profit of a request. A hotter plan forgets all that it found. */
        public static final double HOT = 0.7;

        public static final double COLD = 0.04;
        public static final double FIRST_PRICE_SHARE = 0.75;
        /** A chain changes much, so the workers share their moves often. */
        public static final int STEPS_IN_ROUND = 24;

        /** A request's size is its profit to this power. Its weight is counted in sizes. */
        public static final double SIZE_POWER = 0.35;

        public static final double LEAST_WEIGHT = 0.03;
        /** What it gains when it finds no free slots, and again when it then finds no place at all. */
        public static final double WEIGHT_STEP = 0.11;
        /** Every so many moves, weights lose this share of what they have gained. */
        public static final int MOVES_PER_FADING = 100;

        public static final double FADING = 0.03;
        /** A request that has pushed in this chain weighs so much more, so that the chain does not turn back. */
        public static final double PUSHER_WEIGHT = 1.1;

        /** A request pushes out at most these times its profit and its surplus. The first of a chain may push out more. */
        public static final double MAX_WEIGHT_PER_PROFIT = 2.3;

        public static final double MAX_WEIGHT_PER_SURPLUS = 2;
        public static final double FIRST_PUSH_FACTOR = 2.5;

        /** It is given up once the surplus that it has lost is above this, plus a share of the first request's profit. */
        public static final double MAX_LOSS = 0.28;

        public static final double MAX_LOSS_SHARE = 0.65;

        /** How long a chain looks for a request that lacks slots, to start from. */
        public static final int SEED_TRIES = 60;
        /** The least margins: of an unserved request that is tried, of a detour into free slots, and of a detour that pushes. */
        public static final double MIN_MARGIN = -0.17;

        public static final double MIN_FREE_DETOUR_MARGIN = -2.1;
        public static final double MIN_DETOUR_MARGIN = -0.17;

        /** The most routes that a push compares, and the share of a detour's price that counts as weight. */
        public static final int MAX_ROUTES = 8;

        public static final double PRICE_SHARE = 0.55;

        /** How many requests are offered the slots that a chain leaves free. */
        public static final int PROBES = 24;

        private Chain() {}
    }

    /** The search on a fixed grid, in ChannelSearch. Pushing out a request that has no weight costs 1. */
    public static final class Channels {
        /** What a link of the mean price costs, and the share of that which is the same for all links. */
        public static final double LINK_COST = 0.5;

        public static final double TOLL_SHARE = 0.67;

        /** How much dearer than the cheapest a request's routes may be, in mean links. */
        public static final double SLACK = 1.6;
        /** After so many pushes it gets another slack, of up to so many times that. */
        public static final int PUSHES_PER_SLACK = 23;

        public static final double MAX_SLACK_FACTOR = 3;
        /** One time in so many, its routes are those around what one channel holds. */
        public static final int SLACKS_PER_FREE_WAY = 16;

        /** The weight that a request gains by a push, for each link of its route. */
        public static final double WEIGHT_PER_LINK = 0.02;
        /** The share that weights lose, each time that half as many steps as requests have been made. */
        public static final double FADING = 0.0015;

        private Channels() {}
    }

    /** Where the Placer puts a block, and in what order requests are placed. */
    public static final class Placing {

        /** Touching the flanks in full counts this much, where touching above or below on one fibre counts 1. */
        public static final double FLANK_TOUCH = 30.0;
        /** On a long route, touching above or below counts less for each fibre. */
        public static final double TOUCH_DAMPING = 0.1;

        public static final double TOUCH_NOISE = 0.3;
        /** How much a long route adds to the rank. */
        public static final double LENGTH_BIAS = 0.5;
        /** The most fibres beside a route that a block tries to line up with. */
        public static final int MAX_FLANKS = 8;

        private Placing() {}
    }

    /** How SpanSearch shares its rounds between its methods. */
    public static final class Packing {
        /** One worker's steps in a round of ejection. */
        public static final int EJECTION_STEPS = 2_000;

        /** Where the skyline search applies, ejection gets one round in this many. */
        public static final int ROUNDS_PER_EJECTION = 8;
        /** With more requests the skyline search is slow to finish, and every other worker keeps to ejection. */
        public static final int MAX_REQUESTS_FOR_SKYLINE_ALONE = 600;
        /** The shortest restart of the skyline search. */
        public static final int RESTART_STEPS_PER_REQUEST = 4;

        private Packing() {}
    }

    /** The search for the least cost, fitted on crowded continental meshes. Amounts are in units of the mean cost of a request. */
    public static final class Cost {
        /** In the relaxation, a blocked request costs this many times the dearest one. In the search it costs the second. */
        public static final double BLOCKING = 10;

        public static final double SEARCH_BLOCKING = 3;

        /** The search's prices are averaged with those for this share fewer slots, which are sought in so many rounds. */
        public static final double SOFT_SHARE = 0.06;

        public static final int SOFT_ROUNDS = 4;

        /** What a request of the mean size pays for its slots where no link has a price. */
        public static final double TOLL = 0.08;

        /** How many routes the prices add to a request, and how many of all its routes the search tries. */
        public static final int PRICED_ROUTES = 10;

        public static final int ROUTES = 20;

        /** The first and the last temperature. */
        public static final double HOT = 0.25;

        public static final double COLD = 0.03;

        /** The share of the prices that is added to the cost, at the start and at the end. */
        public static final double FIRST_PRICE_SHARE = 0.65;

        public static final double LAST_PRICE_SHARE = 0.3;

        /** A move starts from the worst placed of up to so many requests. */
        public static final int SEED_TRIES = 10;

        /** The chance of passing over each better route of that request. */
        public static final double NEXT_ROUTE_SHARE = 0.65;

        /** The chance that it is put back first. */
        public static final double SEED_FIRST_SHARE = 0.8;

        /** The most blocks compared for clearing, and the share of them that start at a free slot. */
        public static final int BLOCK_TRIES = 40;

        public static final double FREE_START_SHARE = 0.85;

        /** In the order of putting back: how much a long route counts, and the noise. */
        public static final double LENGTH_BIAS = 0.7;

        public static final double RANK_NOISE = 2;

        public static final int STEPS_IN_ROUND = 300;

        private Cost() {}
    }

    /** Planning on top of earlier lightpaths. Amounts are in units of the mean worth of a request. */
    public static final class Changes {
        /** The shares of the time left: to place the outdated lightpaths, to plan with no change, and for the bound. */
        public static final double OUTDATED_TIME = 0.2;

        public static final double UNCHANGED_TIME = 0.15;
        public static final double BOUND_TIME = 0.25;

        /** The search for the best changes leaves the rest of its time, and so many steps, to the one for the least disturbance. */
        public static final double SEARCH_TIME = 0.85;

        public static final long CALMING_STEPS = 20_000;

        /** With movable channels: to plan with all of them in place, with none of them there, and to make room for trunks. */
        public static final double IN_PLACE_TIME = 0.3;

        public static final double WITHOUT_TIME = 0.15;
        public static final double ROOM_TIME = 0.4;

        /** What the search for changes has at least, unless a time limit was given. */
        public static final long LEAST_MILLIS = 1000;

        /** If this share of the earlier lightpaths may change, the usual search is tried first. */
        public static final double MANY_CHANGES = 0.25;

        public static final double HOT = 0.3;
        public static final double COLD = 0.02;

        /** What a required request that is not served costs, in units of the greatest worth. */
        public static final double MISSING = 3;

        /** The price of a change: at first, at least and at most; and the factor by which each move alters it. */
        public static final double FIRST_PRICE = 0.2;

        public static final double MIN_PRICE = 0.01;
        public static final double MAX_PRICE = 3;
        public static final double PRICE_STEP = 1.001;

        /** The shares of the moves that send a lightpath back, and that start from a request which lacks nothing. */
        public static final double GO_BACK_SHARE = 0.15;

        public static final double ANY_SEED_SHARE = 0.2;

        public static final int SEED_TRIES = 200;
        public static final double NEXT_ROUTE_SHARE = 0.6;

        public static final int PROBES = 3;

        /** Under min-cost, the share of the moves that are those of the search for the least cost. */
        public static final double COST_MOVE_SHARE = 0.4;

        private Changes() {}
    }

    /** The policy "best" of a load study, in CheapestFit. Fitted on the German mesh and on four generated ones, at low blocking. */
    public static final class Load {
        /** How many routes of the fewest links, and how many of the shortest, a request chooses from. */
        public static final int ROUTES_BY_HOPS = 24;

        public static final int ROUTES_BY_KM = 8;

        /** A fibre's price is e to these times its share in use, now and of late. */
        public static final double USE_NOW = 3;

        public static final double USE_OF_LATE = 1;

        public static final int ARRIVALS_PER_UPDATE = 64;
        public static final double UPDATE_SHARE = 0.03;

        /** What a free run wastes: this share of the slots that the traffic is too wide for, and this share of a mean block. */
        public static final double NARROW_RUN = 0.5;

        public static final double ANY_RUN = 0.1;

        /** A block at the top of the band pays this share more than one at the bottom. */
        public static final double HEIGHT = 0.3;

        /** The share that is let off where so many neighbouring fibres have the slots taken. */
        public static final double HIDDEN = 0.3;

        public static final int NEIGHBOURS = 4;

        /** No place is expected to cost less than this share of the price of its slots. */
        public static final double LEAST_SHARE = 0.6;

        /** The most ways, and the most places on them, for which retunes are tried. */
        public static final int RETUNED_WAYS = 12;

        public static final int RETUNED_PLACES = 200;

        private Load() {}
    }

    /** The multicommodity relaxation, which gives the bound and the prices on a mesh. */
    public static final class Relaxation {
        public static final int MAX_ROUNDS = 150;
        /** Early rounds are short, since they lack the routes that matter. */
        public static final int FIRST_SWEEPS = 7;

        public static final int MAX_SWEEPS = 20;
        /** It ends after this many rounds with no gain, or once it is within this share of its optimum. */
        public static final int PATIENT_ROUNDS = 8;

        public static final double TOLERANCE = 2e-5;
        /** The same where plans stay several percent below the bound, and the search needs the time more. */
        public static final double COARSE_TOLERANCE = 2e-3;
        /** The overload is rounded up to whole slots, so it need not be as precise as the profit. */
        public static final double OVERLOAD_SLACK = 20;
        /** A link that is overloaded by its usual load is dearer by this many usual prices. */
        public static final int STIFFNESS = 4;

        public static final int OVERLOAD_STIFFNESS = 10;

        /** The rounds for the prices of smaller capacities. */
        public static final int SOFT_ROUNDS = 3;

        /** A unit of a counted resource weighs as much as this many slots, so that its load is of a size with a fibre's. */
        public static final int SLOTS_PER_UNIT = 16;

        private Relaxation() {}
    }
}
