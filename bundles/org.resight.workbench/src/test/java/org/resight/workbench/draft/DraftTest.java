package org.resight.workbench.draft;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.api.BadInputException;
import org.resight.api.plugin.Option;

class DraftTest {
    @Test
    void aWindowsFileKeepsItsLineEndsAndItsAccents(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.yaml"), "# café\r\ntitle: a\r\n", ISO_8859_1);
        Draft draft = Draft.read(file);
        draft.edit(Entry.TOP.with(draft.text(), "title", "b"), "title");
        draft.save();

        assertThat(Files.readString(file)).isEqualTo("# café\r\ntitle: b\r\n");
        assertThat(draft.isDirty()).isFalse();
    }

    @Test
    void undoGoesBackOneFieldAtATimeToTheSavedText(@TempDir Path folder) throws IOException {
        Draft draft = Draft.read(Files.writeString(folder.resolve("a.yaml"), "0"));
        draft.edit("1", "title");
        draft.edit("2", "seed");
        draft.undo();
        assertThat(draft.text()).isEqualTo("1");
        draft.undo();
        assertThat(draft.isDirty()).isFalse();
        draft.redo();
        assertThat(draft.text()).isEqualTo("1");
    }

    @Test
    void anotherProgramsChangeIsNoticed(@TempDir Path folder) throws IOException {
        Draft draft = Draft.read(Files.writeString(folder.resolve("a.yaml"), "0"));
        draft.edit("mine", "title");
        assertThat(draft.changedOnDisk()).isEmpty();
        Files.writeString(draft.file(), "theirs");
        assertThat(draft.changedOnDisk()).contains("theirs");
    }

    @Test
    void aSaveThatFailsKeepsTheEdit(@TempDir Path folder) {
        Draft draft = Draft.unsaved(folder.resolve("gone/a.yaml"), "title: a\n");

        assertThatThrownBy(draft::save)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no such file or folder");
        assertThat(draft.isDirty()).isTrue();
    }

    @Test
    void aFieldGivesBackTheListOrTableThatItShows() {
        Map<Option<?>, Object> values = Map.of(
                Option.texts("ids", ""), List.of("007", "a, b", "null"),
                Option.textMap("priors", ""), Map.of("kappa", "beta(1, 9)"),
                Option.tree("rows", ""), List.of(Map.of("name", "survival", "to", List.of("a", "b"))),
                Option.tree("states", ""), List.of("a", "b"));

        values.forEach((option, value) ->
                assertThat(FieldText.parse(option, FieldText.of(option, value))).isEqualTo(value));
    }
}
