package acutance.restore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class OptionTest {
    private static final Option<Integer> COUNT = new Option<>("count", Integer.class, 3, count -> {
        if (count < 0) {
            throw new IllegalArgumentException("count must not be negative");
        }
    });

    @Test
    void anOptionLastsThroughOtherChangesAndCountsInEquality() {
        RestoreSettings set = RestoreSettings.DEFAULT.toBuilder().set(COUNT, 5).build();

        assertThat(RestoreSettings.DEFAULT.get(COUNT)).isEqualTo(3);
        assertThat(set.toBuilder().paper().build().get(COUNT)).isEqualTo(5);
        assertThat(set).isNotEqualTo(RestoreSettings.DEFAULT);
        assertThat(set.toBuilder().set(COUNT, 3).build()).isEqualTo(RestoreSettings.DEFAULT);
    }

    @Test
    void aWrongValueIsRefused() {
        assertThatThrownBy(
                        () -> RestoreSettings.DEFAULT.toBuilder().set(COUNT, -1).build())
                .hasMessageContaining("negative");
    }
}
