package acutance.ui.model;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import acutance.io.Samples;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WarmUpTest {
    @Test
    void itGivesWayOnceThereIsRealWork() {
        Path sample = Samples.shaken().orElseThrow();
        AtomicInteger asked = new AtomicInteger();

        assertThatThrownBy(() -> WarmUp.restored(sample, () -> asked.incrementAndGet() > 20))
                .isInstanceOf(CancellationException.class);
    }
}
