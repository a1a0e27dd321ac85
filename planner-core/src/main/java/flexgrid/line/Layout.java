package flexgrid.line;

/** One block for each request of a {@link Sweep}; a width of 0 is no block. */
record Layout(int[] firstSlot, int[] width) {
    static Layout empty(Sweep line) {
        return new Layout(new int[line.count], new int[line.count]);
    }

    void place(int request, int first, int slots) {
        firstSlot[request] = first;
        width[request] = slots;
    }
}
