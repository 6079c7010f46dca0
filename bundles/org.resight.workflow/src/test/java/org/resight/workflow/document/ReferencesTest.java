package org.resight.workflow.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.resight.api.document.Paragraph;

class ReferencesTest {
    @Test
    void aWorkThatTwoPluginsCiteIsListedOnceUnderOneNumber() {
        References references =
                new References(List.of("Paper A (2025), 15:1.", "", "Paper B (2017).\nPaper A (2025). 15: 1"));
        assertThat(references.mark("Paper B (2017).\nPaper A (2025). 15: 1")).isEqualTo(" [2, 1]");
        assertThat(references.mark("")).isEmpty();
        assertThat(references.section().blocks())
                .containsExactly(new Paragraph("[1] Paper A (2025), 15:1."), new Paragraph("[2] Paper B (2017)."));
    }
}
