package flexgrid.io.map;

import org.jspecify.annotations.Nullable;

/** A place where drawn lines end or meet. Joints that turn out to be one share a root, which holds their state. */
final class Joint {

    private Joint parent = this;
    private @Nullable String node;
    private int ends;

    /** With the number of pieces of line that end here. */
    Joint(int ends) {
        this.ends = ends;
    }

    Joint root() {
        Joint root = this;
        while (!root.parent.equals(root)) {
            root.parent = root.parent.parent;
            root = root.parent;
        }
        return root;
    }

    /** The id of the node that stands here; null for none. */
    @Nullable
    String node() {
        return root().node;
    }

    void setNode(String id) {
        root().node = id;
    }

    /** Whether one line ends here, at no node. */
    boolean isLoose() {
        return node() == null && root().ends == 1;
    }

    /** Makes the two one, unless different nodes stand at them. */
    void join(Joint other) {
        Joint kept = root();
        Joint added = other.root();
        if (!kept.equals(added) && (kept.node == null || added.node == null || kept.node.equals(added.node))) {
            added.parent = kept;
            kept.ends += added.ends;
            kept.node = kept.node == null ? added.node : kept.node;
        }
    }
}
