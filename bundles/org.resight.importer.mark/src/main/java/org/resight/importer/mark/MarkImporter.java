package org.resight.importer.mark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.data.Animal;
import org.resight.api.data.Covariate;
import org.resight.api.data.Dataset;
import org.resight.api.data.Importer;
import org.resight.api.data.Occasion;
import org.resight.api.data.Sessions;
import org.resight.api.data.Source;
import org.resight.api.data.StudyKind;
import org.resight.api.plugin.Descriptor;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;
import org.resight.formats.Limits;
import org.resight.formats.Packing;
import org.resight.formats.Text;
import org.resight.formats.animals.Copies;
import org.resight.formats.animals.DeadCode;
import org.resight.formats.animals.Events;
import org.resight.formats.animals.Groups;
import org.resight.formats.animals.Pairs;
import org.resight.formats.animals.Timing;
import org.resight.formats.r.RFile;
import org.resight.formats.table.Cells;
import org.resight.formats.table.TableOptions;

/** Reads the histories or summaries of a Program MARK input file. */
@Component
public final class MarkImporter implements Importer {
    private static final Option<Boolean> IDS = Option.flag(
            "ids", "Whether the comment beside each history is the animal's id. Otherwise it is recognised.");
    private static final Option<Boolean> LIVE = Option.flag(
            "live",
            "Set it to true if the histories are live encounters, though they look like another of MARK's types of data.");
    private static final Pattern RECORD = Pattern.compile(
            "[0-9A-Za-z.]{2,}+(?:[ \t]++[-+0-9.,eE]++){1,400}+[ \t]*+;(?:[ \t]*+[0-9A-Za-z.]{2,}+[ \t].*;)?");
    private static final int LINES_JUDGED = 100;

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "mark",
                "1.1.0",
                "Program MARK's .inp format: live histories, live-dead pairs, recovery matrices and known fates.",
                "");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                ColumnNames.GROUPS,
                ColumnNames.COVARIATES,
                IDS,
                Timing.FIRST_YEAR,
                Timing.INTERVALS,
                Events.UNSEEN,
                Events.NOT_SAMPLED,
                Pairs.LIVE_DEAD,
                DeadCode.DEAD,
                LIVE,
                TableOptions.DECIMAL,
                Text.ENCODING);
    }

    @Override
    public String key() {
        return "histories";
    }

    @Override
    public Match recognize(Source source, Options options) {
        if (RFile.isOne(source)
                || Packing.startsWith(source, "PK\3\4")
                || Packing.startsWith(source, "\u00d0\u00cf\u0011\u00e0")) {
            return Match.NO;
        }
        String bare = withoutComments(Text.of(source, options).sample());
        if (Summaries.areIn(bare)) {
            return Match.CERTAIN;
        }
        List<String> lines = bare.lines()
                .map(Cells::clean)
                .filter(line -> !line.isEmpty())
                .limit(LINES_JUDGED)
                .toList();
        if (2 * lines.stream().filter(line -> RECORD.matcher(line).matches()).count() >= Math.max(1, lines.size())) {
            return Match.CERTAIN;
        }
        return source.extension().equals("inp") ? Match.LIKELY : Match.NO;
    }

    private static String withoutComments(String text) {
        StringBuilder bare = new StringBuilder();
        int from = 0;
        for (int open = text.indexOf("/*"); open >= 0; open = text.indexOf("/*", from)) {
            bare.append(text, from, open).append(' ');
            int close = text.indexOf("*/", open + 2);
            from = close < 0 ? text.length() : close + 2;
        }
        return bare.append(text, from, text.length()).toString();
    }

    @Override
    public Dataset read(Source source, Options options, Dataset soFar, Findings findings) {
        Text text = Text.of(source, options);
        text.report(findings);
        if (Summaries.areIn(withoutComments(text.sample()))) {
            return summaries(text, options, findings);
        }
        Events events = new Events(options);
        Survey survey = new Survey(events, options);
        Scanner scanned = Scanner.scan(text, survey::add);
        if (survey.rows() == 0) {
            throw new BadInputException("it holds no histories. A row of a MARK file looks like 0110 1;");
        }
        if (scanned.titles() > 0) {
            findings.add(Finding.note(
                    "title-skipped",
                    "Took " + Words.count(scanned.titles(), "row") + " above the histories for a title."));
        }
        survey.reportSemicolons(findings);
        Remarks remarks = new Remarks(scanned.remarks() + survey.directives());
        boolean paired = isPaired(survey, remarks, options, findings);
        ColumnNames names = ColumnNames.of(survey.columns(), remarks, options, findings);
        Survey.Column lastGroup = survey.columns().get(names.groups().size() - 1);
        Limits.checkSize(
                lastGroup.animals, survey.occasions(), names.covariates().size());
        if (lastGroup.animals == 0) {
            throw new BadInputException("every count is 0, so it holds no animals.");
        }
        Options timing = timing(remarks, paired ? survey.occasions() / 2 : survey.occasions() - 1, options, findings);
        List<Occasion> occasions = paired
                ? Pairs.halved(
                        events.settle(Pairs.doubled(Timing.paired(survey.occasions() / 2, timing, findings)), findings))
                : events.settle(Timing.counted(survey.occasions(), timing, findings), findings);
        boolean identified = hasIds(survey, lastGroup.atMostOneEach, options, findings);
        List<Map<String, Covariate>> numbers = survey.columns().stream()
                .skip(names.groups().size())
                .map(column -> column.values.numbers(findings))
                .toList();
        List<Animal> animals = new ArrayList<>();
        Scanner.scan(text, statement -> {
            if (!Survey.isDirective(statement)) {
                Animal animal = Animal.of(
                                statement.comment(),
                                events.history(Events.split(statement.words().get(0))))
                        .withCovariates(covariates(statement, names, numbers))
                        .withRow(statement.line());
                addAll(animal, statement, names.groups(), identified, animals);
            }
        });
        List<Animal> all = paired ? Copies.changed(animals, animal -> Pairs.folded(animal, occasions)) : animals;
        return DeadCode.applied(
                Dataset.of(occasions, all).withIdentified(identified).withUnseenCode(events.unseenCode()),
                options,
                findings);
    }

    private static Dataset summaries(Text text, Options options, Findings findings) {
        Summaries summaries = new Summaries();
        Remarks remarks = new Remarks(Scanner.scan(text, summaries::add).remarks() + summaries.directives());
        if (summaries.groups() == 0) {
            throw new BadInputException("its summary needs a heading of its own, such as: recovery matrix group=1;");
        }
        List<Occasion> occasions = Timing.paired(
                summaries.intervals(), timing(remarks, summaries.intervals(), options, findings), findings);
        List<String> groups = ColumnNames.ofGroups(summaries.groups(), remarks, options, findings);
        return Dataset.of(occasions, summaries.animals(occasions, groups, findings))
                .withIdentified(false);
    }

    private static boolean isPaired(Survey survey, Remarks remarks, Options options, Findings findings) {
        int said = remarks.occasions().orElse(survey.occasions());
        boolean live = options.find(LIVE).orElse(false);
        Optional<Boolean> told = live ? Optional.of(false) : Pairs.told(options);
        if (told.isEmpty() && 2 * said == survey.occasions()) {
            told = Optional.of(true);
            findings.add(Finding.note(
                    "live-dead-assumed",
                    "The histories were read as live-dead pairs (LDLD), since they are twice as long as the " + said
                            + " occasions that a comment names. If they are none, set the option live_dead: false."));
        } else if (told.isEmpty()
                && remarks.occasions().isPresent()
                && said == survey.occasions()
                && !remarks.namesPairs()) {
            told = Optional.of(false);
        }
        boolean paired = survey.pairs().settle(told, remarks.namesPairs(), findings);
        if (!live) {
            remarks.unfittedType()
                    .ifPresent(
                            type -> findings.add(
                                    Finding.warning(
                                            "other-mark-type",
                                            "A comment speaks of '" + type
                                                    + "', for which there is no model here. If the rows are plain histories of live encounters, set the option live: true.")));
        }
        if (!live && said != survey.occasions() && !(paired && 2 * said == survey.occasions())) {
            findings.add(Finding.warning(
                    "occasions-disputed",
                    "A comment speaks of " + Words.count(said, "occasion") + ", but the histories have "
                            + survey.occasions() / (paired ? 2 : 1) + "."));
        }
        return paired;
    }

    @Override
    public Map<String, Object> suggest(Source source, Options options, Dataset read, Findings findings) {
        Map<String, Object> better = new LinkedHashMap<>(DeadCode.suggest(read, options, findings));
        Remarks remarks = remarks(source, options);
        List<String> intervals = remarks.intervals(read.occasions().size());
        if (options.find(Timing.INTERVALS).isEmpty() && !Sessions.of(read).arePresent() && intervals.contains("0")) {
            findings.add(Finding.note(
                    "sessions-in-comment",
                    "A comment gives the sessions, which were read as with the option intervals: ["
                            + String.join(", ", intervals) + "]."));
            better.put(Timing.INTERVALS.key(), intervals);
        }
        return better;
    }

    @Override
    public Optional<StudyKind> statedKind(Source source, Options options) {
        return options.find(LIVE).orElse(false)
                ? Optional.empty()
                : remarks(source, options).kind();
    }

    private static Remarks remarks(Source source, Options options) {
        return new Remarks(Scanner.remarksOf(Text.of(source, options)));
    }

    /** The user's times, or else those that the exporter wrote in a comment. */
    private static Options timing(Remarks remarks, int intervals, Options options, Findings findings) {
        Map<String, Object> said = new HashMap<>();
        remarks.setting(Timing.FIRST_YEAR.key()).stream()
                .findFirst()
                .ifPresent(year -> said.put(Timing.FIRST_YEAR.key(), year));
        if (remarks.setting(Timing.INTERVALS.key()).size() == intervals) {
            said.put(Timing.INTERVALS.key(), remarks.setting(Timing.INTERVALS.key()));
        }
        if (said.isEmpty()) {
            return options;
        }
        findings.add(Finding.note(
                "times-in-comment",
                "A comment gives the times of the occasions. The options 'first_year' and 'intervals' override it."));
        options.find(Timing.FIRST_YEAR).ifPresent(year -> said.put(Timing.FIRST_YEAR.key(), year));
        options.find(Timing.INTERVALS).ifPresent(given -> said.put(Timing.INTERVALS.key(), given));
        return Options.of("the times", List.of(Timing.FIRST_YEAR, Timing.INTERVALS), said);
    }

    private static boolean hasIds(Survey survey, boolean singleAnimals, Options options, Findings findings) {
        Optional<Boolean> told = options.find(IDS);
        if (told.orElse(false) && !singleAnimals) {
            throw options.invalid(IDS, "some histories stand for several animals, which cannot share an id.");
        }
        if (told.isPresent()) {
            return told.get();
        }
        if (singleAnimals && survey.hasIds()) {
            findings.add(
                    Finding.note(
                            "ids-assumed",
                            "The comment beside each history was read as the animal's id. If it is none, set the option ids: false."));
            return true;
        }
        if (singleAnimals && 2 * survey.inlineLabels() > survey.rows()) {
            findings.add(
                    Finding.note(
                            "ids-assumed",
                            "The comments beside the histories were not read as ids, since some are missing or many repeat. The option 'ids' settles it."));
        }
        return false;
    }

    private static Map<String, Covariate> covariates(
            Statement statement, ColumnNames names, List<Map<String, Covariate>> numbers) {
        Map<String, Covariate> values = new HashMap<>();
        for (int j = 0; j < numbers.size(); j++) {
            Covariate value =
                    numbers.get(j).get(statement.words().get(1 + names.groups().size() + j));
            if (value != null) {
                values.put(names.covariates().get(j), value);
            }
        }
        return values;
    }

    private static void addAll(
            Animal animal, Statement statement, List<String> groups, boolean identified, List<Animal> animals) {
        if (identified && animal.id().isEmpty()) {
            throw statement.fault("it has no comment with an id, but the option 'ids' says that each history has one.");
        }
        for (int g = 0; g < groups.size(); g++) {
            long count = Cells.whole(statement.words().get(g + 1)).orElseThrow();
            if (count != 0) {
                Animal member = (groups.get(g).isEmpty() ? animal : Groups.member(animal, groups.get(g)))
                        .withLostOnCapture(count < 0);
                for (long i = 0; i < Math.abs(count); i++) {
                    animals.add(identified ? member : member.withId("#" + (animals.size() + 1)));
                }
            }
        }
    }
}
