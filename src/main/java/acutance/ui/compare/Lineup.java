package acutance.ui.compare;

import acutance.experiment.Entrant;
import java.util.List;
import java.util.stream.DoubleStream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The runs to compare: one to six, no two alike. A run's place is its colour. */
final class Lineup {
    static final int MOST = 6;

    private final ObservableList<Entrant> entrants = FXCollections.observableArrayList(
            Entrant.ADAPTIVE, Entrant.fixed(0.3), Entrant.fixed(1), Entrant.fixed(1.8));
    private final ObservableList<Entrant> readOnly = FXCollections.unmodifiableObservableList(entrants);

    ObservableList<Entrant> entrants() {
        return readOnly;
    }

    boolean canAdd(Entrant entrant) {
        return entrants.size() < MOST && !entrants.contains(entrant);
    }

    void add(Entrant entrant) {
        if (canAdd(entrant)) {
            entrants.add(entrant);
        }
    }

    /** A fixed ω that is not entered yet. */
    Entrant spareFixed() {
        return DoubleStream.of(1, 1.4, 0.6, 1.8, 0.3, 1.9, 0.1)
                .mapToObj(Entrant::fixed)
                .filter(entrant -> !entrants.contains(entrant))
                .findFirst()
                .orElseThrow();
    }

    void remove(int place) {
        if (entrants.size() > 1) {
            entrants.remove(place);
        }
    }

    /** @throws IllegalArgumentException with the reason, if that ω cannot be run or is entered already */
    void setOmega(int place, double omega) {
        Entrant entrant = Entrant.fixed(omega);
        if (!entrants.contains(entrant)) {
            entrants.set(place, entrant);
        } else if (entrants.indexOf(entrant) != place) {
            throw new IllegalArgumentException("another run has " + entrant.label() + "; type a different number");
        }
    }

    List<Entrant> snapshot() {
        return List.copyOf(entrants);
    }
}
