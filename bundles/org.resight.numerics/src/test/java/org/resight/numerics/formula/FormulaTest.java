package org.resight.numerics.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resight.api.BadInputException;
import org.resight.api.RandomStreams;

class FormulaTest {
    private static String expanded(String text) {
        return Formula.parse(text).terms().stream().map(Term::label).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ~ 1; intercept
            a; intercept a
            ~ a*b; intercept a b a:b
            ~ a:b + c; intercept c a:b
            ~ 0 + a; a
            ~ a - 1; a
            ~ -1 + a; a
            ~ (a + b):c; intercept a:c b:c
            ~ a*b*c - a:b:c; intercept a b c a:b a:c b:c
            ~ a:b + b:a + a:a; intercept a a:b
            ~ after( 2010 ) + I(x ^ 2) + factor(x); intercept after(2010) I(x^2) factor(x)
            ~ `body mass` + (1 | year); intercept body mass
            """)
    void termsExpandAsInR(String text, String terms) {
        assertThat(expanded(text)).isEqualTo(terms);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ~; found the end, but expected a name
            ~ a +; found the end, but expected a name
            ~ a b; found 'b' at character 5
            ~ (a; expected )
            ~ (age|year); written (1|name)
            ~ 0; has no terms
            phi ~ a; nothing may stand before the ~
            ~ afer(2010); Did you mean 'after'?
            ~ after(x); a year
            """)
    void aFaultIsNamed(String text, String message) {
        assertThatThrownBy(() -> Formula.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void nestingLengthAndExpansionAreLimited() {
        assertThat(expanded("(".repeat(50) + "a" + ")".repeat(50))).isEqualTo("intercept a");
        assertThatThrownBy(() -> Formula.parse("(".repeat(4000) + "a" + ")".repeat(4000)))
                .hasMessageContaining("limit of 50");
        assertThatThrownBy(() -> Formula.parse("a+".repeat(6000) + "a")).hasMessageContaining("limit is 10,000");
        String crossed = IntStream.range(0, 40).mapToObj(i -> "x" + i).collect(Collectors.joining("*"));
        assertThatThrownBy(() -> Formula.parse(crossed)).hasMessageContaining("500 terms");
    }

    @Test
    void anyTextGivesAFormulaOrAClearError() {
        List<String> pieces =
                List.of("a", "b", "1", "0", "(", ")", "+", "-", "*", ":", "|", "(1|", "I(", "^", "`", " ", "after(");
        RandomGenerator random = RandomStreams.of(1, "formulas", 0);
        int parsed = 0;
        for (int i = 0; i < 20_000; i++) {
            String text = random.ints(random.nextInt(8), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            try {
                Formula.parse(text);
                parsed++;
            } catch (BadInputException e) {
                assertThat(e.getMessage()).endsWith(".");
            }
        }
        assertThat(parsed).isGreaterThan(100);
    }
}
