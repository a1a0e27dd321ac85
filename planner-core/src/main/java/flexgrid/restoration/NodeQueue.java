package flexgrid.restoration;

/** A first-in, first-out queue that holds each node at most once. */
final class NodeQueue {
    private final int[] ring;
    private final boolean[] queued;
    private int head;
    private int tail;

    NodeQueue(int nodes) {
        ring = new int[2 * Integer.highestOneBit(nodes)];
        queued = new boolean[nodes];
    }

    boolean isEmpty() {
        return head == tail;
    }

    void add(int node) {
        if (!queued[node]) {
            queued[node] = true;
            ring[tail++ & (ring.length - 1)] = node;
        }
    }

    int remove() {
        int node = ring[head++ & (ring.length - 1)];
        queued[node] = false;
        return node;
    }
}
