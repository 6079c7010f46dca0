package org.resight.importer.mark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.data.Animal;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.Covariate;
import org.resight.api.data.Dataset;
import org.resight.api.data.Deaths;
import org.resight.api.data.Exporter;
import org.resight.api.data.Occasion;
import org.resight.api.data.Sessions;
import org.resight.api.data.Sex;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Options;
import org.resight.formats.animals.AnimalColumns;
import org.resight.formats.animals.Events;
import org.resight.formats.animals.Groups;
import org.resight.formats.animals.Pairs;
import org.resight.formats.table.Cells;

/** Writes a Program MARK input file, with a row for each animal and a comment that says what the columns are. */
@Component
public final class MarkExporter implements Exporter {
    private static final int MOST_LEVELS = 20;
    private static final int MOST_GROUPS = 200;
    private static final Pattern UNSAFE = Pattern.compile("\\*/|/\\*|[\\p{Cntrl}\"]");

    @Override
    public Descriptor descriptor() {
        return new Descriptor("mark", "1.1.0", "Program MARK's .inp format. Sex and factors become groups.", "");
    }

    @Override
    public String key() {
        return "histories";
    }

    @Override
    public String extension() {
        return "inp";
    }

    @Override
    public void write(Dataset data, Options options, OutputStream out, Findings findings) throws IOException {
        Dataset zeroed = data.withUnseenCode(CaptureHistory.UNSEEN);
        Deaths deaths = Deaths.of(data);
        data.animals().forEach(animal -> history(animal, zeroed, deaths));
        Map<String, Boolean> numeric = new TreeMap<>();
        data.animals()
                .forEach(animal -> animal.ownCovariates()
                        .forEach((name, value) ->
                                numeric.merge(name, value instanceof Covariate.Numeric, Boolean::logicalAnd)));
        List<String> covariates = numeric.keySet().stream()
                .filter(name -> numeric.getOrDefault(name, false))
                .toList();
        List<String> factors = numeric.keySet().stream()
                .filter(name -> !covariates.contains(name))
                .toList();
        Function<Animal, String> groupOf = grouping(data.animals(), factors, findings);
        List<String> groups = data.animals().stream()
                .map(groupOf)
                .distinct()
                .sorted(Comparator.comparingInt(String::length).thenComparing(name -> name))
                .toList();
        if (groups.size() > MOST_GROUPS) {
            throw new BadInputException("sex and the factors " + Words.some(factors, 10) + " make " + groups.size()
                    + " groups, but a MARK file is written with at most " + MOST_GROUPS + ". Write CSV instead.");
        }
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        text.write(remarks(data, groups, covariates));
        for (Animal animal : data.animals()) {
            StringJoiner row = new StringJoiner(" ", data.identified() ? "/* " + safe(animal.id()) + " */ " : "", ";\n")
                    .add(history(animal, zeroed, deaths));
            String own = groupOf.apply(animal);
            groups.forEach(group -> row.add(!group.equals(own) ? "0" : animal.lostOnCapture() ? "-1" : "1"));
            covariates.forEach(name -> row.add(animal.covariates()
                    .getOrDefault(name, new Covariate.Level("."))
                    .text()));
            text.write(row.toString());
        }
        text.flush();
        reportOmissions(data, covariates, findings);
    }

    private static String history(Animal animal, Dataset data, Deaths deaths) {
        List<String> events = Events.written(animal, data);
        for (int t = 0; t < events.size(); t++) {
            if (Events.split(events.get(t)).size() != 1) {
                throw new BadInputException(animal.name() + " has the event " + Cells.quoted(events.get(t)) + " in "
                        + data.labels().get(t)
                        + ", but a MARK file has one digit or letter for an event. Write CSV instead.");
            }
        }
        return String.join("", deaths.areRecorded() ? Pairs.written(events, deaths.interval(animal)) : events);
    }

    /** A group for each combination of sex and the levels of the factors. */
    private static Function<Animal, String> grouping(List<Animal> animals, List<String> factors, Findings findings) {
        List<Function<Animal, String>> parts = new ArrayList<>();
        for (String name : factors) {
            Function<Animal, String> level = animal -> animal.covariates()
                    .getOrDefault(name, new Covariate.Level("NA"))
                    .text();
            if (name.equals(AnimalColumns.GROUP)
                    || animals.stream().map(level).distinct().count() <= MOST_LEVELS) {
                parts.add(level);
            } else {
                findings.add(Finding.warning(
                        "export-incomplete",
                        "The factor '" + name + "' has too many levels to make groups of, and is not in this file."));
            }
        }
        boolean groupsTellSex = parts.size() == 1
                && animals.stream()
                        .allMatch(animal -> Groups.member(
                                                animal.withSex(Sex.UNKNOWN),
                                                parts.get(0).apply(animal))
                                        .sex()
                                == animal.sex());
        if (!groupsTellSex && animals.stream().anyMatch(animal -> animal.sex() != Sex.UNKNOWN)) {
            parts.add(0, animal -> animal.sex().name().toLowerCase(Locale.ROOT));
        }
        if (parts.size() > 1) {
            findings.add(Finding.note(
                    "export-groups",
                    "Each combination of sex and factors is one group, named in the file's first comment."));
        }
        return animal -> parts.stream().map(part -> part.apply(animal)).collect(Collectors.joining("_"));
    }

    private static String remarks(Dataset data, List<String> groups, List<String> covariates) {
        List<Occasion> occasions = data.occasions();
        StringBuilder text = new StringBuilder("/* occasions=" + occasions.size() + " groups=" + groups.size());
        if (!covariates.isEmpty()) {
            text.append(" covariates=")
                    .append(covariates.stream()
                            .map(AnimalColumns::covariateName)
                            .collect(Collectors.joining(",")));
        }
        double start = occasions.get(0).time();
        if (start > 1 && start <= 9999 && start == Math.rint(start)) {
            text.append(" first_year=").append(Cells.text(start));
        }
        List<String> intervals = new ArrayList<>(
                Sessions.of(data).intervals().stream().map(Cells::text).toList());
        if (Deaths.of(data).areRecorded()) {
            intervals.add(Cells.text(Deaths.of(data).lastLength()));
        }
        if (intervals.stream().anyMatch(interval -> !interval.equals("1"))) {
            text.append(" intervals=").append(String.join(",", intervals));
        }
        text.append(" */\n");
        for (int g = 0; g < groups.size(); g++) {
            text.append(groups.get(g).isEmpty() ? "" : "/* Group " + (g + 1) + "=\"" + safe(groups.get(g)) + "\" */\n");
        }
        return text.toString();
    }

    /** A user's text that cannot end the comment it stands in. */
    private static String safe(String text) {
        return UNSAFE.matcher(text).replaceAll("_");
    }

    private static void reportOmissions(Dataset data, List<String> covariates, Findings findings) {
        List<String> omitted = new ArrayList<>();
        if (data.animals().stream().anyMatch(animal -> !animal.states().isEmpty())) {
            omitted.add("years of birth and death, and other known states");
        }
        if (data.occasions().stream()
                .anyMatch(occasion -> !occasion.ownCovariates().isEmpty())) {
            omitted.add("covariates of occasions");
        }
        if (data.animals().stream().anyMatch(animal -> !animal.encounters().isEmpty())) {
            omitted.add("dates and labels of single sightings");
        }
        if (!data.unseenCode().equals(CaptureHistory.UNSEEN)) {
            omitted.add("a code for 'not seen' other than 0");
        }
        if (!omitted.isEmpty()) {
            findings.add(Finding.warning(
                    "export-incomplete", "A MARK file has no place for " + String.join("; ", omitted) + "."));
        }
        if (data.animals().stream()
                .anyMatch(animal -> !animal.covariates().keySet().containsAll(covariates))) {
            findings.add(Finding.warning(
                    "export-missing-values",
                    "Missing covariates are written as dots. MARK itself needs a number for each."));
        }
    }
}
