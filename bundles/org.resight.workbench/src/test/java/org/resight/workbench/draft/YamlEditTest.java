package org.resight.workbench.draft;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.resight.workflow.assessment.Tree;

class YamlEditTest {
    private static final String FILE = """
            # about 🐋 whales
            title: "No. #1"  # working title
            data:
              histories: a.csv # from Amy

            filters:
              # first cut
              - through: 2021 # last full year
              - drop:
                  ids: [a, b] # doubles
              - catalog
            model:
              # the usual
              type: jolly-seber
              # Unseen animals.
              #augment: 300
              survival: ~ 1
              priors: {kappa: 'beta(1, 9)'} # vague
              note: |
                # no comment
            sampler: {seed: 1} # fixed
            # the end
            """;
    private static final List<String> COMMENTS = List.of(
            "# about 🐋 whales",
            "# working title",
            "# from Amy",
            "# first cut",
            "# last full year",
            "# doubles",
            "# the usual",
            "# Unseen animals.",
            "#augment: 300",
            "# vague",
            "# fixed",
            "# the end");

    @Test
    void aChangedValueLeavesEveryOtherCharacter() {
        assertThat(Entry.section("model").with(FILE, "survival", "~ age")).isEqualTo(FILE.replace("~ 1", "~ age"));
        assertThat(Entry.input("histories").with(FILE, "file", "b.csv")).isEqualTo(FILE.replace("a.csv", "b.csv"));
        assertThat(Entry.section("sampler").with(FILE, "draws", "9"))
                .isEqualTo(FILE.replace("seed: 1", "seed: 1, draws: 9"));
    }

    @Test
    void aNewOptionGoesBelowTheCommentThatShowsItsDefault() {
        assertThat(Entry.section("model").with(FILE, "augment", "50"))
                .isEqualTo(FILE.replace("#augment: 300\n", "#augment: 300\n  augment: 50\n"));
    }

    @Test
    void aRemovedItemLeavesItsCommentAndTheOtherItems() {
        String changed = Entry.TOP.changed(
                FILE, tree -> tree.put("filters", Tree.list(tree.get("filters")).subList(1, 3)));

        assertThat(changed).isEqualTo(FILE.replace("- through: 2021 # last", "# last"));
    }

    @Test
    void aShortFormGrowsWhenItNeedsAnOption() {
        assertThat(Entry.input("histories").with(FILE, "sheet", "2"))
                .contains("  histories:\n    file: a.csv\n    sheet: 2 # from Amy\n");
    }

    @Test
    void changingAnAnchoredValueDoesNotChangeItsAlias() {
        String changed = Entry.section("model")
                .with("# mine\nmodel:\n  survival: &f ~ 1\n  sighting: *f\n", "survival", "~ age");

        assertThat(changed).startsWith("# mine\n");
        assertThat(YamlEdit.read(changed)).isEqualTo(Map.of("model", Map.of("survival", "~ age", "sighting", "~ 1")));
    }

    @Property(tries = 100, seed = "1")
    void anyEditsGiveTheWantedValuesAndKeepEveryCommentOnce(@ForAll long seed) {
        Random random = new Random(seed);
        String text = FILE;
        for (int edit = 0; edit < 5; edit++) {
            Map<String, Object> wanted = Tree.map(mutated(YamlEdit.read(text), random), "");
            text = YamlEdit.rewrite(text, wanted);

            assertThat(YamlEdit.read(text)).isEqualTo(wanted);
            for (String comment : COMMENTS) {
                assertThat(text).containsOnlyOnce(comment);
            }
        }
    }

    private static Object mutated(Object node, Random random) {
        List<Object> values = List.of(
                "x: y",
                "a #b",
                "null",
                "~ 1",
                "two\nlines",
                "é🐋",
                List.of("1", "2"),
                List.of(),
                Map.of("k", Map.of("j", "v")),
                List.of(Map.of("k", "v")));
        Object fresh = values.get(random.nextInt(values.size()));
        int kind = random.nextInt(6);
        if (node instanceof Map<?, ?> && !node.equals(Map.of())) {
            Map<String, Object> map = Tree.map(node, "");
            String key = List.copyOf(map.keySet()).get(random.nextInt(map.size()));
            switch (kind) {
                case 0 -> map.remove(key);
                case 1 -> map.put("new" + random.nextInt(3), fresh);
                case 2 -> map.put(key, fresh);
                default -> map.put(key, mutated(map.get(key), random));
            }
            return map;
        }
        if (node instanceof List<?> items && !items.isEmpty()) {
            List<Object> list = new ArrayList<>(items);
            int index = random.nextInt(list.size());
            switch (kind) {
                case 0 -> list.remove(index);
                case 1 -> list.add(fresh);
                case 2 -> Collections.swap(list, 0, index);
                default -> list.set(index, mutated(list.get(index), random));
            }
            return list;
        }
        return node instanceof Map ? Map.of("k", fresh) : fresh;
    }
}
