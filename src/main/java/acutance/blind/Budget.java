package acutance.blind;

/** What a search may still spend. It counts work and not time, so that results repeat. */
final class Budget {
    private long left;

    void allow(long work) {
        left = work;
    }

    void spend(long work) {
        left -= work;
    }

    boolean isSpent() {
        return left <= 0;
    }
}
