package dev.raze.editor.lsp.protocol;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** A server that has been initialised. Sending to it never waits, and reading a reply with it is safe on any thread. */
public final class ServerSession {
    public final String name;
    public final LanguageServer server;
    private final JsonRpcChannel channel;
    private final ClientEndpoint client;
    private final Dialect dialect;

    ServerSession(String name, JsonRpcChannel channel, ClientEndpoint client, Dialect dialect) {
        this.name = name;
        this.channel = channel;
        this.client = client;
        server = channel.server;
        this.dialect = dialect;
    }

    public TextDocumentService documents() {
        return server.getTextDocumentService();
    }

    public ServerCapabilities capabilities() {
        return dialect.capabilities;
    }

    public boolean offers(Capability capability) {
        return Dialect.isOffered(capability.in(capabilities()));
    }

    /** Fails with "NAME does not WORDS" unless the server has a capability. */
    public void require(Capability capability, String words) {
        if (!offers(capability)) {
            throw new Failure(name + " does not " + words);
        }
    }

    /** Whether it can run a command. Servers also name commands that only another editor has. */
    public boolean runs(String command) {
        ExecuteCommandOptions options = capabilities().getExecuteCommandProvider();
        return options != null
                && options.getCommands() != null
                && options.getCommands().contains(command);
    }

    public Positions positions(Text text) {
        return dialect.positions(text);
    }

    public static TextDocumentIdentifier id(Snapshot snapshot) {
        return new TextDocumentIdentifier(FileUris.of(snapshot.path));
    }

    /** Sets what the server is told if it asks how to indent. */
    public void indentBy(FormattingOptions indentation) {
        client.indentation = indentation;
    }

    public CompletableFuture<Object> execute(Command command) {
        return server.getWorkspaceService()
                .executeCommand(new ExecuteCommandParams(command.getCommand(), command.getArguments()));
    }

    /** Runs a command, and gives the edit that it asks for meanwhile, which the caller is to make; or an empty one. */
    public CompletableFuture<WorkspaceEdit> editOf(Command command) {
        CompletableFuture<WorkspaceEdit> edit = new CompletableFuture<>();
        client.editTaker.set(edit);
        return execute(command)
                .whenComplete((result, failure) -> client.editTaker.compareAndSet(edit, null))
                .thenApply(result -> edit.getNow(new WorkspaceEdit()));
    }

    /** The source of one of jdtls's class files, as a string. */
    public CompletableFuture<Object> classFile(String uri) {
        return channel.classFile(uri);
    }

    /** Whether it has asked to hear of changes to a file. */
    public boolean watches(Path file) {
        return client.watched.wants(file, FileChangeType.Changed);
    }

    /** Tells it of a change on disk, if it has asked for that. */
    public void fileChanged(Path path, FileChangeType type) {
        if (client.watched.wants(path, type)) {
            filesChanged(List.of(new FileEvent(FileUris.of(path), type)));
        }
    }

    void initialised() {
        server.initialized(new InitializedParams());
        server.getWorkspaceService().didChangeConfiguration(new DidChangeConfigurationParams(client.options));
    }

    void filesChanged(List<FileEvent> events) {
        server.getWorkspaceService().didChangeWatchedFiles(new DidChangeWatchedFilesParams(events));
    }

    void open(Snapshot snapshot, String languageId) {
        if (dialect.takesOpenAndClose) {
            documents()
                    .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(
                            FileUris.of(snapshot.path), languageId, snapshot.version, dialect.string(snapshot.text))));
        }
    }

    void change(Snapshot snapshot, Change change) {
        if (dialect.syncKind != TextDocumentSyncKind.None) {
            documents()
                    .didChange(new DidChangeTextDocumentParams(
                            new VersionedTextDocumentIdentifier(FileUris.of(snapshot.path), snapshot.version),
                            ContentChanges.of(change, dialect)));
        }
    }

    void save(Snapshot snapshot) {
        if (dialect.takesSaves) {
            String text = dialect.wantsSavedText ? dialect.string(snapshot.text) : null;
            documents().didSave(new DidSaveTextDocumentParams(id(snapshot), text));
        }
    }

    void close(Snapshot snapshot) {
        if (dialect.takesOpenAndClose) {
            documents().didClose(new DidCloseTextDocumentParams(id(snapshot)));
        }
    }
}
