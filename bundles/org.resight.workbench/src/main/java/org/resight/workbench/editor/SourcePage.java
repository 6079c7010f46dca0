package org.resight.workbench.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.resight.workbench.draft.Draft;
import org.resight.workbench.widget.Controls;
import org.resight.workbench.widget.Look;
import org.resight.workbench.workspace.Editing;

/** The file's own text, with the line of a syntax error marked. */
final class SourcePage {
    private static final Pattern KEY = Pattern.compile("^[ -]*([^\\s#:{\\[][^#:]*):(?= |$)");
    private static final Pattern COMMENT = Pattern.compile("^(?:[^#'\"]|\"[^\"]*\"|'[^']*')*+(?<!\\S)(#.*)");
    private static final Pattern FAULTY_LINE = Pattern.compile("\\.ya?ml: line (\\d{1,8}):", Pattern.CASE_INSENSITIVE);
    private static final int LONGEST_STYLED = 500;

    private final StyledText text;
    private int faultyLine = -1;

    SourcePage(Composite parent, Editing editing) {
        text = Controls.filling(
                Controls.named(new StyledText(parent, SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL), "YAML"));
        text.setFont(Look.fixed());
        text.setMargins(12, 8, 8, 8);
        text.addLineStyleListener(SourcePage::style);
        text.addLineBackgroundListener(event -> {
            if (text.getLineAtOffset(event.lineOffset) == faultyLine) {
                event.lineBackground = Look.colour(Display.isSystemDarkTheme() ? 0x662222 : 0xFCE1E3);
            }
        });
        // YAML allows no tab in an indentation.
        text.addVerifyListener(event -> event.text = event.text.equals("\t") ? "  " : event.text);
        editing.changes().watch(text, source -> follow(editing.text()));
        text.addListener(SWT.Modify, event -> editing.edit(content(), this, this));
        editing.check().watch(text, check -> {
            Matcher line = FAULTY_LINE.matcher(check.fault());
            faultyLine = line.find() ? Integer.parseInt(line.group(1)) - 1 : -1;
            text.redraw();
        });
    }

    private String content() {
        return Draft.withLineFeeds(text.getText());
    }

    /** Leaves the caret where the texts first differ, which after an undo is the place of the edit. */
    private void follow(String wanted) {
        String present = content();
        if (!wanted.equals(present)) {
            int top = text.getTopIndex();
            text.setText(wanted);
            text.setTopIndex(top);
            text.setCaretOffset(Arrays.mismatch(present.toCharArray(), wanted.toCharArray()));
        }
    }

    private static void style(LineStyleEvent event) {
        if (event.lineText.length() > LONGEST_STYLED) {
            return;
        }
        List<StyleRange> styles = new ArrayList<>();
        BiConsumer<Matcher, Color> colour = (found, ink) -> {
            if (found.find()) {
                styles.add(new StyleRange(event.lineOffset + found.start(1), found.end(1) - found.start(1), ink, null));
            }
        };
        boolean dark = Display.isSystemDarkTheme();
        colour.accept(KEY.matcher(event.lineText), Look.colour(dark ? 0x7CC4F0 : 0x005A8F));
        colour.accept(COMMENT.matcher(event.lineText), Look.colour(dark ? 0x8FBF9F : 0x3F7F5F));
        event.styles = styles.toArray(StyleRange[]::new);
    }
}
