package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.resight.api.BadInputException;
import org.resight.api.Words;
import org.resight.model.jollyseber.Catalog.Member;
import org.resight.model.jollyseber.Lives.Weighted;
import org.resight.model.jollyseber.Strata.Share;
import org.resight.model.jollyseber.kernel.Factors;
import org.resight.model.jollyseber.kernel.Graph;
import org.resight.model.jollyseber.kernel.Product;
import org.resight.model.jollyseber.kernel.Tuples;

/** The likelihood of all animals as one graph, with the lives that each kind of animal may have had. */
final class Structure {
    /** Stands for the mixture of an animal that has only one possible life. */
    static final int NO_MIXTURE = -1;

    /**
     * Animals that are alike in all that matters for drawing and counting their lives.
     *
     * @param provenFrom the first occasion at which they count as proven mothers
     * @param removed they were lost on capture, so their lives end in no death
     * @param members their places in the catalogue; empty for the never-seen
     */
    record Kind(
            List<Life> lives,
            int mixture,
            int stratum,
            int provenFrom,
            boolean removed,
            List<Integer> members,
            List<Share> shares) {
        /** The sum of its members' parts in it. */
        double animals() {
            double animals = 0;
            for (Share share : shares) {
                animals += share.weight();
            }
            return animals;
        }
    }

    /** What becomes of the factors that all of an animal's lives have. */
    enum Common {
        /** They are pooled over the animals, which is fastest. */
        SHARED,
        /** They stay, so that each kind of animal has its whole likelihood as a mixture. */
        APART
    }

    final Graph graph;
    final int terms;
    final List<TermSource> sources;
    final List<Kind> catalogued = new ArrayList<>();

    /** One for each stratum. */
    final List<Kind> unseen = new ArrayList<>();

    /** The catalogued animals of each stratum. */
    final double[] sizes;

    /** {@code knots} of each interpolated measurement stand for an animal's own value. */
    Structure(Specification model, Common common, int knots) {
        Catalog catalog = model.catalog;
        Lives lives = new Lives(model);
        graph = lives.graph;
        sizes = new double[model.strata.size()];
        Tuples kinds = new Tuples();
        List<Member> impossible = new ArrayList<>();
        for (int i = 0; i < catalog.members.size(); i++) {
            Member member = catalog.members.get(i);
            for (Share share : model.strata.sharesOf(i, knots)) {
                List<Weighted> possible = lives.of(i, share.stratum());
                if (possible.isEmpty()) {
                    impossible.add(member);
                    break;
                }
                Kind kind = new Kind(
                        livesOf(possible),
                        common == Common.APART
                                ? mixture(graph, possible, new Factors())
                                : multiply(graph, possible, share.weight(), model.rates.hasIndividualEffect()),
                        share.stratum(),
                        catalog.provenFrom(member),
                        member.animal().lostOnCapture(),
                        new ArrayList<>(),
                        new ArrayList<>());
                int index = kinds.indexOf(key(kind));
                if (index == catalogued.size()) {
                    catalogued.add(kind);
                }
                catalogued.get(index).members().add(i);
                catalogued.get(index).shares().add(share);
                sizes[share.stratum()] += share.weight();
            }
        }
        if (!impossible.isEmpty()) {
            throw refusal(model, lives, impossible);
        }
        for (int stratum = 0; stratum < model.strata.size(); stratum++) {
            List<Weighted> possible = lives.ofUnseen(stratum);
            unseen.add(new Kind(
                    livesOf(possible),
                    mixture(graph, possible, new Factors()),
                    stratum,
                    catalog.last + 1,
                    false,
                    List.of(),
                    List.of()));
        }
        sources = lives.terms.sources();
        terms = lives.terms.index.size();
    }

    private static List<Life> livesOf(List<Weighted> possible) {
        List<Life> lives = new ArrayList<>(possible.size());
        for (Weighted weighted : possible) {
            lives.add(weighted.life());
        }
        return lives;
    }

    private static int[] key(Kind kind) {
        int[] key = {kind.mixture(), kind.stratum(), kind.provenFrom(), kind.removed() ? 1 : 0};
        int at = key.length;
        key = Arrays.copyOf(key, at + 5 * kind.lives().size());
        for (Life life : kind.lives()) {
            System.arraycopy(
                    new int[] {life.integral(), life.profile(), life.entry(), life.first(), life.last()},
                    0,
                    key,
                    at,
                    5);
            at += 5;
        }
        return key;
    }

    /** Multiplies the graph by one animal, raised to its weight. The factors that all its lives have are taken out of their sum. */
    private static int multiply(Graph graph, List<Weighted> lives, double weight, boolean hasEffect) {
        if (lives.size() == 1) {
            graph.multiplyByTerms(lives.get(0).factors(), weight);
            if (hasEffect) {
                graph.multiplyByIntegral(lives.get(0).life().integral(), weight);
            } else {
                graph.multiplyBySides(lives.get(0).life().integral(), weight);
            }
            return NO_MIXTURE;
        }
        Factors common = lives.get(0).factors();
        for (Weighted life : lives.subList(1, lives.size())) {
            common = common.commonWith(life.factors());
        }
        graph.multiplyByTerms(common, weight);
        int mixture = mixture(graph, lives, common);
        graph.multiplyByMixture(mixture, weight);
        return mixture;
    }

    private static int mixture(Graph graph, List<Weighted> lives, Factors common) {
        int[] integrals = new int[lives.size()];
        List<Product> products = new ArrayList<>(lives.size());
        for (Weighted weighted : lives) {
            integrals[products.size()] = weighted.life().integral();
            products.add(weighted.factors().without(common));
        }
        return graph.mixture(integrals, products);
    }

    private static BadInputException refusal(Specification model, Lives lives, List<Member> impossible) {
        Catalog catalog = model.catalog;
        Member member = impossible.get(0);
        int earliest = member.window().earliestEntry();
        int latest = member.window().firstAlive();
        String years = earliest == latest
                ? "in " + catalog.label(latest)
                : "between " + catalog.label(earliest) + " and " + catalog.label(latest);
        int firstOpen = IntStream.rangeClosed(earliest, latest)
                .filter(lives::canEnter)
                .findFirst()
                .orElse(-1);
        String why;
        if (model.isBirthIntegrated() && firstOpen < 0) {
            why = " must have entered " + years + ", when no births could enter. Correct the births or its birth year,"
                    + " or use the model jolly-seber.";
        } else if (model.hidesLastEntrants()
                && firstOpen == catalog.last
                && member.animal().history().isSeen(latest)) {
            why = " must have entered in the last year, " + catalog.label(latest) + ", and was seen in it, but the"
                    + " model takes that year's young to have no marks yet. Drop them, or set data.delayed_marking"
                    + " to false.";
        } else {
            why = " has a history that the values under model.fixed make impossible.";
        }
        List<String> others =
                impossible.stream().skip(1).map(other -> other.animal().id()).toList();
        return new BadInputException(member.animal().name()
                + why
                + (others.isEmpty() ? "" : " Also impossible: " + Words.some(others, 10) + "."));
    }
}
