package org.resight.importer.mark;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.plugin.Options;
import org.resight.formats.Limits;
import org.resight.formats.animals.Events;
import org.resight.formats.animals.Pairs;
import org.resight.formats.table.Cells;
import org.resight.formats.table.TableOptions;
import org.resight.formats.table.Values;

/** The first pass over a MARK file: it checks each history, and gathers what tells groups from covariates. */
final class Survey {
    private static final Pattern OTHER_TYPE = Pattern.compile("(?i)(nest survival|known fate|recovery matrix)\\b.*");

    private final Events events;
    private final Options options;
    private final Pairs pairs;
    private final List<Column> columns = new ArrayList<>();
    private final StringBuilder directives = new StringBuilder();
    private final Set<String> labels = new HashSet<>();
    private int occasions;
    private int rows;
    private int inlineLabels;
    private int labelled;
    private int unclosed;
    private int firstUnclosed;

    /** A column after the history. */
    static final class Column {
        final Values values;
        /** The first cell that is no count, as a message; empty while all are counts. */
        String notCount = "";
        /** The animals that it and the columns before it hold, if they are all counts. */
        long animals;
        /** Whether it and the columns before it hold exactly one animal in each row. */
        boolean oneEach = true;

        boolean atMostOneEach = true;

        Column(Values values) {
            this.values = values;
        }
    }

    Survey(Events events, Options options) {
        this.events = events;
        this.options = options;
        this.pairs = new Pairs(events);
    }

    /** The statements of older files that describe the data and hold none. */
    static boolean isDirective(Statement statement) {
        String first = statement.words().get(0);
        return first.equalsIgnoreCase("proc") || first.regionMatches(true, 0, "glabel", 0, "glabel".length());
    }

    void add(Statement statement) {
        List<String> words = statement.words();
        if (isDirective(statement)) {
            directives.append(String.join(" ", words)).append('\n');
            Limits.check(directives.length(), Limits.ROW_LENGTH, "characters of directives");
            return;
        }
        List<String> history = history(statement);
        if (rows++ == 0) {
            occasions = history.size();
            IntStream.range(1, words.size())
                    .forEach(j -> columns.add(new Column(new Values(
                            Integer.toString(j + 1), options.find(TableOptions.DECIMAL), Optional.empty()))));
        }
        if (history.size() != occasions) {
            throw statement.fault("found the history " + Cells.quoted(words.get(0)) + " of "
                    + Words.count(history.size(), "occasion") + ", but the first has " + occasions + ".");
        }
        if (words.size() != columns.size() + 1) {
            throw statement.fault(
                    "found " + Words.count(words.size() - 1, "value") + " after the history, but the first has "
                            + columns.size() + ". Each history needs the same columns, and a semicolon after them.");
        }
        Limits.checkSize(rows, occasions, 0);
        Limits.check((long) rows * words.size(), Limits.CELLS, "cells");
        events.add(history, statement.line());
        addColumns(statement);
        pairs.add(history, statement.line());
        inlineLabels += statement.commentInline() ? 1 : 0;
        if (!statement.comment().isEmpty() && statement.comment().length() <= 200) {
            labelled++;
            labels.add(statement.comment());
        }
        if (!statement.closed() && unclosed++ == 0) {
            firstUnclosed = statement.line();
        }
    }

    private static List<String> history(Statement statement) {
        List<String> words = statement.words();
        if (Character.isLetter(words.get(0).charAt(0))) {
            Matcher other = OTHER_TYPE.matcher(String.join(" ", words));
            if (other.matches()) {
                throw new BadInputException("these are MARK's " + other.group(1).toLowerCase(Locale.ROOT)
                        + (other.group(1).equalsIgnoreCase("nest survival")
                                ? " data, which no model here fits."
                                : " summaries, which cannot follow histories in one file."));
            }
        }
        List<String> history = Events.split(words.get(0));
        if (history.size() < 2) {
            throw statement.fault(
                    "found " + Cells.quoted(words.get(0))
                            + ", but a row must begin with a history of digits, letters and dots with no spaces, such as 0110.");
        }
        if (words.size() == 1) {
            throw statement.fault(
                    "the history " + Cells.quoted(words.get(0)) + " needs a count of animals after it, as in 0110 1;");
        }
        return history;
    }

    private void addColumns(Statement statement) {
        long animals = 0;
        long distinct = 0;
        for (int j = 0; j < columns.size(); j++) {
            Column column = columns.get(j);
            String cell = statement.words().get(j + 1);
            if (!Cells.isMissing(cell)
                    && !Values.isNumber(cell)
                    && Cells.whole(cell).isEmpty()) {
                throw statement.fault("found " + Cells.quoted(cell)
                        + " after the history, but counts and covariates must be numbers.");
            }
            OptionalLong count = column.notCount.isEmpty() ? Cells.whole(cell) : OptionalLong.of(0);
            if (count.isEmpty()) {
                column.notCount = "row " + statement.line() + ": found the count " + Cells.quoted(cell)
                        + ", but it must be a whole number of animals.";
            }
            // Capped, so that no sum can overflow.
            animals += Math.min(Math.abs(count.orElse(0)), Limits.ANIMALS + 1L);
            column.animals += animals;
            column.oneEach &= animals == 1;
            column.atMostOneEach &= animals <= 1;
            column.values.add(cell, statement.line());
            distinct += column.values.distinct();
        }
        if (!columns.get(0).notCount.isEmpty()) {
            throw new BadInputException(
                    columns.get(0).notCount + " Fractional counts are expected frequencies, not data.");
        }
        Limits.check(distinct, Limits.COVARIATE_VALUES, "covariate values (animals times covariates)");
    }

    Pairs pairs() {
        return pairs;
    }

    /** Whether each history has a comment, and so few repeat that they must be ids. */
    boolean hasIds() {
        return labelled == rows && (inlineLabels > 0 || rows > 1) && 4L * labels.size() > 3L * rows;
    }

    int rows() {
        return rows;
    }

    int inlineLabels() {
        return inlineLabels;
    }

    int occasions() {
        return occasions;
    }

    List<Column> columns() {
        return columns;
    }

    String directives() {
        return directives.toString();
    }

    void reportSemicolons(Findings findings) {
        if (unclosed > 0) {
            findings.add(Finding.note(
                    "semicolon-missing",
                    "The semicolon is missing after " + Words.count(unclosed, "row") + ", first in row " + firstUnclosed
                            + ". The end of the line was taken for it."));
        }
    }
}
