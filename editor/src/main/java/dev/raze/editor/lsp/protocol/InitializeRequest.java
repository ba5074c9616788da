package dev.raze.editor.lsp.protocol;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.ClientInfo;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceFolder;

/** What raze tells a server of itself. It names only what it does, so that servers leave out the rest. */
final class InitializeRequest {
    private static final String CAPABILITIES = """
            {
              "general": {"positionEncodings": ["utf-8", "utf-32", "utf-16"]},
              "window": {"workDoneProgress": true, "showMessage": {}},
              "workspace": {
                "applyEdit": true,
                "workspaceEdit": {
                  "documentChanges": true,
                  "resourceOperations": ["create", "rename", "delete"],
                  "failureHandling": "abort"
                },
                "fileOperations": {"willRename": true, "didRename": true},
                "inlayHint": {"refreshSupport": true},
                "configuration": true,
                "workspaceFolders": true,
                "didChangeConfiguration": {},
                "didChangeWatchedFiles": {"dynamicRegistration": true},
                "executeCommand": {},
                "symbol": {"symbolKind": {"valueSet": %1$s}}
              },
              "textDocument": {
                "synchronization": {"didSave": true},
                "publishDiagnostics": {"versionSupport": true, "relatedInformation": true, "dataSupport": true},
                "completion": {
                  "contextSupport": true,
                  "completionItem": {
                    "snippetSupport": true,
                    "labelDetailsSupport": true,
                    "preselectSupport": true,
                    "documentationFormat": ["markdown", "plaintext"],
                    "resolveSupport": {"properties": ["documentation", "detail", "additionalTextEdits"]}
                  },
                  "completionItemKind": {"valueSet": %2$s},
                  "completionList": {"itemDefaults": ["editRange", "insertTextFormat", "data"]}
                },
                "hover": {"contentFormat": ["markdown", "plaintext"]},
                "inlayHint": {},
                "documentHighlight": {},
                "callHierarchy": {},
                "signatureHelp": {
                  "signatureInformation": {
                    "parameterInformation": {"labelOffsetSupport": true},
                    "activeParameterSupport": true
                  }
                },
                "definition": {"linkSupport": true},
                "typeDefinition": {"linkSupport": true},
                "implementation": {"linkSupport": true},
                "references": {},
                "documentSymbol": {"hierarchicalDocumentSymbolSupport": true, "symbolKind": {"valueSet": %1$s}},
                "codeAction": {
                  "codeActionLiteralSupport": {
                    "codeActionKind": {"valueSet": ["", "quickfix", "refactor", "source", "source.organizeImports"]}
                  },
                  "isPreferredSupport": true,
                  "dataSupport": true,
                  "resolveSupport": {"properties": ["edit"]}
                },
                "formatting": {},
                "rename": {}
              }
            }
            """;

    private InitializeRequest() {}

    @SuppressWarnings("deprecation") // Older servers know the root only by rootUri or rootPath.
    static InitializeParams of(ServerLaunch launch, JsonObject options, Gson gson) {
        InitializeParams params = new InitializeParams();
        params.setProcessId((int) ProcessHandle.current().pid());
        params.setClientInfo(new ClientInfo("raze"));
        params.setRootPath(launch.root().toString());
        params.setRootUri(FileUris.of(launch.root()));
        params.setWorkspaceFolders(folders(launch));
        params.setInitializationOptions(options.isEmpty() ? null : options);
        String capabilities =
                CAPABILITIES.formatted(upTo(SymbolKind.values().length), upTo(CompletionItemKind.values().length));
        params.setCapabilities(gson.fromJson(capabilities, ClientCapabilities.class));
        return params;
    }

    static List<WorkspaceFolder> folders(ServerLaunch launch) {
        return List.of(new WorkspaceFolder(
                FileUris.of(launch.root()), launch.root().toFile().getName()));
    }

    private static List<Integer> upTo(int last) {
        return IntStream.rangeClosed(1, last).boxed().toList();
    }
}
