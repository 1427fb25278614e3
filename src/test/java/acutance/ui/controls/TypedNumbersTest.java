package acutance.ui.controls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import acutance.text.Numbers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedNumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"2.5|2.5", "2,5|2.5", ",5|0.5", "1e-4|0.0001", "3 px|3", "−30°|-30"})
    void readsWhatPeopleType(String typed, double value) {
        assertThat(NumberField.decimal(typed)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "two", "NaN", "Infinity", "1e999", "1,000.5", "1,000", "2d", "0x10", "5%"})
    void refusesWhatIsNotOneNumber(String typed) {
        assertThatIllegalArgumentException().isThrownBy(() -> NumberField.decimal(typed));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,000", "1.000", "2.5"})
    void aCountWithAMarkInItIsRefusedRatherThanGuessed(String typed) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Numbers.whole(typed))
                .withMessageContaining("digits alone");
    }

    @ParameterizedTest
    @CsvSource({"2.0, 2", "0.005126, 0.00513", "1000, 1000", "0.00000025, 2.5e-7", "0, 0"})
    void writesThreeDigitsWithNoTrailingZeros(double value, String text) {
        assertThat(Numbers.format(value, 3)).isEqualTo(text);
    }
}
