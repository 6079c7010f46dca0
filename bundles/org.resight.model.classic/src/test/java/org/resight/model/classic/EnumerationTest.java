package org.resight.model.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.special.Gamma;
import org.resight.api.RandomStreams;
import org.resight.api.data.Deaths;
import org.resight.api.data.Occasion;
import org.resight.api.data.Sessions;
import org.resight.api.model.Model;
import org.resight.tests.support.Chance;

/** Each family's likelihood against the sum over every course of life, with rates that change and unequal intervals. */
class EnumerationTest {
    private static final String YEARLY = "~ year";
    private static final String MIXED = "~ year + mixture";

    /** The rates of one animal, whose hidden class is drawn when it is first asked for. */
    private static final class Rates {
        private final Map<String, Double> values;
        private final List<Occasion> occasions;
        private final Chance chance;
        private String hidden = "";

        Rates(Map<String, Double> values, List<Occasion> occasions, Chance chance) {
            this.values = values;
            this.occasions = occasions;
            this.chance = chance;
        }

        /** A rate that the fit does not have cannot matter, so any value serves. */
        double of(String name, int occasion, String... levels) {
            String index = Stream.concat(Stream.of(Integer.toString(occasion + 1)), Stream.of(levels))
                    .collect(Collectors.joining(","));
            return values.getOrDefault(name + "[" + index + "]", 0.3);
        }

        boolean survives(int interval, String... levels) {
            Sessions sessions = Sessions.of(occasions);
            double length = interval < sessions.count() ? sessions.time(interval) - sessions.time(interval - 1) : 1.5;
            return chance.happens(Math.pow(of("survival", interval, levels), length));
        }

        String hidden() {
            if (hidden.isEmpty()) {
                hidden = "mixture=" + (chance.happens(values.getOrDefault("pi_mixture", 0.5)) ? 1 : 2);
            }
            return hidden;
        }

        char survey(int occasion) {
            return occasions.get(occasion).sampled() ? chance.seen(of("sighting", occasion, hidden())) : '0';
        }

        /** The history of an animal that is there from an occasion on. */
        String from(int first, boolean marked) {
            char[] history = "0".repeat(occasions.size()).toCharArray();
            history[first] = marked ? '1' : survey(first);
            for (int t = first + 1; t < history.length && survives(t); t++) {
                history[t] = survey(t);
            }
            return new String(history);
        }
    }

    private static List<Occasion> occasions(long seed, int count) {
        RandomGenerator random = RandomStreams.of(seed, "intervals", 0);
        return Sessions.numbered(random.ints(count - 1, 2, 9)
                .mapToObj(quarters -> quarters / 4.0)
                .toList());
    }

    /** Fits every history that the story can give, and compares their probabilities given that the animal is seen. */
    private static Trial check(
            Model model, Map<String, ?> options, List<Occasion> occasions, long seed, Function<Rates, String> story) {
        Function<Map<String, Double>, Map<String, Double>> seen = values -> {
            Map<String, Double> all = Chance.enumerate(chance -> story.apply(new Rates(values, occasions, chance)));
            double found = 1 - all.getOrDefault("0".repeat(occasions.size()), 0.0);
            all.remove("0".repeat(occasions.size()));
            all.replaceAll((history, probability) -> probability / found);
            return all;
        };
        Trial trial =
                new Trial(model, Trial.data(occasions, seen.apply(Map.of()).keySet()), options, seed);
        Map<String, Double> found = trial.probabilities();
        assertThat(found.keySet()).isEqualTo(seen.apply(trial.values).keySet());
        seen.apply(trial.values)
                .forEach((history, expected) ->
                        assertThat(found.get(history)).as(history).isCloseTo(expected, within(1e-12)));
        assertThat(found.values().stream().mapToDouble(Double::doubleValue).sum())
                .isCloseTo(1, within(1e-12));
        trial.assertGradients();
        // Known fates are drawn through the intervals in which each animal was followed, and its death cut those short.
        if (!(model instanceof KnownFate)) {
            trial.assertReplicates(seen.apply(trial.values));
        }
        return trial;
    }

    @Property(tries = 15, seed = "1")
    void cjs(@ForAll long seed, @ForAll @IntRange(min = 0, max = 2) int first, @ForAll boolean gap) {
        List<Occasion> occasions = new ArrayList<>(occasions(seed, 6));
        occasions.set(3, new Occasion("4", occasions.get(3).time(), !gap, Map.of()));
        check(
                new CormackJollySeber(),
                Map.of("survival", YEARLY, "sighting", MIXED),
                occasions,
                seed,
                rates -> rates.from(first, true));
    }

    @Property(tries = 10, seed = "2")
    void popan(@ForAll long seed) {
        List<Occasion> occasions = occasions(seed, 4);
        Function<Rates, String> story = rates -> {
            double[] shares = IntStream.range(0, 4)
                    .mapToDouble(t -> t == 0 ? 0 : rates.of("entry", t))
                    .toArray();
            shares[0] = 1 - Arrays.stream(shares).sum();
            return rates.from(rates.chance.pick(shares), false);
        };
        Trial trial = check(
                new Popan(), Map.of("survival", YEARLY, "sighting", MIXED, "entry", YEARLY), occasions, seed, story);

        // 8, 4, 2 and 1 of the 15 histories start at the four occasions.
        double firsts = DoubleStream.of(8, 4, 2, 1)
                .map(count -> Gamma.logGamma(count + 1))
                .sum();
        assertThat(trial.logLikelihood()).isCloseTo(multinomial(trial, occasions, story) - firsts, within(1e-9));
        assertThat(trial.values.get("N_super")).isCloseTo(15 + trial.values.get("f0"), within(1e-9));
    }

    /** log N! / f0! + Σ log P(history), with f0 animals that were never seen. */
    private static double multinomial(Trial trial, List<Occasion> occasions, Function<Rates, String> story) {
        Map<String, Double> all = Chance.enumerate(chance -> story.apply(new Rates(trial.values, occasions, chance)));
        double unseen = trial.values.get("f0");
        return Gamma.logGamma(all.size() + unseen)
                - Gamma.logGamma(unseen + 1)
                + all.entrySet().stream()
                        .mapToDouble(each -> (each.getKey().contains("1") ? 1 : unseen) * Math.log(each.getValue()))
                        .sum();
    }

    @Property(tries = 15, seed = "3")
    void pradel(@ForAll long seed, @ForAll @IntRange(min = 0, max = 2) int form) {
        List<Occasion> occasions = occasions(seed, 4);
        String rate = List.of("growth", "recruitment", "seniority").get(form);
        check(new Pradel(), Map.of("survival", YEARLY, "sighting", MIXED, rate, YEARLY), occasions, seed, rates -> {
            double[] entries = {1, 0, 0, 0};
            double size = 1;
            for (int t = 1; t < 4; t++) {
                double length = occasions.get(t).time() - occasions.get(t - 1).time();
                double survival = rates.of("survival", t);
                double given = rates.values.isEmpty() ? 0.9 : rates.of(rate, t);
                double growth = Math.pow(form == 0 ? given : form == 1 ? survival + given : survival / given, length);
                entries[t] = size * (growth - Math.pow(survival, length));
                size *= growth;
            }
            double total = Arrays.stream(entries).sum();
            return rates.from(
                    rates.chance.pick(
                            Arrays.stream(entries).map(each -> each / total).toArray()),
                    false);
        });
    }

    @Property(tries = 10, seed = "4")
    void closed(@ForAll long seed, @ForAll boolean full) {
        List<Occasion> occasions = occasions(seed, 5);
        Function<Rates, String> story = rates -> {
            String history = "";
            for (int t = 0; t < 5; t++) {
                history += rates.chance.seen(
                        rates.of("sighting", t, "seen_before=" + (history.contains("1") ? 1 : 0), rates.hidden()));
            }
            return history;
        };
        Trial trial = check(
                new Closed(),
                Map.of("sighting", "~ year + seen_before + mixture", "likelihood", full ? "full" : "huggins"),
                occasions,
                seed,
                story);
        if (full) {
            assertThat(trial.logLikelihood()).isCloseTo(multinomial(trial, occasions, story), within(1e-9));
        } else {
            double missed = Chance.enumerate(chance -> story.apply(new Rates(trial.values, occasions, chance)))
                    .get("00000");
            assertThat(trial.values.get("N")).isCloseTo(31 / (1 - missed), within(1e-9));
        }
    }

    @Property(tries = 12, seed = "5")
    void robustDesign(@ForAll long seed, @ForAll @IntRange(min = 0, max = 2) int form) {
        List<Occasion> occasions = Sessions.numbered(List.of(0.0, 0.5, 0.0, 2.0, 0.0));
        String emigration = List.of("none", "random", "markovian").get(form);
        Map<String, ?> options = Map.of(
                "survival", YEARLY, "sighting", MIXED, "leave", YEARLY, "stay", YEARLY, "emigration", emigration);
        check(new RobustDesign(), options, occasions, seed, rates -> {
            String history = "";
            boolean away = false;
            for (int session = 0; session < 3 && (session == 0 || rates.survives(session)); session++) {
                away = session > 0
                        && form > 0
                        && rates.chance.happens(rates.of(away && form == 2 ? "stay" : "leave", session));
                rates.hidden = "";
                history += away ? "00" : "" + rates.survey(2 * session) + rates.survey(2 * session + 1);
                if (history.equals("00")) {
                    break;
                }
            }
            return history + "0".repeat(6 - history.length());
        });
    }

    @Property(tries = 12, seed = "6")
    void deadRecovery(@ForAll long seed, @ForAll boolean seber, @ForAll @IntRange(min = 0, max = 1) int first) {
        List<Occasion> occasions = Deaths.recordedAfter(occasions(seed, 4), 1.5);
        Map<String, ?> options = Map.of("survival", YEARLY, "recovery", YEARLY, "form", seber ? "seber" : "brownie");
        check(new DeadRecovery(), options, occasions, seed, rates -> {
            String marked = first == 0 ? "1000" : "0100";
            for (int t = first + 1; t <= 4; t++) {
                double length =
                        t < 4 ? occasions.get(t).time() - occasions.get(t - 1).time() : 1.5;
                double survival = Math.pow(rates.of("survival", t), length);
                double found = rates.of("recovery", t) * (seber ? 1 - survival : 1);
                int fate = rates.chance.pick(survival, found, 1 - survival - found);
                if (fate > 0) {
                    return fate == 1 ? marked + "/" + t : marked;
                }
            }
            return marked;
        });
    }

    @Property(tries = 10, seed = "7")
    void liveDead(@ForAll long seed) {
        List<Occasion> occasions = Deaths.recordedAfter(occasions(seed, 4), 1.5);
        Map<String, ?> options = Map.of("survival", YEARLY, "sighting", MIXED, "recovery", YEARLY, "fidelity", YEARLY);
        check(new LiveDead(), options, occasions, seed, rates -> {
            char[] history = "1000".toCharArray();
            boolean onSite = true;
            for (int t = 1; t <= 4; t++) {
                if (!rates.survives(t)) {
                    return new String(history) + (rates.chance.happens(rates.of("recovery", t)) ? "/" + t : "");
                }
                onSite = onSite && t < 4 && rates.chance.happens(rates.of("fidelity", t));
                if (onSite) {
                    history[t] = rates.survey(t);
                }
            }
            return new String(history);
        });
    }

    @Property(tries = 10, seed = "8")
    void knownFate(@ForAll long seed) {
        List<Occasion> occasions = Deaths.recordedAfter(occasions(seed, 5), 1.5);
        check(new KnownFate(), Map.of("survival", YEARLY), occasions, seed, rates -> {
            char[] history = "00000".toCharArray();
            // Nobody follows it through the first interval or the third.
            for (int t : new int[] {2, 4, 5}) {
                history[t - 1] = '1';
                if (!rates.survives(t)) {
                    return new String(history) + "/" + t;
                }
            }
            return new String(history);
        });
    }

    @Property(tries = 10, seed = "9")
    void multistate(@ForAll long seed, @ForAll @IntRange(min = 0, max = 2) int start) {
        List<String> states = List.of("A", "B", "C");
        Map<String, ?> options = Map.of(
                "survival", "~ year + state", "sighting", MIXED + " + state", "movement", "~ 0 + from:to + year");
        check(new Multistate(), options, occasions(seed, 4), seed, rates -> {
            String state = states.get(start);
            String history = state;
            for (int t = 1; t < 4 && rates.survives(t, state); t++) {
                double[] moves = new double[3];
                for (int to = 0; to < 3; to++) {
                    moves[to] = rates.of("movement", t, state, states.get(to));
                }
                state = states.get(rates.chance.pick(moves));
                history += rates.chance.happens(rates.of("sighting", t, rates.hidden(), state)) ? state : "0";
            }
            return history + "0".repeat(4 - history.length());
        });
    }
}
