package org.resight.workbench.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.resight.api.BadInputException;
import org.resight.api.Execution;
import org.resight.api.Words;
import org.resight.workbench.widget.Controls;
import org.resight.workbench.widget.Transfers;
import org.resight.workbench.workspace.FolderFile;
import org.resight.workbench.workspace.Message;
import org.resight.workbench.workspace.View;
import org.resight.workbench.workspace.Workspace;
import org.resight.workflow.archive.Archive;
import org.resight.workflow.archive.Exported;
import org.resight.workflow.archive.Imported;
import org.resight.workflow.plugin.Plugins;
import org.resight.workflow.record.Records;
import org.resight.workflow.record.Verification;
import org.resight.workflow.run.Replay;

/** Verifies, replays, annotates and hands over the record. Each outcome stays at the top of the Record view. */
public record Reviewing(Workspace workspace) {
    private void start(String title, BiFunction<Records, Execution, Message> work) {
        Records records = workspace.records();
        workspace.outcome().set(Message.NONE);
        workspace.front().set(View.RECORD);
        workspace
                .activities()
                .start(
                        title,
                        execution -> work.apply(records, execution),
                        this::tell,
                        fault -> tell(Message.bad(title + " FAILED. " + fault)));
    }

    private void tell(Message message) {
        workspace.outcome().set(message);
        if (message.tone() == Message.Tone.BAD) {
            workspace.front().set(View.RECORD);
        }
    }

    public void verify() {
        start(
                "Verify the record",
                (records, execution) -> verified("The record", Verification.of(records.store()), ""));
    }

    public void askToVerify() {
        Question question = new Question(
                "Verify Against a Hash",
                "A report prints the head hash of its time. If the log holds it, nothing before was changed.",
                "&Verify");
        Supplier<String> hash = question.line("Expected hash", "from the report's Provenance section");
        Supplier<String> archive =
                question.path("Archive (empty for this record)", Path.of(""), none -> askForArchive());
        question.ask(() -> {
            if (archive.get().isEmpty()) {
                start(
                        "Verify the record",
                        (records, execution) -> verified("The record", Verification.of(records.store()), hash.get()));
            } else {
                verifyArchive(workspace.home().resolve(archive.get()), hash.get());
            }
        });
    }

    public void verifyArchive(Path file) {
        verifyArchive(file, "");
    }

    private void verifyArchive(Path file, String hash) {
        start("Verify " + file.getFileName(), (records, execution) -> {
            try (Archive archive = Archive.open(file)) {
                Message outcome = verified(String.valueOf(file.getFileName()), archive.verification(), hash);
                return new Message(outcome.tone(), outcome.text() + "\nImport adds its runs to this record.");
            }
        });
    }

    private static Message verified(String subject, Verification checked, String expected) {
        if (!expected.isEmpty()) {
            checked.expect(expected);
        }
        return Message.good("Verified. " + subject + " has " + Words.count(checked.events(), "event")
                + " in one unbroken chain, " + Words.count(checked.runs(), "run") + " and "
                + Words.count(checked.objects(), "stored object") + ", all intact."
                + (checked.withheld() == 0
                        ? ""
                        : " Known by hash alone: " + Words.count(checked.withheld(), "confidential object") + ".")
                + "\nHead hash: " + checked.head() + "\n"
                + (expected.isEmpty()
                        ? "Whoever can write a record can also rebuild it. Record > Verify Against a Hash rules that out."
                        : "The log holds the expected hash, so nothing up to that event has been changed."));
    }

    public void replay() {
        String id = workspace.run().get();
        Plugins plugins = workspace.plugins();
        start("Replay " + id, (records, execution) -> {
            Replay replay = Replay.of(plugins, records, records.run(id), execution);
            String remarks = "\n" + String.join(" ", replay.remarks());
            return switch (replay.verdict()) {
                case IDENTICAL -> Message.good("The replay of " + id + " is identical to the record." + remarks);
                case AGREES ->
                    Message.good("The replay of " + id + " agrees with the record within Monte Carlo error." + remarks);
                case DISAGREES -> Message.bad("The replay of " + id + " DISAGREES with the record." + remarks);
            };
        });
    }

    public void askForNote() {
        String id = workspace.run().get();
        Question question = new Question("Add Note", "A note on " + id + " can never be changed or removed.", "&Add");
        Supplier<String> note = question.line("Note", "");
        question.ask(() -> {
            if (note.get().isEmpty()) {
                throw new BadInputException("The note is empty.");
            }
            Records records = workspace.records();
            workspace
                    .activities()
                    .start(
                            "Note on " + id,
                            execution -> records.note(records.run(id), note.get()),
                            event -> tell(Message.good("Added a note to " + id + ", as event " + event.seq() + ".")),
                            fault -> tell(Message.bad(fault + "\nThis note was not added: " + note.get())));
        });
    }

    public void askToExport(List<String> ids) {
        Question question = new Question(
                "Export Archive",
                "Write " + Words.some(ids, 3) + " to a zip file that a reviewer can verify and replay.",
                "&Export");
        Supplier<String> file = question.path(
                "Archive",
                Opening.freeName(workspace.home().resolve("resight-" + ids.get(0)), ".zip"),
                suggested -> Transfers.askToSave("Export Archive", suggested));
        AtomicBoolean withData = new AtomicBoolean(true);
        question.add(body -> {
            Controls.label(body, "");
            Button box =
                    Controls.check(body, "Include the data files, notes and all else that may name an animal", true);
            box.addListener(SWT.Selection, event -> withData.set(box.getSelection()));
        });
        question.ask(() -> {
            Path target = workspace.home().resolve(file.get());
            start("Export " + target.getFileName(), (records, execution) -> {
                Exported exported = Exported.write(records, ids, withData.get(), target);
                return Message.good("Wrote " + target + " with "
                        + Words.count(exported.runs().size(), "run") + ". "
                        + (exported.withheld() == 0
                                ? "It holds the original data files."
                                : "It leaves the data out, so it can be verified but not replayed.")
                        + "\nGive the reviewer this hash to expect: " + exported.head());
            });
        });
    }

    private Optional<Path> askForArchive() {
        return Transfers.askToOpen("Choose Archive", workspace.home(), "*.zip");
    }

    public void askToImport() {
        Question question =
                new Question("Import Archive", "Verify an archive, and add its runs to this record.", "&Import");
        Path suggested = workspace.files().get().stream()
                .filter(file -> file.role() == FolderFile.Role.ARCHIVE)
                .map(FolderFile::path)
                .findFirst()
                .orElse(Path.of(""));
        Supplier<String> file = question.path("Archive", suggested, none -> askForArchive());
        question.ask(() -> {
            if (file.get().isEmpty()) {
                throw new BadInputException("Choose the archive.");
            }
            Path archive = workspace.home().resolve(file.get());
            start(
                    "Import " + archive.getFileName(),
                    (records, execution) -> imported(Imported.read(records.store(), archive)));
        });
    }

    private static Message imported(List<Imported> runs) {
        List<String> added =
                runs.stream().filter(Imported::added).map(Imported::run).toList();
        return Message.good("The archive is intact. "
                + (added.isEmpty()
                        ? "Its runs are on the record already, so nothing was added."
                        : "Imported " + Words.count(added.size(), "run") + ": " + Words.some(added, 6) + ".")
                + (runs.stream().allMatch(Imported::withData)
                        ? ""
                        : " It came without data, so it cannot be replayed."));
    }
}
