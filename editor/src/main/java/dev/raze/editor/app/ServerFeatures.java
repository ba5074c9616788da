package dev.raze.editor.app;

import dev.raze.editor.assist.AssistFeature;
import dev.raze.editor.completion.CompletionFeature;
import dev.raze.editor.core.Editor;
import dev.raze.editor.core.Feature;
import dev.raze.editor.diagnostics.DiagnosticStore;
import dev.raze.editor.diagnostics.DiagnosticsFeature;
import dev.raze.editor.files.BufferOpener;
import dev.raze.editor.formatting.FormatFeature;
import dev.raze.editor.refactor.RefactorFeature;
import dev.raze.editor.review.Reviews;
import dev.raze.editor.servers.Jumper;
import dev.raze.editor.servers.LanguageServers;
import dev.raze.editor.servers.ServerReplies;
import dev.raze.editor.servers.ServersFeature;
import dev.raze.editor.symbols.SymbolsFeature;
import dev.raze.editor.ui.Dispatcher;
import dev.raze.editor.ui.Screen;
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
            Reviews reviews) {
        DiagnosticStore diagnostics = new DiagnosticStore(editor.jobs);
        LanguageServers servers = new LanguageServers(editor, diagnostics);
        ServerReplies replies = new ServerReplies(editor);
        Jumper jumper = new Jumper(editor, opener, servers);
        AssistFeature assist = new AssistFeature(editor, screen, dispatcher, servers, replies, diagnostics);
        completion.addSource(assist.completions());
        RefactorFeature refactor = new RefactorFeature(editor, servers, replies, diagnostics, reviews);
        formatting.addProvider(refactor.formatter());
        return List.of(
                new DiagnosticsFeature(editor, screen, servers, replies, diagnostics, jumper),
                new SymbolsFeature(editor, servers, replies, jumper),
                assist,
                refactor,
                new ServersFeature(editor, screen, servers, replies));
    }
}
