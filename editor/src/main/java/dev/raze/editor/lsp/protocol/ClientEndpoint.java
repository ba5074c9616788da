package dev.raze.editor.lsp.protocol;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ConfigurationItem;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.ShowDocumentResult;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.UnregistrationParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** Takes a server's notifications and answers its requests, on the thread that reads them. */
final class ClientEndpoint implements LanguageClient {
    private static final int MOST_TASKS = 100;

    final JsonObject options;
    final WatchedFiles watched;
    private final ServerLaunch launch;
    private final ServerLog log;
    private final ServerEvents events;

    /** The title of each piece of work under way, by its token. */
    private final Map<Object, String> tasks = new LinkedHashMap<>();

    /** That of the text which the server was last asked about. */
    volatile FormattingOptions indentation = new FormattingOptions(4, true);

    /** While it is set, it gets the server's next edit, in place of the editor. */
    final AtomicReference<@Nullable CompletableFuture<WorkspaceEdit>> editTaker = new AtomicReference<>();

    ClientEndpoint(ServerLaunch launch, ServerLog log, ServerEvents events, WatchedFiles watched) {
        options = ServerOptions.of(launch, new Gson());
        this.launch = launch;
        this.log = log;
        this.events = events;
        this.watched = watched;
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams published) {
        Path file = FileUris.toPath(published.getUri());
        if (file != null) {
            published.setDiagnostics(DiagnosticReports.usable(published.getDiagnostics()));
            events.diagnostics(file, published);
        }
    }

    @Override
    public void logMessage(MessageParams message) {
        log.line(String.valueOf(message.getMessage()));
    }

    @Override
    public void showMessage(MessageParams message) {
        logMessage(message);
        if (message.getType() != MessageType.Log && message.getType() != MessageType.Debug) {
            events.message(String.valueOf(message.getMessage()));
        }
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams question) {
        List<MessageActionItem> actions = Objects.requireNonNullElse(question.getActions(), List.of());
        if (actions.isEmpty()) {
            showMessage(question);
            return CompletableFuture.completedFuture(null);
        }
        logMessage(question);
        return events.question(
                        String.valueOf(question.getMessage()),
                        actions.stream()
                                .map(action -> String.valueOf(action.getTitle()))
                                .toList())
                .thenApply(index -> index < 0 ? null : actions.get(index));
    }

    @Override
    public CompletableFuture<ShowDocumentResult> showDocument(ShowDocumentParams params) {
        return CompletableFuture.completedFuture(new ShowDocumentResult(false));
    }

    @Override
    public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
        CompletableFuture<WorkspaceEdit> taker = editTaker.getAndSet(null);
        if (taker != null) {
            return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(taker.complete(params.getEdit())));
        }
        return events.applyEdit(params.getEdit()).thenApply(ApplyWorkspaceEditResponse::new);
    }

    @Override
    public CompletableFuture<List<WorkspaceFolder>> workspaceFolders() {
        return CompletableFuture.completedFuture(InitializeRequest.folders(launch));
    }

    @Override
    public CompletableFuture<List<Object>> configuration(ConfigurationParams params) {
        List<Object> sections = new ArrayList<>();
        for (ConfigurationItem item : params.getItems()) {
            sections.add(section(Objects.requireNonNullElse(item.getSection(), "")));
        }
        return CompletableFuture.completedFuture(sections);
    }

    @Override
    public CompletableFuture<Void> registerCapability(RegistrationParams params) {
        for (Registration registration : params.getRegistrations()) {
            if ("workspace/didChangeWatchedFiles".equals(registration.getMethod())
                    && registration.getRegisterOptions() instanceof JsonObject watchers) {
                watched.register(registration.getId(), watchers);
            }
        }
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public CompletableFuture<Void> unregisterCapability(UnregistrationParams params) {
        params.getUnregisterations().forEach(one -> watched.unregister(one.getId()));
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams params) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void notifyProgress(ProgressParams params) {
        Object token = params.getToken().get();
        Object step = params.getValue().get();
        if (step instanceof WorkDoneProgressBegin begin && tasks.size() < MOST_TASKS) {
            tasks.put(token, Objects.requireNonNullElse(begin.getTitle(), ""));
            events.progress(tasks.get(token));
        } else if (step instanceof WorkDoneProgressReport report && tasks.containsKey(token)) {
            events.progress(
                    tasks.get(token) + (report.getPercentage() == null ? "" : " " + report.getPercentage() + "%"));
        } else if (step instanceof WorkDoneProgressEnd && tasks.remove(token) != null) {
            events.progress(tasks.values().stream().findFirst().orElse(""));
        }
    }

    @Override
    public CompletableFuture<Void> refreshInlayHints() {
        events.hintsChanged();
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void telemetryEvent(Object event) {}

    /** A code action's request has no place for the indentation, so the servers of TypeScript and Java ask for it. */
    private Object section(String name) {
        return switch (name) {
            case "formattingOptions" -> indentation;
            case "java.format.tabSize" -> indentation.getTabSize();
            case "java.format.insertSpaces" -> indentation.isInsertSpaces();
            default -> ServerOptions.section(options, name);
        };
    }
}
