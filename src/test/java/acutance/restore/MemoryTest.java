package acutance.restore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import acutance.blur.Psf;
import acutance.engine.Memory;
import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.parallel.Workers;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MemoryTest {
    private static final Picture PICTURE = Scenes.leaves(400, 300, 3, 1);

    private static Restorer withFree(LongSupplier bytes) {
        return new Restorer(new Memory(() -> Memory.RESERVE + bytes.getAsLong()), Workers.of(1));
    }

    private static RestoreSettings settings(String psf) {
        return RestoreSettings.DEFAULT.toBuilder()
                .psf(Psf.parse(psf))
                .noise(0.01)
                .sweeps(5)
                .build();
    }

    @Test
    void restoringAndBlurringAreRefusedWithARemedy() {
        Restorer cramped = withFree(() -> 1_000_000);
        assertThatThrownBy(() -> cramped.restore(PICTURE, settings("disk:3")))
                .hasMessageContainingAll("MB of memory", "-Xmx");
        assertThatThrownBy(() -> cramped.blur(PICTURE, new Psf.Disk(3), 0, 1)).hasMessageContaining("MB of memory");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gaussian:2", "gaussian:21", "disk:20", "motion:40,30"})
    void aRunInOnePieceIsRefusedWithLessThanItHoldsAndAcceptedWithHalfAsMuchAgain(String psf) throws Exception {
        Plan plan = new Restorer().plan(PICTURE, settings(psf)).withAlgorithm(Algorithm.APSOR, 1);
        Restoration run = new Restorer().start(PICTURE, plan, null);
        run.run(progress -> {});
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        var unused = arrayBytes(List.of(PICTURE, plan), seen);
        long held = arrayBytes(List.of(run, run.picture()), seen);

        assertThatThrownBy(() -> withFree(() -> held * 9 / 10).start(PICTURE, plan, null))
                .hasMessageContaining("MB of memory");
        assertThat(withFree(() -> held * 3 / 2).start(PICTURE, plan, null).stop())
                .isEmpty();
    }

    /** The bytes in every array of numbers that can be reached from an object, and has not been seen. */
    private static long arrayBytes(Object from, Set<Object> seen) throws IllegalAccessException {
        if (from == null || !seen.add(from)) {
            return 0;
        }
        Class<?> element = from.getClass().getComponentType();
        if (element != null && element.isPrimitive()) {
            return (element == double.class ? 8L : element == byte.class ? 1L : 4L) * Array.getLength(from);
        }
        List<Object> parts = new ArrayList<>();
        if (from instanceof Object[] array) {
            Collections.addAll(parts, array);
        } else if (from instanceof Map<?, ?> map) {
            parts.addAll(map.values());
        } else if (from instanceof Iterable<?> items) {
            items.forEach(parts::add);
        }
        for (Class<?> type = from.getClass(); type.getName().startsWith("acutance."); type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (!field.getType().isPrimitive() && !Modifier.isStatic(field.getModifiers())) {
                    field.setAccessible(true);
                    parts.add(field.get(from));
                }
            }
        }
        long bytes = 0;
        for (Object part : parts) {
            bytes += arrayBytes(part, seen);
        }
        return bytes;
    }
}
