package org.resight.importer.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.data.Dataset;
import org.resight.api.data.Importer;
import org.resight.api.data.Source;
import org.resight.api.plugin.Options;

/** Reads a file as the workflow does, with the importer that recognises it best, and keeps the findings. */
final class Reading {
    private static final List<Importer> HISTORIES = List.of(new WideImporter(), new ChImporter(), new HeadedImporter());

    final List<Finding> findings = new ArrayList<>();

    Dataset text(String text, Object... options) {
        return file(new Source("test.csv", text.getBytes(UTF_8)), options);
    }

    Dataset file(Source source, Object... options) {
        Map<String, Object> given = pairs(options);
        Importer best = HISTORIES.get(0);
        Importer.Match bestMatch = Importer.Match.NO;
        for (Importer importer : HISTORIES) {
            Importer.Match match;
            try {
                match = importer.recognize(source, Options.of(importer, given));
            } catch (BadInputException e) {
                match = Importer.Match.NO;
            }
            if (match.compareTo(bestMatch) > 0) {
                best = importer;
                bestMatch = match;
            }
        }
        return best.read(source, Options.of(best, given), Dataset.EMPTY, findings::add);
    }

    Dataset supplement(Importer importer, Dataset soFar, String text, Object... options) {
        return importer.read(
                new Source("more.csv", text.getBytes(UTF_8)),
                Options.of(importer, pairs(options)),
                soFar,
                findings::add);
    }

    List<String> codes() {
        return findings.stream().map(Finding::code).toList();
    }

    static List<String> histories(Dataset data) {
        return data.animals().stream()
                .map(animal -> String.join("", animal.history().events()))
                .toList();
    }

    static Dataset withoutRows(Dataset data) {
        return data.withAnimals(
                data.animals().stream().map(animal -> animal.withRow(0)).toList());
    }

    private static Map<String, Object> pairs(Object... options) {
        Map<String, Object> given = new HashMap<>();
        for (int i = 0; i < options.length; i += 2) {
            given.put((String) options[i], options[i + 1]);
        }
        return given;
    }
}
