package dev.raze.editor.app;

import dev.raze.editor.command.Registry;
import dev.raze.editor.completion.CompletionFeature;
import dev.raze.editor.core.Editor;
import dev.raze.editor.core.Feature;
import dev.raze.editor.explorer.ExplorerFeature;
import dev.raze.editor.files.BufferOpener;
import dev.raze.editor.files.BufferReloader;
import dev.raze.editor.files.BufferSaver;
import dev.raze.editor.files.DiskWatcher;
import dev.raze.editor.files.FilesFeature;
import dev.raze.editor.filter.FilterFeature;
import dev.raze.editor.find.FindFeature;
import dev.raze.editor.folding.FoldFeature;
import dev.raze.editor.follow.FollowFeature;
import dev.raze.editor.formatting.FormatFeature;
import dev.raze.editor.highlight.HighlightFeature;
import dev.raze.editor.macro.MacroFeature;
import dev.raze.editor.macro.MacroRecording;
import dev.raze.editor.navigation.JumpFeature;
import dev.raze.editor.navigation.NavigationFeature;
import dev.raze.editor.panes.PanesFeature;
import dev.raze.editor.recovery.RecoveryFeature;
import dev.raze.editor.review.ReviewFeature;
import dev.raze.editor.review.Reviews;
import dev.raze.editor.run.RunFeature;
import dev.raze.editor.script.Scripts;
import dev.raze.editor.session.SessionFeature;
import dev.raze.editor.settings.SettingsFeature;
import dev.raze.editor.typing.TypingFeature;
import dev.raze.editor.ui.Dispatcher;
import dev.raze.editor.ui.Screen;
import dev.raze.editor.vcs.ConflictFeature;
import dev.raze.editor.vcs.GitFeature;
import dev.raze.editor.versions.VersionsFeature;
import java.util.ArrayList;
import java.util.List;

/** Every feature of one editor. The order is that of the commands in help, and of what is drawn over what. */
final class Features {
    final DiskWatcher diskWatcher;
    final MacroRecording recording;
    final TypingFeature typing;
    final RecoveryFeature recovery;
    final Reviews reviews;
    final CompletionFeature completion;
    final FormatFeature formatting;
    final Registry registry;

    private final Editor editor;
    private final List<Feature> all = new ArrayList<>();
    private final List<Feature> inMemory = new ArrayList<>();

    Features(Editor editor, Screen screen, Dispatcher dispatcher, BufferOpener opener) {
        this.editor = editor;
        BufferReloader reloader = new BufferReloader(editor);
        BufferSaver saver = new BufferSaver(editor, opener, reloader);
        diskWatcher = new DiskWatcher(editor, reloader);
        recovery = new RecoveryFeature(editor, screen, opener, reloader);
        reviews = new Reviews(editor, opener);
        recording = new MacroRecording(editor);
        typing = new TypingFeature(editor, dispatcher);
        formatting = new FormatFeature(editor, saver);
        completion = new CompletionFeature(editor, screen, dispatcher, typing::adoptClosers);

        all.add(new FilesFeature(editor, opener, saver, reloader, diskWatcher));
        all.add(recovery);
        all.add(new ExplorerFeature(editor, screen, opener));
        all.add(new SessionFeature(editor));
        addInMemory(new FindFeature(editor, screen, opener));
        addInMemory(new FilterFeature(editor, screen));
        addInMemory(new ReviewFeature(editor, screen, reviews));
        all.add(new JumpFeature(editor));
        addInMemory(new HighlightFeature(editor, screen));
        addInMemory(typing);
        addInMemory(completion);
        addInMemory(formatting);
        addInMemory(new FoldFeature(editor, screen, dispatcher));
        addInMemory(new NavigationFeature(editor, screen, dispatcher));
        all.add(new PanesFeature(editor, screen));
        addInMemory(new FollowFeature(editor, screen, diskWatcher));
        addInMemory(new MacroFeature(editor, screen, opener, recording));
        addInMemory(new RunFeature(editor, screen, dispatcher, opener));
        all.add(new GitFeature(editor, screen));
        all.add(new ConflictFeature(editor, screen));
        addInMemory(new VersionsFeature(editor, screen));
        all.addAll(ServerFeatures.of(editor, screen, dispatcher, opener, completion, formatting, reviews));
        all.add(new SettingsFeature(editor, opener));

        Registry commands = Scripts.registry();
        for (Feature feature : all) {
            commands = commands.withLazily(feature::register);
        }
        registry = commands;
    }

    /** For a feature whose start, and whose part in typing and drawing, touch no file, run no program and scan no text. */
    private void addInMemory(Feature feature) {
        all.add(feature);
        inMemory.add(feature);
    }

    void startInMemory() {
        inMemory.forEach(Feature::start);
    }

    void start() {
        for (Feature feature : all) {
            editor.guarded(feature::start);
        }
    }

    void stop() {
        for (Feature feature : all) {
            editor.guarded(() -> feature.stop(editor.hasQuit()));
        }
    }
}
