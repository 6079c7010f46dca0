package org.resight.model.multievent.definition;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.resight.api.BadInputException;
import org.resight.api.Words;

/** Reads one {@link Expression} by recursive descent. */
final class ExpressionParser {
    static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final int LONGEST = 2000;
    private static final int DEEPEST = 50;

    private final String text;
    private int place;
    private int depth;

    ExpressionParser(String text) {
        this.text = text;
    }

    Expression whole() {
        if (text.length() > LONGEST) {
            throw new BadInputException(
                    "found " + Words.count(text.length(), "character") + ", but the limit is 2,000.");
        }
        Expression whole = sum();
        if (place < text.length()) {
            throw expected("one of + - * / ^");
        }
        return whole;
    }

    private Expression sum() {
        Expression sum = product();
        while (nextIsOneOf("+-")) {
            char operator = text.charAt(place++);
            sum = new Expression.Operation(operator, sum, product());
        }
        return sum;
    }

    private Expression product() {
        Expression product = power();
        while (nextIsOneOf("*/")) {
            char operator = text.charAt(place++);
            product = new Expression.Operation(operator, product, power());
        }
        return product;
    }

    private Expression power() {
        Expression base = operand();
        if (!nextIsOneOf("^")) {
            return base;
        }
        place++;
        return new Expression.Operation('^', base, number().orElseThrow(() -> expected("a number")));
    }

    private Expression operand() {
        if (!nextIsOneOf("(")) {
            return number().or(() -> take(NAME).map(Expression.Name::new))
                    .orElseThrow(() -> expected("a number, a parameter or ("));
        }
        if (++depth > DEEPEST) {
            throw new BadInputException("brackets are nested more than " + DEEPEST + " deep.");
        }
        place++;
        Expression inner = sum();
        if (!nextIsOneOf(")")) {
            throw expected("one of + - * / ^ )");
        }
        place++;
        depth--;
        return inner;
    }

    private Optional<Expression> number() {
        return take(NUMBER).map(digits -> new Expression.Constant(Double.parseDouble(digits)));
    }

    private Optional<String> take(Pattern pattern) {
        skipSpaces();
        Matcher matcher = pattern.matcher(text).region(place, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        place = matcher.end();
        return Optional.of(matcher.group());
    }

    private boolean nextIsOneOf(String characters) {
        skipSpaces();
        return place < text.length() && characters.indexOf(text.charAt(place)) >= 0;
    }

    private void skipSpaces() {
        while (place < text.length() && Character.isWhitespace(text.charAt(place))) {
            place++;
        }
    }

    private BadInputException expected(String what) {
        String where = place < text.length() ? "at '" + text.substring(place) + "'" : "at the end";
        return new BadInputException("found '" + text + "', but " + what + " must stand " + where + ".");
    }
}
