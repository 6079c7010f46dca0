package org.resight.importer.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.resight.api.Findings;
import org.resight.api.data.Animal;
import org.resight.api.data.Births;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.CatalogEntry;
import org.resight.api.data.Covariate;
import org.resight.api.data.Dataset;
import org.resight.api.data.Exporter;
import org.resight.api.data.KnownStates;
import org.resight.api.data.Occasion;
import org.resight.api.data.Sex;
import org.resight.api.data.Source;
import org.resight.api.plugin.Options;

class RoundTripTest {
    private static final List<String> IDS =
            List.of("A", "007", "=1+1", "-x", "'q", "a,b", "say \"x\"", "\u00c5 1", "two\nlines", "a;b", "#");

    private static <T> T pick(Random random, List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private static Integer year(Random random, int first) {
        return random.nextBoolean() ? null : (Integer) (first + random.nextInt(9) - 4);
    }

    private static String written(Exporter exporter, Dataset data) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        exporter.write(data, Options.of(exporter, Map.of()), out, Findings.IGNORED);
        return out.toString(UTF_8);
    }

    /** Its first animal is unseen at the first occasion, and seen at all others that were sampled. */
    private static List<Animal> animals(Random random, List<Occasion> occasions, List<String> events) {
        return IntStream.range(0, 1 + random.nextInt(12))
                .mapToObj(i -> Animal.of(
                                "#" + (i + 1),
                                new CaptureHistory(IntStream.range(0, occasions.size())
                                        .mapToObj(t -> !occasions.get(t).sampled()
                                                ? "."
                                                : i > 0 ? pick(random, events) : t == 0 ? "0" : "1")
                                        .toList()))
                        .withSex(pick(random, List.of(Sex.values())))
                        .withLostOnCapture(random.nextInt(5) == 0))
                .toList();
    }

    @Property(tries = 300, seed = "1")
    void whatTheExportersWriteReadsBackTheSame(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int first = pick(random, List.of(1, 1990));
        boolean worded = random.nextInt(4) == 0;
        List<Occasion> occasions = IntStream.range(0, 2 + random.nextInt(6))
                .mapToObj(t -> new Occasion(
                        worded ? "visit " + (char) ('z' - t) : "" + (first + t),
                        first + t + pick(random, List.of(0.0, 0.25)),
                        t < 2 || random.nextInt(5) > 0,
                        random.nextBoolean()
                                ? Map.of()
                                : Map.of("effort", new Covariate.Numeric(random.nextGaussian()))))
                .toList();
        boolean identified = random.nextBoolean();
        List<Animal> animals = animals(random, occasions, List.of("0", "0", "1", "12", "J2+ J0", ".")).stream()
                .map(animal -> animal.withId(
                                identified ? pick(random, IDS) + animal.id().substring(1) : animal.id())
                        .withCovariates(
                                random.nextBoolean()
                                        ? Map.of()
                                        : Map.of(
                                                "mass",
                                                new Covariate.Numeric(random.nextGaussian() * 1e3),
                                                "site",
                                                new Covariate.Level(pick(random, IDS) + "x")))
                        .withCatalog(new CatalogEntry(
                                year(random, first),
                                year(random, first),
                                year(random, first),
                                year(random, first),
                                year(random, first))))
                .map(animal -> random.nextInt(9) > 0
                        ? animal
                        : animal.withStates(
                                new KnownStates(null, year(random, first), null, year(random, first), first, null)))
                .toList();
        Dataset data = Dataset.of(occasions, animals)
                .withIdentified(identified)
                .withBirths(List.of(new Births(first, 5, random.nextInt(6))));

        Reading reading = new Reading();
        Dataset read = reading.text(written(new WideExporter(), data));
        if (new YearsExporter().appliesTo(data)) {
            read = reading.supplement(new YearsImporter(), read, written(new YearsExporter(), data));
        }
        read = reading.supplement(new BirthsImporter(), read, written(new BirthsExporter(), data));
        assertThat(Reading.withoutRows(read)).isEqualTo(data);
    }

    @Property(tries = 100, seed = "1")
    void everyLayoutInEveryContainerReadsBackTheSame(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<Occasion> occasions = Occasion.years(1, 3 + random.nextInt(20));
        Dataset data = Dataset.of(occasions, animals(random, occasions, List.of("0", "0", "1", "2", "B")))
                .withIdentified(false);
        List<String> wide = Stream.concat(
                        occasions.stream().map(occasion -> "t" + occasion.label()), Stream.of("freq", "sex"))
                .toList();
        List<String> headed = Stream.concat(occasions.stream().map(occasion -> "H:"), Stream.of("S:", "$COV:sex"))
                .toList();
        for (List<String> header :
                List.of(wide, headed, List.of("ch", "freq", "sex"), List.of("H:", "S:", "$COV:sex"))) {
            List<List<String>> rows = new ArrayList<>(List.of(header));
            for (Animal animal : data.animals()) {
                List<String> events = animal.history().events();
                rows.add(Stream.concat(
                                header.size() == 3 ? Stream.of(String.join("", events)) : events.stream(),
                                Stream.of(
                                        animal.lostOnCapture() ? "-1" : "1",
                                        animal.sex().name()))
                        .toList());
            }
            String separator = pick(random, List.of(",", ";", "\t", " "));
            String text = rows.stream()
                    .map(row -> String.join(separator, row))
                    .collect(Collectors.joining(pick(random, List.of("\n", "\r", "\r\n"))));
            assertThat(Reading.withoutRows(new Reading().text(text))).isEqualTo(data);
            assertThat(Reading.withoutRows(new Reading().file(new Source("test.xlsx", workbook(rows)))))
                    .isEqualTo(data);
        }
    }

    private static byte[] workbook(List<List<String>> rows) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("data");
            for (int i = 0; i < rows.size(); i++) {
                for (int j = 0; j < rows.get(i).size(); j++) {
                    String cell = rows.get(i).get(j);
                    if (cell.matches("-?\\d")) {
                        sheet.value(i, j, Integer.valueOf(cell));
                    } else {
                        sheet.value(i, j, cell);
                    }
                }
            }
        }
        return out.toByteArray();
    }

    @Test
    void noWrittenCellIsAFormula() throws IOException {
        Dataset data = Dataset.of(
                Occasion.years(2000, 2),
                List.of(Animal.of("=A1", CaptureHistory.parse("10"))
                        .withCovariates(Map.of("note", new Covariate.Level("@x")))));
        assertThat(written(new WideExporter(), data)).isEqualTo("id,note,2000,2001\n'=A1,'@x,1,0\n");
    }

    @Test
    void numberedEventsAreWrittenWithTheirOwnCodeForNotSeen() throws IOException {
        String text = "2005,2006\n2,1\n1,26\n";
        assertThat(written(new WideExporter(), new Reading().text(text, "unseen", 1)))
                .isEqualTo(text);
    }
}
