package org.resight.tests.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.resight.api.Sha256;
import org.resight.api.data.Animal;
import org.resight.api.data.Births;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.CatalogEntry;
import org.resight.api.data.Covariate;
import org.resight.api.data.Dataset;
import org.resight.api.data.Encounter;
import org.resight.api.data.KnownStates;
import org.resight.api.data.Occasion;
import org.resight.api.data.Sex;
import org.resight.api.document.Paragraph;
import org.resight.api.document.Section;
import org.resight.api.document.Table;
import org.resight.api.model.Draws;
import org.resight.api.record.DamagedRecordException;
import org.resight.workflow.data.DatasetJson;
import org.resight.workflow.record.DrawsBytes;
import org.resight.workflow.record.Json;
import org.resight.workflow.record.Payloads;
import org.resight.workflow.record.StoredResults;

class StoredFormsTest {
    @Property(seed = "2", tries = 200)
    void aDatasetComesBackWhole(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        List<String> events = List.of("0", "1", ".", "A", "J2+ J0", "\"");
        Supplier<Integer> year = () -> random.nextBoolean() ? null : Integer.valueOf(random.nextInt(1900, 2100));
        Supplier<Map<String, Covariate>> covariates =
                () -> Map.of("mass", new Covariate.Numeric(random.nextGaussian()), "site\n", new Covariate.Level("12"));
        List<Occasion> occasions = IntStream.range(0, 3)
                .mapToObj(t -> new Occasion("t" + t, t + random.nextDouble(), random.nextBoolean(), covariates.get()))
                .toList();
        List<Animal> animals = IntStream.range(0, random.nextInt(4))
                .mapToObj(i -> new Animal(
                        "鯨" + i,
                        new CaptureHistory(random.ints(3, 0, events.size())
                                .mapToObj(events::get)
                                .toList()),
                        Sex.values()[random.nextInt(3)],
                        random.nextBoolean(),
                        covariates.get(),
                        new CatalogEntry(year.get(), year.get(), year.get(), year.get(), year.get()),
                        new KnownStates(year.get(), year.get(), year.get(), year.get(), year.get(), year.get()),
                        List.of(new Encounter(LocalDate.ofEpochDay(random.nextInt(20_000)), 2000, "J0")),
                        0))
                .toList();
        Dataset data = new Dataset(
                occasions,
                animals,
                List.of(new Births(2000, 5, 1)),
                random.nextBoolean(),
                year.get() == null ? null : random.nextBoolean(),
                "1");
        assertThat(DatasetJson.decode(new ByteArrayInputStream(DatasetJson.encode(data))))
                .isEqualTo(data);
        assertThat(DatasetJson.hash(data.withAnimals(
                        animals.stream().map(animal -> animal.withRow(9)).toList())))
                .isEqualTo(Sha256.of(DatasetJson.encode(data)));
    }

    @Test
    void drawsComeBackBitForBit() {
        double[][] columns = {
            {1, -32768, 32767, 0},
            {1, 2, 3, 32768},
            {0, -0.0, 1, 2},
            {Double.NaN, Double.MIN_VALUE, Math.PI, Double.NEGATIVE_INFINITY}
        };
        List<String> names = List.of("small", "large", "zeros", "φ[2024]");
        byte[] bytes = DrawsBytes.encode(new Draws(names, 2, 2, columns));
        Draws back = DrawsBytes.decode(bytes);
        assertThat(names.stream().map(back::column).map(Arrays::toString))
                .containsExactlyElementsOf(
                        Arrays.stream(columns).map(Arrays::toString).toList());
        for (int length = 0; length < bytes.length; length++) {
            byte[] cut = Arrays.copyOf(bytes, length);
            assertThatThrownBy(() -> DrawsBytes.decode(cut)).isInstanceOf(DamagedRecordException.class);
        }
    }

    @Test
    void aCellThatIsNoNumberStaysApartFromTheTextNaN() {
        List<Section> sections = List.of(Section.of(
                "A",
                new Paragraph("text"),
                Table.of(
                        "t",
                        "T",
                        List.of(Table.Column.text("a", "A")),
                        List.of(List.of(Double.NaN), List.of("NaN"), List.of(3), List.of(0.5)))));
        String json = Json.write(StoredResults.of(List.of(), List.of(), sections, List.of()));
        assertThat(StoredResults.unpacked(
                        Json.read(json, StoredResults.class, "it").sections()))
                .isEqualTo(sections);
    }

    @Test
    void storedTextCannotNameAClass() {
        assertThatThrownBy(() -> Json.read(
                        "{\"title\":\"\",\"blocks\":[{\"block\":\"java.lang.ProcessBuilder\"}]}", Section.class, "it"))
                .isInstanceOf(DamagedRecordException.class);
        assertThatThrownBy(() -> Json.read("{}", Payloads.RunFinished.class, "it"))
                .isInstanceOf(DamagedRecordException.class);
    }
}
