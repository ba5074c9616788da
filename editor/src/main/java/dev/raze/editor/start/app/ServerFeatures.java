package dev.raze.editor.start.app;

import dev.raze.editor.features.completion.CompletionFeature;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.features.formatting.FormatFeature;
import dev.raze.editor.features.places.Places;
import dev.raze.editor.features.review.Reviews;
import dev.raze.editor.lsp.assist.AssistFeature;
import dev.raze.editor.lsp.datafiles.DataFilesFeature;
import dev.raze.editor.lsp.diagnostics.DiagnosticStore;
import dev.raze.editor.lsp.diagnostics.DiagnosticsFeature;
import dev.raze.editor.lsp.hints.HintsFeature;
import dev.raze.editor.lsp.lifecycle.Jumper;
import dev.raze.editor.lsp.lifecycle.LanguageServers;
import dev.raze.editor.lsp.lifecycle.ServerReplies;
import dev.raze.editor.lsp.lifecycle.ServersFeature;
import dev.raze.editor.lsp.refactor.RefactorFeature;
import dev.raze.editor.lsp.symbols.SymbolsFeature;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.Dispatcher;
import dev.raze.editor.workbench.ui.Screen;
import java.util.List;

/** Wires together the features that speak to language servers. */
final class ServerFeatures {
    private ServerFeatures() {}

    static List<Feature> of(
            Editor editor,
            Screen screen,
            Dispatcher dispatcher,
            BufferOpener opener,
            CompletionFeature completion,
            FormatFeature formatting,
            Reviews reviews,
            Places places) {
        DiagnosticStore diagnostics = new DiagnosticStore(editor.jobs);
        LanguageServers servers = new LanguageServers(editor, diagnostics);
        ServerReplies replies = new ServerReplies(editor);
        Jumper jumper = new Jumper(editor, opener, servers);

        RefactorFeature refactor = new RefactorFeature(editor, servers, replies, diagnostics, reviews);
        formatting.addProvider(refactor.formatter());
        formatting.addSaveStep("organize-imports", refactor::importOrganizerFor);
        AssistFeature assist =
                new AssistFeature(editor, screen, dispatcher, completion, servers, replies, diagnostics, refactor);
        return List.of(
                new HintsFeature(editor, screen, servers),
                new DiagnosticsFeature(editor, screen, servers, replies, diagnostics, jumper, places),
                new DataFilesFeature(editor, screen, servers, diagnostics),
                new SymbolsFeature(editor, servers, replies, jumper, places),
                assist,
                refactor,
                new ServersFeature(editor, screen, servers, replies));
    }
}
