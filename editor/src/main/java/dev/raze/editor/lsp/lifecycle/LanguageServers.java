package dev.raze.editor.lsp.lifecycle;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.lsp.protocol.Capability;
import dev.raze.editor.lsp.protocol.Connection;
import dev.raze.editor.lsp.protocol.ServerLaunch;
import dev.raze.editor.storage.process.Programs;
import dev.raze.editor.workbench.buffer.BackingFile;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.LatestJob;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Decides which servers each buffer has, by its file, language and size, and by the trust in its project. */
public final class LanguageServers implements BufferListener {
    /** A longer text is not sent to any server. */
    public static final long LARGEST_TEXT = 10 << 20;

    private static final BufferField<Assignment> ASSIGNMENT =
            BufferField.<Assignment>optional().disposedBy(Assignment::end);

    private final Editor editor;
    private final ServerListener listener;
    private final Map<ServerLaunch, RunningServer> running = new LinkedHashMap<>();
    /** Files outside its project that a server has led the user to, such as a library's. It serves those too. */
    private final Map<Path, RunningServer> visited = new HashMap<>();

    private final List<Connection> closing = new ArrayList<>();
    private ServerPolicy policy = ServerPolicy.TRUSTED;

    /** What is known of one buffer, for as long as it has this file and this language. */
    private static final class Assignment {
        final Buffer buffer;
        final Path path;
        final Language language;
        final LatestJob search;

        @Nullable
        ServerChoice choice;

        /** The main one first. */
        List<RunningServer> servers = List.of();

        Assignment(Buffer buffer, Path path, LatestJob search) {
            this.buffer = buffer;
            this.path = path;
            this.search = search;
            language = buffer.language();
        }

        void end() {
            search.cancel();
            servers.forEach(server -> server.close(buffer));
        }
    }

    public LanguageServers(Editor editor, ServerListener listener) {
        this.editor = editor;
        this.listener = listener;
    }

    /** The buffer with each server that has a copy of it now, the main one first. */
    public List<ServedBuffer> allServed(Buffer buffer) {
        List<ServedBuffer> all = new ArrayList<>();
        for (RunningServer server : serversOf(buffer)) {
            ServedBuffer served = server.served(buffer);
            if (served != null) {
                all.add(served);
            }
        }
        return all;
    }

    /** Those that have a capability, or are still starting and may have it. */
    public List<ServedBuffer> allServed(Buffer buffer, Capability capability) {
        List<ServedBuffer> able = allServed(buffer);
        able.removeIf(served -> !served.server().mayOffer(capability));
        return able;
    }

    /** The first of those, or null. */
    public @Nullable ServedBuffer served(Buffer buffer, Capability capability) {
        List<ServedBuffer> able = allServed(buffer, capability);
        return able.isEmpty() ? null : able.get(0);
    }

    public @Nullable ServedBuffer served(Buffer buffer) {
        return served(buffer, Capability.ANY);
    }

    /**
     * The focused buffer with the first server that can answer. If none can, it is the main one, whose request then
     * fails with what it does not do.
     *
     * @throws Failure that says why it has no such server running
     */
    public ServedBuffer awaitServed(Capability capability) {
        RunningServer main = awaitServers().get(0);
        ServedBuffer able = served(editor.buffer(), capability);
        ServedBuffer served = able != null ? able : main.served(editor.buffer());
        if (served == null) {
            throw new Failure(main.whyNotRunning());
        }
        return served;
    }

    public ServedBuffer awaitServed() {
        return awaitServed(Capability.ANY);
    }

    /** Like {@link #awaitServed(Capability)}, with every server that can answer. */
    public List<ServedBuffer> awaitAllServed(Capability capability) {
        ServedBuffer first = awaitServed(capability);
        List<ServedBuffer> able = allServed(editor.buffer(), capability);
        return able.isEmpty() ? List.of(first) : able;
    }

    /** Every server that has been started, in any project. */
    public List<RunningServer> running() {
        return List.copyOf(running.values());
    }

    /** Lets a server serve a file that it has named, if that is outside its project. */
    public void visit(Path file, RunningServer server) {
        if (!file.startsWith(server.project)) {
            visited.put(file, server);
        }
    }

    @Override
    public void opened(Buffer buffer) {
        settingsChanged(buffer);
        searchIfNew(buffer);
    }

    @Override
    public void changed(BufferChange change) {
        if (isTooLong(change.buffer().text()) != isTooLong(change.before().text())) {
            assign(change.buffer());
        }
    }

    @Override
    public void fileChanged(Buffer buffer, @Nullable Path before) {
        searchIfNew(buffer);
    }

    @Override
    public void languageChanged(Buffer buffer) {
        searchIfNew(buffer);
    }

    @Override
    public void settingsChanged(Buffer buffer) {
        ServerPolicy setting = ServerPolicy.of(editor.preferences.settings());
        if (setting != policy) {
            policy = setting;
            assignAll();
        }
    }

    @Override
    public void saved(Buffer buffer) {
        serversOf(buffer).forEach(server -> server.saved(buffer));
    }

    /** What the status line says, if anything. */
    @Nullable
    String status(Buffer buffer) {
        Assignment assignment = buffer.find(ASSIGNMENT);
        if (assignment == null || assignment.choice == null) {
            return null;
        }
        if (!assignment.servers.isEmpty()) {
            StringJoiner states = new StringJoiner(", ");
            for (RunningServer server : assignment.servers) {
                states.add(server.status());
            }
            return states.toString();
        }
        return assignment.choice.launches().isEmpty() || isForbidden() || isTooLong(buffer.text())
                ? null
                : "start-language-server";
    }

    /** Trusts the focused buffer's project, and starts its servers, also those that were left stopped. */
    void start() {
        // A server may have been installed since the file was opened.
        if (serversOf(editor.buffer()).isEmpty()) {
            editor.buffer().remove(ASSIGNMENT);
            searchIfNew(editor.buffer());
        }
        Path project = awaitProject();
        requireUsable();
        editor.trust.give(project);
        running.values().stream()
                .filter(server -> server.project.equals(project) && server.isStopped())
                .forEach(RunningServer::restart);
        editor.messages.info("Trusting " + project + "; stop-language-server takes that back");
    }

    /** Withdraws the trust in the focused buffer's project, and stops its servers. */
    void stop() {
        Path project = awaitProject();
        editor.trust.withdraw(project);
        editor.messages.info(
                policy == ServerPolicy.ALWAYS
                        ? "Stopped until raze starts again, since language-servers is always"
                        : "No longer trusting " + project);
    }

    /** The focused buffer's servers, running or not. There is at least one. */
    List<RunningServer> awaitServers() {
        awaitChoice();
        List<RunningServer> servers = serversOf(editor.buffer());
        if (servers.isEmpty()) {
            throw new Failure("start-language-server trusts this project and starts "
                    + requireUsable().name());
        }
        return servers;
    }

    /** Ends every server, and waits a moment for them all. */
    void finishAll() {
        List.copyOf(running.values()).forEach(this::remove);
        closing.forEach(Connection::finishClosing);
    }

    private Path awaitProject() {
        ServerChoice choice = awaitChoice();
        List<RunningServer> servers = serversOf(editor.buffer());
        return servers.isEmpty() ? choice.project() : servers.get(0).project;
    }

    private ServerChoice awaitChoice() {
        Buffer buffer = editor.buffer();
        editor.awaitLoaded(buffer);
        Assignment assignment = buffer.find(ASSIGNMENT);
        if (assignment != null) {
            assignment.search.finish();
        }
        if (assignment == null || assignment.choice == null) {
            throw new Failure(
                    buffer.file() == null
                            ? "a language server needs a file; save this text first"
                            : "no language server takes a compressed file");
        }
        return assignment.choice;
    }

    /** The main server that the focused buffer would have in a trusted project. */
    private ServerLaunch requireUsable() {
        List<ServerLaunch> launches = awaitChoice().launches();
        Language language = editor.buffer().language();
        if (isForbidden()) {
            throw new Failure("the setting language-servers is never");
        }
        if (launches.isEmpty()) {
            throw new Failure(
                    language.servers().isEmpty()
                            ? "no language server is known for " + language.id() + "; name one in config.toml"
                            : "no language server for " + language.id() + " is installed; looked for "
                                    + Programs.names(language.servers()));
        }
        if (isTooLong(editor.buffer().text())) {
            throw new Failure("a text over " + (LARGEST_TEXT >> 20) + " MB is not sent to a language server");
        }
        return launches.get(0);
    }

    /** Looks for a buffer's server, unless that was done for its present file and language. */
    private void searchIfNew(Buffer buffer) {
        Assignment known = buffer.find(ASSIGNMENT);
        Path path = sourceFile(buffer);
        if (known != null && known.path.equals(path) && known.language == buffer.language()) {
            return;
        }
        buffer.remove(ASSIGNMENT);
        if (path != null) {
            Assignment assignment = new Assignment(buffer, path, editor.jobs.latest("Looking for a language server"));
            buffer.set(ASSIGNMENT, assignment);
            assignment.search.start(
                    progress -> ServerChoice.find(path, assignment.language, editor.environment),
                    choice -> found(assignment, choice));
        }
    }

    private void found(Assignment assignment, ServerChoice choice) {
        assignment.choice = choice;
        editor.trust.noteStored(choice.project(), choice.isTrusted());
        assign(assignment.buffer);
    }

    void assignAll() {
        for (RunningServer server : List.copyOf(running.values())) {
            if (!allows(server.project)) {
                remove(server);
            }
        }
        editor.workspace.buffers().forEach(this::assign);
    }

    private void assign(Buffer buffer) {
        Assignment assignment = buffer.find(ASSIGNMENT);
        if (assignment == null) {
            return;
        }
        ServerChoice choice = assignment.choice;
        List<RunningServer> before = assignment.servers;
        List<RunningServer> after = choice == null || isTooLong(buffer.text()) ? List.of() : serversFor(choice);
        before.stream().filter(server -> !after.contains(server)).forEach(server -> server.close(buffer));
        assignment.servers = after;
        if (choice != null) {
            after.stream().filter(server -> !before.contains(server)).forEach(server -> server.open(buffer, choice));
        }
    }

    private List<RunningServer> serversFor(ServerChoice choice) {
        RunningServer referrer = visited.get(choice.file());
        if (referrer != null) {
            return List.of(referrer);
        }
        return allows(choice.project())
                ? choice.launches().stream()
                        .map(launch -> serverFor(launch, choice))
                        .toList()
                : List.of();
    }

    private RunningServer serverFor(ServerLaunch launch, ServerChoice choice) {
        RunningServer server = running.get(launch);
        if (server == null) {
            // An unused server in the same root may have a command or options that config.toml no longer has.
            running.values().stream()
                    .filter(old -> old.isUnused()
                            && old.launch.root().equals(launch.root())
                            && !choice.launches().contains(old.launch))
                    .toList()
                    .forEach(this::remove);
            server = new RunningServer(editor, listener, launch, choice.project());
            running.put(launch, server);
            server.restart();
        }
        return server;
    }

    private void remove(RunningServer server) {
        running.remove(server.launch);
        visited.values().removeIf(referrer -> referrer == server);
        Connection connection = server.stop();
        if (connection != null) {
            closing.add(connection);
        }
    }

    private boolean allows(Path project) {
        return !isForbidden()
                && (policy == ServerPolicy.ALWAYS ? !editor.trust.isWithdrawn(project) : editor.trust.trusts(project));
    }

    private boolean isForbidden() {
        return policy == ServerPolicy.NEVER;
    }

    private static List<RunningServer> serversOf(Buffer buffer) {
        Assignment assignment = buffer.find(ASSIGNMENT);
        return assignment == null ? List.of() : assignment.servers;
    }

    /** The file of a buffer, if a server could make sense of it. */
    private static @Nullable Path sourceFile(Buffer buffer) {
        BackingFile file = buffer.file();
        return file == null || file.container() != null || buffer.loading() != null ? null : file.path;
    }

    private static boolean isTooLong(Text text) {
        return text.length() > LARGEST_TEXT;
    }
}
