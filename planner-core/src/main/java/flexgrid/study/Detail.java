package flexgrid.study;

/** What a kind of study finds beyond a plan, for one {@link Case} or for a whole {@link Answer}. Each kind brings its own types. */
public interface Detail {
    /** Whether it says nothing. A case does not keep such a detail. */
    default boolean isEmpty() {
        return false;
    }
}
