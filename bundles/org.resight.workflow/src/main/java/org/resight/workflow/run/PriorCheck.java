package org.resight.workflow.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.model.Fit;
import org.resight.api.model.Posterior;
import org.resight.api.model.Summary;
import org.resight.diagnostics.PowerScaling;
import org.resight.workflow.record.FitChecks;

/** Asks whether the prior decides the figures that the headline states. */
final class PriorCheck {
    /** In posterior standard deviations, when the prior's weight is halved. */
    private static final double MOST_SHIFT = 0.5;
    /** Of a figure's precision. */
    private static final double MOST_SHARE = 0.6;
    /** A smaller move, relative to the figure, changes no conclusion however sure the figure is. */
    private static final double SLIGHT = 0.05;
    /** Survival is near 1, where a twentieth is much. */
    private static final double SLIGHT_PROBABILITY = 0.01;

    private static final String DECIDES = "prior-decides";
    private static final int NAMES_SHOWN = 4;
    private static final Pattern NUMBER = Pattern.compile("(?<![\\d.])-?\\d+(,\\d{3})*(\\.\\d+)?");

    private PriorCheck() {}

    /** {@code earlier} are the model's own findings of this fit: one whose code has "prior" in it stands as an answer. */
    static void review(Posterior posterior, Fit fit, List<Finding> earlier, Findings findings) {
        boolean decides = earlier.stream()
                .anyMatch(finding -> finding.severity() != Finding.Severity.NOTE
                        && finding.code().contains("prior"));
        Optional<PowerScaling> scaling = PowerScaling.of(fit.draws(), posterior::prior, posterior::jointLogPrior);
        List<Summary> stated = stated(posterior, fit);
        List<String> decided = new ArrayList<>();
        scaling.ifPresent(scaled ->
                stated.forEach(figure -> how(figure, scaled.on(figure)).ifPresent(decided::add)));
        if (!decided.isEmpty()) {
            String message = "The prior decides much of the headline: " + Words.some(decided, NAMES_SHOWN)
                    + ". Report the prior with these figures, and try another that you could defend, or a simpler model.";
            // The model's own warning knows the remedy, and one is enough.
            findings.add(decides ? Finding.note(DECIDES, message) : Finding.warning(DECIDES, message));
        }
        String verdict;
        if (decides || !decided.isEmpty()) {
            verdict = "it MATTERS here; see the warning";
        } else if (scaling.isEmpty()) {
            verdict = "not checked, since the model does not state it";
        } else {
            verdict = stated.isEmpty()
                    ? "not checked, since the headline has no estimate"
                    : "halving its weight hardly moves the headline";
        }
        findings.add(Finding.note(FitChecks.PRIOR, "Prior: " + verdict + "."));
    }

    private static Optional<String> how(Summary figure, PowerScaling.Effect effect) {
        double deviation = (figure.upper() - figure.lower()) / 4;
        if (effect.share() > MOST_SHARE && deviation > SLIGHT * Math.abs(figure.median())) {
            return Optional.of("the interval of " + figure.variable() + " owes more to it than to the data");
        }
        boolean probability = figure.lower() >= 0 && figure.upper() <= 1;
        double slight =
                Math.min(SLIGHT * Math.abs(figure.median()), probability ? SLIGHT_PROBABILITY : Double.MAX_VALUE);
        return Math.abs(effect.shift()) > MOST_SHIFT && Math.abs(effect.shift()) * deviation > slight
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "with half its weight %s would %s by about %.1f standard deviations",
                        figure.variable(),
                        effect.shift() > 0 ? "rise" : "fall",
                        Math.abs(effect.shift())))
                : Optional.empty();
    }

    /** A headline is text, so a variable is known there by its median and limits, which stand in one line. */
    private static List<Summary> stated(Posterior posterior, Fit fit) {
        List<List<Shown>> lines = Description.headline(posterior, fit).stream()
                .map(line -> NUMBER.matcher(line)
                        .results()
                        .map(number -> Shown.of(number.group()))
                        .toList())
                .toList();
        List<Summary> stated = new ArrayList<>();
        for (List<Shown> numbers : lines) {
            for (int i = 0; i < numbers.size(); i++) {
                List<Shown> rest = numbers.subList(i, Math.min(numbers.size(), i + 4));
                fit.summaries().stream()
                        .filter(figure -> figure.upper() > figure.lower() && states(rest, figure))
                        // Of occasions that round alike, a headline is about the last.
                        .reduce((first, second) -> second)
                        .filter(figure -> !stated.contains(figure))
                        .ifPresent(stated::add);
            }
        }
        return stated;
    }

    /** One other number may stand after the centre, such as the 95 of "95% interval". */
    private static boolean states(List<Shown> numbers, Summary figure) {
        return (numbers.get(0).rounds(figure.median()) || numbers.get(0).rounds(figure.mean()))
                && IntStream.range(1, numbers.size() - 1)
                        .anyMatch(i -> numbers.get(i).rounds(figure.lower())
                                && numbers.get(i + 1).rounds(figure.upper()));
    }

    /** A number in a text, with the worth of its last digit. */
    private record Shown(double value, double digit) {
        static Shown of(String text) {
            BigDecimal number = new BigDecimal(text.replace(",", ""));
            return new Shown(number.doubleValue(), number.ulp().doubleValue());
        }

        boolean rounds(double exact) {
            return Math.abs(exact - value) <= 0.501 * digit;
        }
    }
}
