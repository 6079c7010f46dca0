package org.resight.workbench.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.resight.api.BadInputException;
import org.resight.api.Findings;
import org.resight.api.data.Source;
import org.resight.workbench.draft.Draft;
import org.resight.workbench.widget.Controls;
import org.resight.workbench.widget.Transfers;
import org.resight.workbench.workspace.Editing;
import org.resight.workbench.workspace.Faults;
import org.resight.workbench.workspace.FolderFile;
import org.resight.workbench.workspace.Latest;
import org.resight.workbench.workspace.Settings;
import org.resight.workbench.workspace.View;
import org.resight.workbench.workspace.Workspace;
import org.resight.workflow.assessment.Assessment;
import org.resight.workflow.assessment.AssessmentFile;
import org.resight.workflow.assessment.Input;
import org.resight.workflow.assessment.Step;
import org.resight.workflow.assessment.YamlText;
import org.resight.workflow.data.PreparedData;
import org.resight.workflow.plugin.Plugins;
import org.resight.workflow.run.FirstAssessment;
import org.resight.workflow.run.SimulatedFiles;

/** Opens folders and files, and saves the assessment. Nothing here gives up an edit without asking. */
public record Opening(Workspace workspace) {
    private static final String EXAMPLE_FOLDER = "Resight example";
    private static final List<String> EXAMPLE = List.of(
            "title=Example: a simulated whale population",
            "simulator.occasions=15",
            "simulator.first_year=2010",
            "simulator.initial=120",
            "simulator.births=10",
            "simulator.survival=0.96",
            "simulator.sighting=0.6",
            "simulator.known_sex=0.8",
            "simulator.known_age=0.5");

    public void askForFolder() {
        Transfers.askForFolder("Open Folder", workspace.home()).ifPresent(this::open);
    }

    public void askForAssessment() {
        Transfers.askToOpen("Open Assessment", workspace.home(), "*.yaml;*.yml").ifPresent(this::open);
    }

    public void askForData() {
        Transfers.askToOpen("Open Data File", workspace.home(), "*").ifPresent(this::open);
    }

    /** Simulates the example into the user's home folder, unless it is there from an earlier time. */
    public void example() {
        Path folder = Path.of(System.getProperty("user.home"), EXAMPLE_FOLDER);
        Path file = folder.resolve("assessment.yaml");
        SimulatedFiles simulation = new SimulatedFiles(workspace.plugins());
        workspace
                .activities()
                .start(
                        "Open the example",
                        execution -> Files.exists(file)
                                ? List.of(file)
                                : simulation.write("jolly-seber", EXAMPLE, folder, Findings.IGNORED),
                        written -> open(file));
    }

    /** A folder, or a file of any role. */
    public void open(Path path) {
        if (Files.isDirectory(path)) {
            openFolder(path);
            return;
        }
        switch (FolderFile.of(path).role()) {
            case ASSESSMENT -> Faults.guard("Open Assessment", () -> openAssessment(path));
            case DATA -> openData(path);
            case SIMULATION -> simulate(path);
            case ARCHIVE -> {
                if (enterAround(path)) {
                    new Reviewing(workspace).verifyArchive(path);
                }
            }
            case STUDY -> {
                if (enterAround(path)) {
                    workspace.study().set(Optional.of(path));
                    workspace.front().set(View.AUDITS);
                }
            }
        }
    }

    private void simulate(Path file) {
        Path folder = freeName(file.resolveSibling("simulated"), "");
        SimulatedFiles simulation = new SimulatedFiles(workspace.plugins());
        if (ask(
                        "Simulate",
                        "Simulate the data that " + file.getFileName() + " describes, into " + folder + "?",
                        "&Simulate",
                        "Cancel")
                == 0) {
            workspace
                    .activities()
                    .start(
                            "Simulate " + file.getFileName(),
                            execution -> simulation.write(file.toString(), List.of(), folder, Findings.IGNORED),
                            written -> open(folder.resolve("assessment.yaml")));
        }
    }

    private void openFolder(Path folder) {
        if (!mayLeaveDraft()) {
            return;
        }
        workspace.enter(folder);
        new Latest("Listing the folder")
                .load(
                        0,
                        () -> FolderFile.in(folder).stream()
                                .filter(file -> file.role() == FolderFile.Role.ASSESSMENT
                                        && folder.equals(file.path().getParent()))
                                .map(FolderFile::path)
                                .max(Comparator.comparingLong(
                                        file -> file.toFile().lastModified())),
                        newest -> newest.filter(file -> workspace.home().equals(folder)
                                        && workspace.editing().draft().isEmpty())
                                .ifPresent(this::open),
                        fault -> Faults.show("Open Folder", fault));
    }

    private boolean isInside(Path file) {
        return workspace.folder().get().filter(file::startsWith).isPresent();
    }

    private boolean enterAround(Path file) {
        if (!isInside(file)) {
            if (!mayLeaveDraft()) {
                return false;
            }
            workspace.enter(file.resolveSibling(""));
        }
        return true;
    }

    private void openAssessment(Path file) {
        if (workspace.editing().draft().filter(open -> open.file().equals(file)).isPresent()) {
            workspace.front().set(View.ASSESSMENT);
        } else {
            edit(Draft.read(file), View.ASSESSMENT);
        }
    }

    private void edit(Draft draft, View view) {
        if (!mayLeaveDraft()) {
            return;
        }
        Settings.unsaved(draft.file())
                .filter(text -> !text.equals(draft.text()))
                .filter(text -> ask(
                                "Restore Edits",
                                draft.name() + " had unsaved edits when the workbench last stopped. Restore them?",
                                "&Restore",
                                "&Discard")
                        != 1)
                .ifPresent(text -> draft.edit(text, new Object()));
        if (!isInside(draft.file())) {
            workspace.enter(draft.file().resolveSibling(""));
        }
        workspace.editing().open(Optional.of(draft));
        workspace.front().set(view);
    }

    /** Begins an assessment of a data file. It is written beside that file when it is first saved or run. */
    private void openData(Path file) {
        String name = String.valueOf(file.getFileName());
        Path target = freeName(file.resolveSibling(name.replaceFirst("(?<=.)\\.[^.]*$", "")), ".yaml");
        Plugins plugins = workspace.plugins();
        workspace
                .activities()
                .start(
                        "Open " + name,
                        execution -> firstText(plugins, file, name),
                        text -> edit(Draft.unsaved(target, text), View.DATA),
                        fault -> {
                            String advice =
                                    "\n\nIf the file is sound, an assessment can say how to read it. A file that"
                                            + " only adds to the histories, such as births, goes on the assessment's page “Title and data”.";
                            if (choose(
                                            MessageDialog.ERROR,
                                            "Open Data File",
                                            fault + advice,
                                            "&Close",
                                            "&Set Reading Options")
                                    == 1) {
                                edit(Draft.unsaved(target, bareText("histories", name)), View.ASSESSMENT);
                            }
                        });
    }

    /** Data that no model takes as they are still open, since the findings and the filters are the way to mend them. */
    private static String firstText(Plugins plugins, Path file, String name) {
        List<Input> inputs = List.of(new Input("", Source.read(file), Step.CHOSEN));
        try {
            return FirstAssessment.of(plugins, inputs, List.of(name)).text();
        } catch (BadInputException e) {
            PreparedData readable = PreparedData.of(plugins, Assessment.of(name, inputs));
            return bareText(readable.imports().get(0).importer().plugin().key(), name);
        }
    }

    private static String bareText(String key, String name) {
        return YamlText.of(Map.of("title", "Assessment of " + name)) + YamlText.of(Map.of("data", Map.of(key, name)));
    }

    static Path freeName(Path stem, String extension) {
        Path file = Path.of(stem + extension);
        for (int copy = 2; Files.exists(file); copy++) {
            file = Path.of(stem + "-" + copy + extension);
        }
        return file;
    }

    /** True if the assessment is now on disk as it stands in the editor. */
    public boolean save() {
        Editing editing = workspace.editing();
        editing.draft()
                .filter(Draft::isDirty)
                .ifPresent(draft -> Faults.guard("Save", () -> {
                    if (draft.changedOnDisk().isEmpty()
                            || ask(
                                            "Save",
                                            "Another program has changed " + draft.name() + ". Replace what it wrote?",
                                            "&Replace",
                                            "Cancel")
                                    == 0) {
                        editing.apply(Draft::save);
                    }
                }));
        workspace.look();
        return !editing.isDirty();
    }

    public void saveAs() {
        workspace
                .editing()
                .draft()
                .ifPresent(draft -> Transfers.askToSave("Save As", draft.file())
                        .map(file -> AssessmentFile.isOne(file) ? file : freeName(file, ".yaml"))
                        .ifPresent(file -> Faults.guard("Save As", () -> {
                            draft.writeTo(file);
                            workspace.editing().open(Optional.empty());
                            openAssessment(file);
                        })));
    }

    /** Asks what to do with unsaved edits. False if the user would rather stay. */
    public boolean mayLeaveDraft() {
        Optional<Draft> dirty = workspace.editing().draft().filter(Draft::isDirty);
        if (dirty.isEmpty()) {
            return true;
        }
        int answer = ask(
                "Save Assessment", "Save the changes to " + dirty.get().name() + "?", "&Save", "Do&n't Save", "Cancel");
        return answer == 1 || (answer == 0 && save());
    }

    public static int ask(String title, String question, String... buttons) {
        return choose(MessageDialog.QUESTION, title, question, buttons);
    }

    private static int choose(int kind, String title, String text, String... buttons) {
        return new MessageDialog(Workspace.shell(), title, null, Controls.literal(text), kind, 0, buttons).open();
    }
}
