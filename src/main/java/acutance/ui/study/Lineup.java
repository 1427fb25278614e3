package acutance.ui.study;

import acutance.experiment.OmegaChoice;
import java.util.List;
import java.util.stream.DoubleStream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The runs to compare: one to six, no two alike. A run's place is its colour. */
final class Lineup {
    static final int MOST = 6;

    private final ObservableList<OmegaChoice> choices = FXCollections.observableArrayList(OmegaChoice.ADAPTIVE);
    private final ObservableList<OmegaChoice> readOnly = FXCollections.unmodifiableObservableList(choices);

    ObservableList<OmegaChoice> choices() {
        return readOnly;
    }

    void setAll(List<OmegaChoice> runs) {
        choices.setAll(runs);
    }

    boolean canAdd(OmegaChoice choice) {
        return choices.size() < MOST && !choices.contains(choice);
    }

    void add(OmegaChoice choice) {
        if (canAdd(choice)) {
            choices.add(choice);
        }
    }

    /** A fixed ω that is not entered yet. */
    OmegaChoice spareFixed() {
        return DoubleStream.of(1, 1.4, 0.6, 1.8, 0.3, 1.9, 0.1)
                .mapToObj(OmegaChoice::fixed)
                .filter(choice -> !choices.contains(choice))
                .findFirst()
                .orElseThrow();
    }

    void remove(int place) {
        if (choices.size() > 1) {
            choices.remove(place);
        }
    }

    /** @throws IllegalArgumentException with the reason, if that ω cannot be run or is entered already */
    void setOmega(int place, double omega) {
        OmegaChoice choice = OmegaChoice.fixed(omega);
        if (!choices.contains(choice)) {
            choices.set(place, choice);
        } else if (choices.indexOf(choice) != place) {
            throw new IllegalArgumentException("another run has " + choice.label() + "; type a different number");
        }
    }

    List<OmegaChoice> snapshot() {
        return List.copyOf(choices);
    }
}
