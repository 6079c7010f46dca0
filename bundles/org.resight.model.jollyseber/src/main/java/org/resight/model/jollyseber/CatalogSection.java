package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.resight.api.RandomStreams;
import org.resight.api.data.Sex;
import org.resight.api.document.Block;
import org.resight.api.document.Section;
import org.resight.api.document.Table;
import org.resight.api.model.Draws;
import org.resight.api.model.Fit;
import org.resight.model.jollyseber.Catalog.Member;

/** What is known of the catalogued animals, and on request what the fit says of each. */
final class CatalogSection {
    private static final int MOST_DRAWS = 1000;

    private CatalogSection() {}

    static Section of(JollySeberPosterior posterior, Fit fit) {
        List<Block> blocks = new ArrayList<>();
        Table known = known(posterior.model.catalog);
        if (known.rows().stream().skip(1).anyMatch(row -> ((Number) row.get(1)).longValue() > 0)) {
            blocks.add(known);
        }
        if (posterior.model.options.get(ModelOptions.LIST_ANIMALS)) {
            blocks.add(animals(posterior, fit));
        }
        return new Section("The catalogue", blocks);
    }

    private static Table known(Catalog catalog) {
        Map<String, Predicate<Member>> facts = new LinkedHashMap<>();
        facts.put("All catalogued", member -> true);
        facts.put("Age known", member -> member.animal().states().ageZero() != null);
        facts.put("Sex known", member -> member.animal().sex() != Sex.UNKNOWN);
        facts.put("Known female", member -> member.animal().sex() == Sex.FEMALE);
        facts.put("Known male", member -> member.animal().sex() == Sex.MALE);
        facts.put("Known dead by the last occasion", catalog::isFoundDead);
        if (catalog.members.stream().anyMatch(member -> member.animal().lostOnCapture())) {
            facts.put("Lost on capture", member -> member.animal().lostOnCapture());
        }
        List<List<Object>> rows = new ArrayList<>();
        facts.forEach((fact, holds) -> {
            long count = catalog.members.stream().filter(holds).count();
            rows.add(List.of(fact, count, 100.0 * count / catalog.members.size()));
        });
        List<Table.Column> columns = List.of(
                Table.Column.text("fact", "Animals"),
                new Table.Column("animals", "Number", 0),
                new Table.Column("percent", "Share (%)", 1));
        return Table.of(
                "known_facts", "The shares of catalogued animals whose age, sex or fate is known.", columns, rows);
    }

    private static Table animals(JollySeberPosterior posterior, Fit fit) {
        Catalog catalog = posterior.model.catalog;
        int[][] entries = new int[catalog.members.size()][catalog.last + 1];
        int[][] lasts = new int[entries.length][catalog.last + 1];
        int[] females = new int[entries.length];
        LifeDraws.Listener tally = (kind, place, life, entry, last) -> {
            int member = kind.members().get(place);
            entries[member][entry]++;
            lasts[member][last]++;
            females[member] += life.sex() == Profiles.FEMALE ? 1 : 0;
        };
        LifeDraws lives = new LifeDraws(posterior.model, posterior.structure, posterior.density());
        Draws positions = fit.sample().positions();
        int draws = Math.min(MOST_DRAWS, positions.size());
        RandomGenerator random = RandomStreams.of(fit.seed(), "animals", 0);
        for (int draw = 0; draw < draws; draw++) {
            lives.set(positions.row((int) ((long) draw * positions.size() / draws)));
            lives.drawCatalogued(posterior.structure.catalogued, random, tally);
        }
        List<List<Object>> rows = new ArrayList<>();
        for (int member = 0; member < entries.length; member++) {
            List<Object> row =
                    new ArrayList<>(List.of(catalog.members.get(member).animal().id()));
            for (int[] counts : List.of(entries[member], lasts[member])) {
                DoubleStream.of(0.5, 0.025, 0.975)
                        .forEach(share -> row.add(catalog.label(quantile(counts, share * draws))));
            }
            row.add((double) lasts[member][catalog.last] / draws);
            row.add(catalog.sexed ? (double) females[member] / draws : Double.NaN);
            rows.add(row);
        }
        List<Table.Column> columns = List.of(
                Table.Column.text("id", "Animal"),
                Table.Column.text("entry_q50", "Entry"),
                Table.Column.text("entry_q2.5", "2.5%"),
                Table.Column.text("entry_q97.5", "97.5%"),
                Table.Column.text("last_alive_q50", "Last alive"),
                Table.Column.text("last_alive_q2.5", "2.5%"),
                Table.Column.text("last_alive_q97.5", "97.5%"),
                new Table.Column("probability_alive", "Alive at the end", 3),
                new Table.Column("probability_female", "Female", 3));
        String caption =
                "Each animal's entry and its last year alive, which is its death year unless it is the study's last.";
        return Table.of("animals", caption, columns, rows).asConfidential();
    }

    private static int quantile(int[] counts, double rank) {
        int occasion = 0;
        for (int reached = counts[0]; reached < rank; reached += counts[occasion]) {
            occasion++;
        }
        return occasion;
    }
}
