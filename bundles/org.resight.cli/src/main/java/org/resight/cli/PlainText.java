package org.resight.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.resight.api.document.Block;
import org.resight.api.document.Bullets;
import org.resight.api.document.Listing;
import org.resight.api.document.Notice;
import org.resight.api.document.Paragraph;
import org.resight.api.document.Section;
import org.resight.api.document.Table;
import org.resight.workflow.assessment.Lines;

/** Prints the text and tables of a document. Figures are left to the reports. */
record PlainText(Terminal terminal) {
    private static final int WIDTH = 110;

    void print(Section section) {
        terminal.print("");
        terminal.print(section.title());
        terminal.print("-".repeat(section.title().length()));
        section.blocks().forEach(this::print);
    }

    void print(Block block) {
        if (block instanceof Paragraph paragraph) {
            wrapped("", paragraph.text());
        } else if (block instanceof Notice notice) {
            wrapped("! ", notice.text());
        } else if (block instanceof Bullets bullets) {
            bullets.items().forEach(item -> wrapped("- ", item));
        } else if (block instanceof Listing listing) {
            listing.lines().forEach(line -> terminal.print("  " + line));
        } else if (block instanceof Table table) {
            table(table);
        }
    }

    void wrapped(String mark, String text) {
        String lead = mark;
        for (String line : Lines.wrap(text, WIDTH - mark.length())) {
            terminal.print(lead + line);
            lead = " ".repeat(mark.length());
        }
    }

    private void table(Table table) {
        terminal.print("");
        wrapped("", table.caption());
        List<StringBuilder> lines = Stream.generate(StringBuilder::new)
                .limit(table.rows().size() + 1L)
                .toList();
        for (int place = 0; place < table.columns().size(); place++) {
            Table.Column column = table.columns().get(place);
            List<String> cells = new ArrayList<>(List.of(column.heading()));
            boolean numeric = false;
            for (List<Object> row : table.rows()) {
                cells.add(column.format(row.get(place)));
                numeric |= row.get(place) instanceof Number;
            }
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            for (int i = 0; i < cells.size(); i++) {
                String padding = " ".repeat(width - cells.get(i).length());
                lines.get(i).append("  ").append(numeric ? padding + cells.get(i) : cells.get(i) + padding);
            }
        }
        lines.forEach(line -> terminal.print(line.toString().stripTrailing()));
    }
}
