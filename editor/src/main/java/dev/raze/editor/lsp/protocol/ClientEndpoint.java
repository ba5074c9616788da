package dev.raze.editor.lsp.protocol;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ConfigurationItem;
import org.eclipse.lsp4j.ConfigurationParams;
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
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.services.LanguageClient;

/** Takes a server's notifications and answers its requests, on the thread that reads them. */
final class ClientEndpoint implements LanguageClient {
    private static final int MOST_TASKS = 100;

    private final ServerLaunch launch;
    private final ServerLog log;
    private final ServerEvents events;
    private final ProjectWatcher watcher;
    /** The title of each piece of work under way, by its token. */
    private final Map<Object, String> tasks = new LinkedHashMap<>();

    ClientEndpoint(ServerLaunch launch, ServerLog log, ServerEvents events, ProjectWatcher watcher) {
        this.launch = launch;
        this.log = log;
        this.events = events;
        this.watcher = watcher;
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

    /** No question interrupts typing, so it is shown as a message and no action is chosen. */
    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams question) {
        showMessage(question);
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public CompletableFuture<ShowDocumentResult> showDocument(ShowDocumentParams params) {
        return CompletableFuture.completedFuture(new ShowDocumentResult(false));
    }

    @Override
    public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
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
                    && registration.getRegisterOptions() instanceof JsonObject options) {
                watcher.register(registration.getId(), options);
            }
        }
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public CompletableFuture<Void> unregisterCapability(UnregistrationParams params) {
        params.getUnregisterations().forEach(one -> watcher.unregister(one.getId()));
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
    public void telemetryEvent(Object event) {}

    /** The options under a dotted name, or JSON's null. */
    private Object section(String name) {
        Object section = launch.options();
        for (String key : name.isEmpty() ? new String[0] : name.split("\\.", -1)) {
            section = section instanceof Map<?, ?> table ? table.get(key) : null;
        }
        return section == null ? JsonNull.INSTANCE : section;
    }
}
