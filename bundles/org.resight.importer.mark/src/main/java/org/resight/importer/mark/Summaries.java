package org.resight.importer.mark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.data.Animal;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.Occasion;
import org.resight.formats.Limits;
import org.resight.formats.animals.Groups;
import org.resight.formats.animals.Pairs;
import org.resight.formats.table.Cells;

/** MARK's two summary formats, recovery matrices and known fates, as the histories that they stand for. */
final class Summaries {

    private static final Pattern HEADING =
            Pattern.compile("(?i)(recovery matrix|known fate)\\b ?(?:group ?= ?(\\d{1,4}))?");
    private static final Pattern ANYWHERE =
            Pattern.compile("(?im)^\\s{0,80}(?:recovery\\s+matrix|known\\s+fate)\\s*(?:group\\s*=\\s*\\d+\\s*)?;");

    /** The rows under one heading. */
    private record Block(Statement heading, boolean recoveries, List<Statement> rows) {}

    /** Animals that are alive at the occasions {@code first} to {@code last}, and dead in an interval or -1. */
    private record Fate(int first, int last, int death, long count, int row) {}

    private final NavigableMap<Integer, Block> blocks = new TreeMap<>();
    private final StringBuilder directives = new StringBuilder();
    private @Nullable Block open;

    /** Whether a text without its comments has a heading of either format. */
    static boolean areIn(String text) {
        // The pattern is slow to search a long text.
        String lower = text.toLowerCase(Locale.ROOT);
        return (lower.contains("matrix") || lower.contains("fate"))
                && ANYWHERE.matcher(text).find();
    }

    void add(Statement statement) {
        String text = String.join(" ", statement.words());
        Matcher heading = HEADING.matcher(text);
        if (Survey.isDirective(statement)) {
            directives.append(text).append('\n');
        } else if (heading.matches()) {
            open = new Block(statement, heading.group(1).regionMatches(true, 0, "r", 0, 1), new ArrayList<>());
            int group = heading.group(2) == null ? blocks.size() + 1 : Integer.parseInt(heading.group(2));
            if (blocks.put(group, open) != null) {
                throw statement.fault("group " + group + " has a second summary. Give each its own number.");
            }
        } else if (open == null) {
            throw statement.fault("found " + Cells.quoted(text)
                    + " above the first summary, but a file holds either histories or summaries.");
        } else {
            open.rows.add(statement);
            Limits.checkSize(0, open.rows.size() - 1, 0);
        }
    }

    String directives() {
        return directives.toString();
    }

    int groups() {
        return blocks.size();
    }

    /** The number of intervals, which every group must share. */
    int intervals() {
        int count = -1;
        for (Block block : blocks.values()) {
            if (block.rows.size() < (block.recoveries ? 2 : 1)) {
                throw block.heading.fault("this summary has too few rows. Each ends with a semicolon.");
            }
            int own = block.recoveries ? block.rows.get(0).words().size() : block.rows.size();
            if (count >= 0 && own != count) {
                throw block.heading.fault(
                        "this summary has " + Words.count(own, "interval") + ", but the first has " + count + ".");
            }
            count = own;
        }
        return count;
    }

    /** {@code groups} has a name for each summary, which is empty if there is only one. */
    List<Animal> animals(List<Occasion> occasions, List<String> groups, Findings findings) {
        List<Animal> animals = new ArrayList<>();
        Iterator<String> names = groups.iterator();
        for (Block block : blocks.values()) {
            String group = names.next();
            for (Fate fate : block.recoveries ? recoveries(block, occasions.size()) : knownFates(block)) {
                Limits.checkSize(animals.size() + fate.count, occasions.size(), 0);
                Animal animal = Animal.of(
                                "",
                                CaptureHistory.parse("0".repeat(fate.first)
                                        + "1".repeat(fate.last - fate.first + 1)
                                        + "0".repeat(occasions.size() - fate.last - 1)))
                        .withRow(fate.row);
                animal = fate.death < 0 || fate.count == 0 ? animal : Pairs.found(animal, fate.death, occasions);
                animal = group.isEmpty() ? animal : Groups.member(animal, group);
                for (long i = 0; i < fate.count; i++) {
                    animals.add(animal.withId("#" + (animals.size() + 1)));
                }
            }
        }
        if (blocks.values().stream().anyMatch(block -> !block.recoveries)) {
            findings.add(
                    Finding.note(
                            "fates-summarised",
                            "A known-fate summary does not say which animal is which, so those followed longest were taken to die or leave first. Terms of single animals, such as since_first, mean nothing here."));
        }
        return animals;
    }

    /** A row of recoveries for each release, from its own interval on, and then a row of the numbers released. */
    private static List<Fate> recoveries(Block block, int intervals) {
        int releases = block.rows.size() - 1;
        Statement last = block.rows.get(releases);
        long[] released = counts(last);
        if (releases > intervals
                || released.length < releases
                || released.length > intervals
                || Arrays.stream(released).skip(releases).sum() > 0) {
            throw last.fault("found " + Words.count(released.length, "number")
                    + ", but a recovery matrix ends with the number released for each of its "
                    + Words.count(releases, "row") + ".");
        }
        List<Fate> fates = new ArrayList<>();
        for (int i = 0; i < releases; i++) {
            Statement row = block.rows.get(i);
            long[] found = counts(row);
            int start = intervals - found.length;
            if (start != i && (start != 0 || Arrays.stream(found).limit(i).sum() > 0)) {
                throw row.fault("found " + Words.count(found.length, "number") + ", but release " + (i + 1) + " needs "
                        + (intervals - i) + ": its recoveries from its own interval on.");
            }
            long never = released[i] - Arrays.stream(found).sum();
            if (never < 0) {
                throw row.fault(
                        (released[i] - never) + " animals were recovered, but only " + released[i] + " were released.");
            }
            for (int j = i; j < intervals; j++) {
                fates.add(new Fate(i, i, j, found[j - start], row.line()));
            }
            fates.add(new Fate(i, i, -1, never, row.line()));
        }
        return fates;
    }

    /** A row for each interval: the number followed, and the number of those that died. */
    private static List<Fate> knownFates(Block block) {
        List<Fate> fates = new ArrayList<>();
        long[] followedSince = new long[block.rows.size()];
        int line = 0;
        for (int t = 0; t < followedSince.length; t++) {
            Statement row = block.rows.get(t);
            long[] counts = counts(row);
            if (counts.length != 2 || counts[1] > counts[0]) {
                throw row.fault(
                        "found " + Cells.quoted(String.join(" ", row.words()))
                                + ", but a row of known fates has the number followed, and then the number of those that died.");
            }
            line = row.line();
            long joining = counts[0] - Arrays.stream(followedSince).sum();
            end(followedSince, new Fate(0, t - 1, -1, -joining, line), fates);
            followedSince[t] = Math.max(0, joining);
            end(followedSince, new Fate(0, t, t, counts[1], line), fates);
        }
        end(
                followedSince,
                new Fate(
                        0,
                        followedSince.length - 1,
                        -1,
                        Arrays.stream(followedSince).sum(),
                        line),
                fates);
        return fates;
    }

    /** Gives a fate to as many animals as it counts, taking those followed longest. */
    private static void end(long[] followedSince, Fate fate, List<Fate> fates) {
        long left = fate.count;
        for (int first = 0; left > 0; first++) {
            long some = Math.min(left, followedSince[first]);
            if (some > 0) {
                fates.add(new Fate(first, fate.last, fate.death, some, fate.row));
            }
            followedSince[first] -= some;
            left -= some;
        }
    }

    private static long[] counts(Statement row) {
        return row.words().stream()
                .mapToLong(word -> {
                    long count = Cells.whole(word).orElse(-1);
                    if (count < 0) {
                        throw row.fault(
                                "found " + Cells.quoted(word) + ", but a summary holds whole numbers of animals.");
                    }
                    Limits.checkSize(count, 0, 0);
                    return count;
                })
                .toArray();
    }
}
