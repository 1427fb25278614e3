package acutance.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkersTest {
    @ParameterizedTest
    @CsvSource({"1, 5", "3, 0", "3, 1", "4, 1000"})
    void everyItemRunsOnce(int threads, int count) {
        AtomicIntegerArray runs = new AtomicIntegerArray(count + 1);
        Workers.of(threads).forEach(count, runs::incrementAndGet);
        assertThat(IntStream.range(0, count).map(runs::get).filter(n -> n == 1)).hasSize(count);
        assertThat(runs.get(count)).isZero();
    }

    @Test
    void aFailureOnAnyThreadReachesTheCaller() {
        assertThatThrownBy(() -> Workers.of(3).forEach(100, i -> Objects.checkIndex(i, 60)))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void cancellingStopsBeforeTheNextItem() {
        AtomicInteger done = new AtomicInteger();
        Workers workers = Workers.of(1).cancelledWhen(() -> done.get() == 4);
        assertThatThrownBy(() -> workers.forEach(100, i -> done.incrementAndGet()))
                .isInstanceOf(CancellationException.class);
        assertThat(done).hasValue(4);
    }
}
