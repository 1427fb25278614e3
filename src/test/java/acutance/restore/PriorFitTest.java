package acutance.restore;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.image.Scenes;
import acutance.prior.Constant;
import acutance.prior.Constants;
import java.util.List;
import org.junit.jupiter.api.Test;

class PriorFitTest {
    @Test
    void aConstantThatIsFarOffIsBroughtBack() {
        double fitted = Constants.FITTED.get(Constant.LAMBDA);
        PriorFit fit = new PriorFit(List.of(Scenes.leaves(64, 62, 3, 1)), Prior.EDGES);

        Constants found = fit.fit(Constants.FITTED.moved(Constant.LAMBDA, 6), List.of(Constant.LAMBDA), line -> {});

        assertThat(found.get(Constant.LAMBDA)).isBetween(fitted / 5, fitted * 5);
    }
}
