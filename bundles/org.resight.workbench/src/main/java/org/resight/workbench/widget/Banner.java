package org.resight.workbench.widget;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.resight.workbench.workspace.Message;

/** A coloured box with a message, which takes no room while it has none. */
public final class Banner {
    private final Composite box;
    private final StyledText text;

    public Banner(Composite parent, Message message) {
        box = Controls.wide(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().margins(10, 7).applyTo(box);
        text = Controls.prose(box, "");
        text.setForeground(Look.colour(Look.INK));
        paint(message);
    }

    public void show(Message message) {
        paint(message);
        box.getParent().layout(true, true);
    }

    private void paint(Message message) {
        Color colour = Look.colour(
                switch (message.tone()) {
                    case PLAIN -> 0xEAF2F8;
                    case GOOD -> 0xE2F3E8;
                    case WARNING -> 0xFFF3D1;
                    case BAD -> 0xFCE1E3;
                });
        box.setBackground(colour);
        text.setBackground(colour);
        text.setText(message.text());
        Controls.setShown(box, !message.text().isEmpty());
    }
}
