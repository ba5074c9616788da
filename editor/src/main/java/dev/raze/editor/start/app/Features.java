package dev.raze.editor.start.app;

import dev.raze.editor.features.autosave.AutoSaveFeature;
import dev.raze.editor.features.colourcodes.ColourCodesFeature;
import dev.raze.editor.features.compare.CompareFeature;
import dev.raze.editor.features.compare.Comparisons;
import dev.raze.editor.features.completion.CompletionFeature;
import dev.raze.editor.features.conflicts.ConflictFeature;
import dev.raze.editor.features.explorer.ExplorerFeature;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.features.files.BufferReloader;
import dev.raze.editor.features.files.BufferSaver;
import dev.raze.editor.features.files.DiskWatcher;
import dev.raze.editor.features.files.FilesFeature;
import dev.raze.editor.features.filter.FilterFeature;
import dev.raze.editor.features.find.FindFeature;
import dev.raze.editor.features.folding.FoldFeature;
import dev.raze.editor.features.follow.FollowFeature;
import dev.raze.editor.features.formatting.FormatFeature;
import dev.raze.editor.features.git.BlameFeature;
import dev.raze.editor.features.git.GitFeature;
import dev.raze.editor.features.git.StagingFeature;
import dev.raze.editor.features.highlight.HighlightFeature;
import dev.raze.editor.features.macro.MacroFeature;
import dev.raze.editor.features.macro.MacroRecording;
import dev.raze.editor.features.navigation.JumpFeature;
import dev.raze.editor.features.navigation.NavigationFeature;
import dev.raze.editor.features.orientation.OrientationFeature;
import dev.raze.editor.features.palette.SettingsFeature;
import dev.raze.editor.features.panes.PanesFeature;
import dev.raze.editor.features.places.Places;
import dev.raze.editor.features.recent.RecentFeature;
import dev.raze.editor.features.recovery.RecoveryFeature;
import dev.raze.editor.features.results.ResultsFeature;
import dev.raze.editor.features.review.ReviewFeature;
import dev.raze.editor.features.review.Reviews;
import dev.raze.editor.features.run.RunFeature;
import dev.raze.editor.features.run.ShellFeature;
import dev.raze.editor.features.session.SessionFeature;
import dev.raze.editor.features.snippets.SnippetFeature;
import dev.raze.editor.features.timeline.VersionsFeature;
import dev.raze.editor.features.typing.TypingFeature;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.interpreter.Scripts;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.Dispatcher;
import dev.raze.editor.workbench.ui.Screen;
import java.util.ArrayList;
import java.util.List;

/** Every feature of one editor. The order is that of the commands in help, and of what is drawn over what. */
final class Features {
    final DiskWatcher diskWatcher;
    final MacroRecording recording;
    final TypingFeature typing;
    final RecoveryFeature recovery;
    final Reviews reviews;
    final Comparisons comparisons;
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
        Places places = new Places(editor, opener);
        comparisons = new Comparisons(editor, screen);
        recording = new MacroRecording(editor);
        typing = new TypingFeature(editor, dispatcher);
        formatting = new FormatFeature(editor, saver);
        completion = new CompletionFeature(editor, screen, dispatcher, typing::adoptClosers);

        StagingFeature staging = new StagingFeature(editor, opener);
        all.add(new FilesFeature(editor, opener, saver, reloader, diskWatcher));
        all.add(recovery);
        all.add(new ExplorerFeature(editor, screen, opener, reviews, staging.treeBadges()));
        all.add(new SessionFeature(editor));
        all.add(new RecentFeature(editor, opener));
        addInMemory(new FindFeature(editor, screen, places));
        addInMemory(places);
        addInMemory(new ResultsFeature(editor, screen, places, reviews));
        addInMemory(new FilterFeature(editor, screen));
        all.add(new ReviewFeature(editor, screen, reviews));
        all.add(new JumpFeature(editor));
        addInMemory(new OrientationFeature(editor, screen));
        addInMemory(new HighlightFeature(editor, screen));
        addInMemory(new ColourCodesFeature(screen));
        // A key that meets a fold is taken before typing sees it.
        addInMemory(new FoldFeature(editor, screen, dispatcher));
        addInMemory(typing);
        addInMemory(completion);
        addInMemory(formatting);

        addInMemory(new NavigationFeature(editor, screen, dispatcher));
        all.add(new PanesFeature(editor, screen));
        addInMemory(new FollowFeature(editor, screen, diskWatcher));
        addInMemory(new MacroFeature(editor, screen, opener, reviews, recording));
        addInMemory(new RunFeature(editor, screen, dispatcher, places));
        all.add(new GitFeature(editor, screen, comparisons));
        all.add(staging);
        all.add(new BlameFeature(editor, screen, comparisons));
        all.add(new ConflictFeature(editor, screen, opener, saver));
        addInMemory(new CompareFeature(editor, screen, dispatcher, opener, comparisons));
        addInMemory(new VersionsFeature(editor, screen, comparisons));
        all.addAll(ServerFeatures.of(editor, screen, dispatcher, opener, completion, formatting, reviews, places));
        all.add(new SnippetFeature(editor, dispatcher, completion));
        all.add(new ShellFeature(editor, diskWatcher));
        all.add(new AutoSaveFeature(editor, saver));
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
