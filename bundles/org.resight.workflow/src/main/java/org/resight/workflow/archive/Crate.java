package org.resight.workflow.archive;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.resight.api.Sha256;
import org.resight.api.record.Event;
import org.resight.workflow.record.Json;
import org.resight.workflow.record.ObjectRef;
import org.resight.workflow.record.RecordedRun;

/** Describes an archive as an RO-Crate of the Process Run Crate profile, for tools other than Resight. */
final class Crate {
    private static final String SPECIFICATION = "https://w3id.org/ro/crate/1.1";
    private static final String PROFILE = "https://w3id.org/ro/wfrun/process/0.5";
    private static final Map<String, String> MEDIA = Map.of(
            "csv",
            "text/csv",
            "html",
            "text/html",
            "json",
            "application/json",
            "jsonl",
            "application/jsonl",
            "yaml",
            "application/yaml",
            "txt",
            "text/plain",
            "pdf",
            "application/pdf",
            "svg",
            "image/svg+xml",
            "png",
            "image/png");

    private final ObjectNode document = JsonNodeFactory.instance.objectNode();
    private final ArrayNode graph;
    private final ObjectNode root;
    private final Map<String, ObjectNode> entities = new HashMap<>();

    private Crate() {
        document.putArray("@context")
                .add(SPECIFICATION + "/context")
                .add("https://w3id.org/ro/terms/workflow-run/context");
        graph = document.putArray("@graph");
        ObjectNode descriptor = entity(Layout.CRATE, "CreativeWork");
        descriptor.putObject("conformsTo").put("@id", SPECIFICATION);
        descriptor.putObject("about").put("@id", "./");
        root = entity("./", "Dataset");
    }

    static String of(List<RecordedRun> runs, List<Layout.Member> members, Set<String> withheld, String time) {
        Crate crate = new Crate();
        crate.describe(runs, withheld, time);
        runs.forEach(run -> crate.action(
                run,
                members.stream().filter(member -> member.run().equals(run.id())).toList(),
                withheld));
        return Json.pretty(crate.document);
    }

    private void describe(List<RecordedRun> runs, Set<String> withheld, String time) {
        root.put("name", runs.get(0).title())
                .put(
                        "description",
                        "Capture-recapture results from Resight, with the events that prove them."
                                + (withheld.isEmpty() ? "" : " Whatever names an animal is given by its hash alone.")
                                + " Check it with 'resight verify ARCHIVE'.")
                .put("datePublished", time);
        root.putObject("conformsTo").put("@id", PROFILE);
        entity(PROFILE, "CreativeWork").put("name", "Process Run Crate").put("version", "0.5");
        root.putObject("license").put("@id", "#terms");
        entity("#terms", "CreativeWork")
                .put("name", "No licence is granted by this archive")
                .put("description", "The data and results remain under the terms of those who provided them.");
        file(Layout.INDEX, "The archive's format version and runs");
        file(Layout.EVENTS, "The hash chain of events");
        file(Layout.MANIFEST, "The SHA-256 of every other file");
    }

    private void action(RecordedRun run, List<Layout.Member> members, Set<String> withheld) {
        Event start = run.events().get(0);
        ObjectNode action = entity("#run-" + run.id(), "CreateAction")
                .put("name", run.title())
                .put("startTime", start.time());
        link(root, "mentions", action);
        action.putObject("agent").put("@id", "#user-" + Sha256.of(start.user()).substring(0, 12));
        entity(action.path("agent").path("@id").asText(), "Person").put("name", start.user());
        Optional<Event> ending =
                run.ending().or(() -> run.ofType(Event.AUDIT_MADE).stream().findFirst());
        ending.ifPresent(event -> action.put("endTime", event.time()));
        boolean completed = run.isFit()
                ? run.isFinished()
                : !run.ofType(Event.REPLICATES_FITTED).isEmpty() || ending.isPresent();
        action.putObject("actionStatus")
                .put("@id", "http://schema.org/" + (completed ? "Completed" : "Failed") + "ActionStatus");
        if (run.isFinished()) {
            action.put(
                    "description",
                    String.join(" ", run.finished().headline()) + " "
                            + run.finished().convergence().verdict());
        }
        String release = run.isFit()
                ? run.started().environment().release()
                : run.audit().map(audit -> audit.environment().release()).orElse("unknown");
        ObjectNode software = entity("#resight-" + release.replaceAll("[^\\w.]", "_"), "SoftwareApplication")
                .put("name", "Resight")
                .put("softwareVersion", release);
        action.putObject("instrument").set("@id", software.get("@id"));
        for (Layout.Member member : members) {
            ObjectRef ref = member.ref();
            ObjectNode entity = withheld.contains(ref.object())
                    ? entity("#withheld/" + member.path(), "CreativeWork")
                            .put("name", ref.name())
                            .put("description", "Left out of this archive.")
                    : file(member.path(), ref.name());
            entity.put("contentSize", Long.toString(ref.bytes())).put("sha256", ref.object());
            if (!member.folder().equals("record")) {
                link(action, member.folder().equals("inputs") ? "object" : "result", entity);
            } else if (withheld.contains(ref.object())) {
                link(root, "mentions", entity);
            }
        }
    }

    private ObjectNode file(String path, String name) {
        String extension = path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        ObjectNode file = entity(path, "File")
                .put("name", name)
                .put("encodingFormat", MEDIA.getOrDefault(extension, "application/octet-stream"));
        link(root, "hasPart", file);
        return file;
    }

    private ObjectNode entity(String id, String type) {
        return entities.computeIfAbsent(
                id, key -> graph.addObject().put("@id", id).put("@type", type));
    }

    private static void link(ObjectNode from, String property, ObjectNode to) {
        from.withArrayProperty(property).addObject().set("@id", to.get("@id"));
    }
}
