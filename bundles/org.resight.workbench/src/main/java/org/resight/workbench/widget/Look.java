package org.resight.workbench.widget;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;

/** Colours, fonts and icons. Text on the system's background takes the system's colours, so a dark theme stays legible. */
public final class Look {
    public static final int INK = 0x222222;
    public static final int PAPER = 0xFFFFFF;
    public static final int BLUE = 0x0072B2;
    public static final int ALARM = 0xB00020;

    private Look() {}

    public static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    public static Color background() {
        return Display.getCurrent().getSystemColor(SWT.COLOR_LIST_BACKGROUND);
    }

    public static Color muted() {
        return colour(Display.isSystemDarkTheme() ? 0xB4B4B4 : 0x5A5F66);
    }

    public static Color alarm() {
        return colour(Display.isSystemDarkTheme() ? 0xFF8A8A : ALARM);
    }

    /** The dialog font, some points larger. */
    public static Font font(int larger, int style) {
        return JFaceResources.getResources()
                .create(JFaceResources.getDialogFontDescriptor()
                        .increaseHeight(larger)
                        .setStyle(style));
    }

    public static Font fixed() {
        return JFaceResources.getTextFont();
    }

    public static Image icon(String name) {
        ImageRegistry icons = JFaceResources.getImageRegistry();
        String path = "/icons/" + name + ".svg";
        if (icons.getDescriptor(path) == null) {
            icons.put(path, ImageDescriptor.createFromURL(Look.class.getResource(path)));
        }
        return icons.get(path);
    }
}
