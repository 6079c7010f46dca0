package org.resight.workbench.widget;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.resight.api.BadInputException;
import org.resight.workbench.workspace.Faults;
import org.resight.workbench.workspace.Workspace;

/** The ways out of the window: the clipboard, files, and other programs. */
public final class Transfers {
    private Transfers() {}

    public static void copy(String text) {
        if (!text.isEmpty()) {
            copy(text, TextTransfer.getInstance());
        }
    }

    static void copy(Object content, Transfer kind) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            clipboard.setContents(new Object[] {content}, new Transfer[] {kind});
        } finally {
            clipboard.dispose();
        }
    }

    /** {@code patterns} is such as {@code *.yaml;*.yml}. */
    public static Optional<Path> askToOpen(String title, Path folder, String patterns) {
        FileDialog dialog = new FileDialog(Workspace.shell(), SWT.OPEN);
        dialog.setText(title);
        dialog.setFilterPath(folder.toString());
        dialog.setFilterExtensions(Stream.of(patterns, "*").distinct().toArray(String[]::new));
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    public static Optional<Path> askToSave(String title, Path suggested) {
        FileDialog dialog = new FileDialog(Workspace.shell(), SWT.SAVE);
        dialog.setText(title);
        dialog.setFilterPath(String.valueOf(suggested.getParent()));
        dialog.setFileName(String.valueOf(suggested.getFileName()));
        dialog.setOverwrite(true);
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    public static Optional<Path> askForFolder(String title, Path start) {
        DirectoryDialog dialog = new DirectoryDialog(Workspace.shell());
        dialog.setText(title);
        dialog.setFilterPath(start.toString());
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    static void save(Path suggested, Supplier<byte[]> content) {
        askToSave("Save As", suggested)
                .ifPresent(file -> Faults.guard("Save As", () -> {
                    try {
                        Files.write(file, content.get());
                    } catch (IOException e) {
                        throw BadInputException.cannot("write", file, e);
                    }
                }));
    }

    /** Hands a file or folder to the program that the desktop has for it. */
    public static void launch(Path path) {
        if (!Program.launch(path.toString())) {
            MessageDialog.openInformation(Workspace.shell(), "Open", "No program offers to open " + path + ".");
        }
    }
}
