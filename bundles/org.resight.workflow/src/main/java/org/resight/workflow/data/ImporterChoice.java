package org.resight.workflow.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.data.Importer;
import org.resight.api.plugin.Options;
import org.resight.workflow.assessment.Input;
import org.resight.workflow.plugin.Configured;
import org.resight.workflow.plugin.Kind;
import org.resight.workflow.plugin.PluginFaultException;
import org.resight.workflow.plugin.Plugins;

/** Finds the importer that suits a file best. */
final class ImporterChoice {
    private static final List<String> RESERVED = List.of("file", "format");

    private final Plugins plugins;
    private final Input input;
    private final List<BadInputException> refusals = new ArrayList<>();

    private ImporterChoice(Plugins plugins, Input input) {
        this.plugins = plugins;
        this.input = input;
    }

    /** The importer that the user named, or else the best of those that are supplements, or of those that are not. */
    static Configured<Importer> of(Plugins plugins, Input input, boolean supplement, Findings findings) {
        Importer importer = new ImporterChoice(plugins, input).choose(supplement, findings);
        return Configured.of(
                importer, "data." + importer.key(), input.importer().options(), RESERVED);
    }

    private Importer choose(boolean supplement, Findings findings) {
        List<Importer> candidates = plugins.all(Kind.IMPORTER).stream()
                .filter(importer -> input.key().isEmpty()
                        ? importer.isSupplement() == supplement
                        : importer.key().equals(input.key()))
                .toList();
        List<String> ids = candidates.stream().map(Importer::id).toList();
        String format = input.importer().type();
        if (!format.isEmpty()) {
            return plugins.find(Kind.IMPORTER, format)
                    .filter(candidates::contains)
                    .orElseThrow(() -> new BadInputException(Words.unknown("format", format, ids))
                            .in(input.key().isEmpty() ? "--format" : "data." + input.key() + ".format"));
        }
        if (candidates.size() == 1 && !input.key().isEmpty()) {
            return candidates.get(0);
        }
        NavigableMap<Importer.Match, List<Importer>> byMatch = new TreeMap<>();
        for (boolean tables : List.of(false, true)) {
            if (!byMatch.containsKey(Importer.Match.CERTAIN)) {
                candidates.stream()
                        .filter(importer -> PluginFaultException.guard(importer, importer::readsTables) == tables)
                        .forEach(importer -> byMatch.computeIfAbsent(
                                        match(importer, findings), match -> new ArrayList<>())
                                .add(importer));
            }
        }
        byMatch.remove(Importer.Match.NO);
        if (byMatch.isEmpty()) {
            // The longest refusal comes from the importer that got furthest into the file.
            throw refusals.isEmpty()
                    ? new BadInputException(input.source().name() + ": is in none of the formats that can be read: "
                            + String.join(", ", ids) + ". Name one with 'format' to learn why it does not fit.")
                    : Collections.max(
                                    refusals,
                                    Comparator.comparingInt(refusal ->
                                            String.valueOf(refusal.getMessage()).length()))
                            .in(input.source().name());
        }
        List<Importer> best = candidates.stream()
                .filter(byMatch.lastEntry().getValue()::contains)
                .toList();
        if (best.size() > 1) {
            findings.add(Finding.note(
                    "format-assumed",
                    input.source().name() + " was read as '" + best.get(0).id() + "', but could also be '"
                            + best.get(1).id() + "'. The option 'format' settles it."));
        }
        return plugins.named(Kind.IMPORTER, best.get(0).id(), "data");
    }

    private Importer.Match match(Importer importer, Findings findings) {
        try {
            Options options = Configured.of(
                            importer,
                            "data." + importer.key(),
                            input.importer().carriedTo(importer).options(),
                            RESERVED)
                    .options();
            return PluginFaultException.guard(importer, () -> importer.recognize(input.source(), options));
        } catch (BadInputException e) {
            refusals.add(e);
            return Importer.Match.NO;
        } catch (PluginFaultException e) {
            findings.add(Finding.warning(
                    "plugin-fault",
                    "The plugin '" + importer.id() + "' failed on "
                            + input.source().name() + ", and was passed over."));
            refusals.add(new BadInputException(String.valueOf(e.getMessage()), e));
            return Importer.Match.NO;
        }
    }
}
