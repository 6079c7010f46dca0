package org.resight.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldModifier;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.resight.api.BadInputException;
import org.resight.api.Findings;
import org.resight.formats.Limits;
import org.resight.formats.Text;

/** Text whose cells are parted by commas, semicolons, tabs, bars or runs of spaces. */
final class Delimited extends Grid {
    private static final Map<String, Character> SEPARATORS =
            Map.of("comma", ',', "semicolon", ';', "tab", '\t', "space", ' ', "bar", '|');
    /** In order of trust: a comma may be a decimal mark or part of a name. */
    private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',');

    private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=([^\r\n])\"?[\r\n]");
    private static final Pattern COMMENTED = Pattern.compile("(?im)^[ \t]{0,80}/\\*|^H:");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"\r\n]*+\"");
    private static final Pattern LOOSE_QUOTE = Pattern.compile("[,;|\t] ++\"|\" ++[,;|\t\r\n]|(?m:^) ++\"");
    private static final int LINES_JUDGED = 200;

    private final Text text;
    private final char separator;
    private final boolean hinted;
    private final boolean commented;
    private final boolean loose;

    Delimited(Text text, Optional<String> named) {
        this.text = text;
        Matcher hint = EXCEL_HINT.matcher(text.sample());
        hinted = hint.lookingAt() && SEPARATORS.containsValue(hint.group(1).charAt(0));
        commented = COMMENTED.matcher(text.sample()).find();
        separator = named.map(SEPARATORS::get)
                .orElseGet(() -> hinted ? hint.group(1).charAt(0) : recognize(text.sample()));
        loose = separator != ' ' && LOOSE_QUOTE.matcher(text.sample()).find();
    }

    /** The mark that parts the most lines, if it parts at least half of them; otherwise spaces. */
    private static char recognize(String sample) {
        List<String> lines = QUOTED.matcher(sample)
                .replaceAll("q")
                .lines()
                .map(Cells::clean)
                .filter(line -> !line.isEmpty() && !line.startsWith("/*") && !line.startsWith("# "))
                .limit(LINES_JUDGED)
                .toList();
        char best = ' ';
        long most = 0;
        for (char candidate : CANDIDATES) {
            long parted =
                    lines.stream().filter(line -> line.indexOf(candidate) >= 0).count();
            if (parted > most && 2 * parted >= lines.size()) {
                best = candidate;
                most = parted;
            }
        }
        boolean evenlySpaced = lines.stream()
                        .map(line -> line.split("[ \t]+").length)
                        .distinct()
                        .count()
                == 1;
        if (evenlySpaced
                && best == ','
                && lines.get(0).indexOf(',') < 0
                && lines.get(0).indexOf(' ') > 0) {
            return ' ';
        }
        // Columns that were lined up by eye have tabs and spaces in any mixture.
        boolean evenlyTabbed =
                lines.stream().map(line -> line.split("\t").length).distinct().count() == 1;
        boolean tabsDoubled = lines.stream().anyMatch(line -> line.contains("\t\t"));
        return best == '\t'
                        && evenlySpaced
                        && !evenlyTabbed
                        && (tabsDoubled
                                || lines.get(0).indexOf(' ') > 0
                                || lines.get(0).startsWith("H:"))
                ? ' '
                : best;
    }

    @Override
    Optional<Character> separator() {
        return Optional.of(separator);
    }

    @Override
    void report(Findings findings) {
        text.report(findings);
    }

    @Override
    void scan(Predicate<Row> visitor) {
        int next = 1;
        try (CsvReader<CsvRecord> records = open()) {
            for (CsvRecord record : records) {
                int line = (int) record.getStartingLineNumber();
                next = line + 1;
                String last = record.getField(record.getFieldCount() - 1);
                if (last.endsWith(Prepared.END)) {
                    if (last.length() > Prepared.END.length()) {
                        throw new BadInputException("a quotation mark (\") is never closed.").in("row " + line);
                    }
                    return;
                }
                if (!(hinted && line == 1) && !visitor.test(row(line, record))) {
                    return;
                }
            }
        } catch (IOException e) {
            throw text.unreadable(e);
        } catch (UncheckedIOException e) {
            throw text.unreadable(Objects.requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            if (e.getCause() instanceof BadInputException refusal) {
                throw refusal;
            }
            throw new BadInputException(
                    String.format(
                            Locale.ROOT,
                            "row %d: it has a stray quotation mark (\"), or is beyond the limit of %,d characters or %,d columns.",
                            next,
                            Limits.ROW_LENGTH,
                            Limits.COLUMNS),
                    e);
        }
    }

    private CsvReader<CsvRecord> open() throws IOException {
        boolean spaced = separator == ' ';
        CsvRecordHandler handler = CsvRecordHandler.builder()
                .maxFields(spaced ? Limits.ROW_LENGTH : Limits.COLUMNS)
                .maxFieldSize(Limits.ROW_LENGTH)
                .maxRecordSize(Limits.ROW_LENGTH)
                // Between spaces, only a quoted cell can be empty: a space keeps it apart from a run of separators.
                .fieldModifier(new FieldModifier() {
                    @Override
                    public String modify(long line, int index, boolean quoted, String field) {
                        return spaced && quoted && field.isEmpty() ? " " : field;
                    }
                })
                .build();
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .skipEmptyLines(false)
                .trimWhitespacesAroundQuotes(loose)
                .maxBufferSize(2 * Limits.ROW_LENGTH)
                .build(handler, new Prepared(text.open(), spaced, commented));
    }

    private Row row(int line, CsvRecord record) {
        List<String> cells = new ArrayList<>(record.getFieldCount());
        for (int i = 0; i < record.getFieldCount(); i++) {
            String field = record.getField(i);
            if (separator != ' ' || !field.isEmpty()) {
                cells.add(Cells.clean(field));
            }
        }
        return new Row(line, cells);
    }
}
