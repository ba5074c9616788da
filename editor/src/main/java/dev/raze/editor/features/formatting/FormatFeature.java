package dev.raze.editor.features.formatting;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.files.BufferSaver;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Formats a buffer on request, and before it is saved if its language asks for that. */
public final class FormatFeature implements Feature {

    private static final Duration LONGEST = Duration.ofSeconds(60);

    private final Editor editor;
    private final BufferSaver saver;
    private final SaveSteps saveSteps;
    private final List<FormatProvider> providers = new ArrayList<>();

    public FormatFeature(Editor editor, BufferSaver saver) {
        this.editor = editor;
        this.saver = saver;
        saveSteps = new SaveSteps(editor);
        saveSteps.add("format", buffer -> providerFor(buffer).formatterFor(buffer));
        providers.add(new ProgramFormatter(editor, false));
        providers.add(new ProgramFormatter(editor, true));
    }

    /** Lets {@code on-save} run a command of the editor, as work like that of {@link FormatProvider#formatterFor}. */
    public void addSaveStep(String command, Function<Buffer, Function<Progress, Text>> work) {
        saveSteps.add(command, work);
    }

    /** It is asked unless the language's formatter is installed. */
    public void addProvider(FormatProvider provider) {
        providers.add(providers.size() - 1, provider);
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Keys and scrolling",
                List.of(Action.of("format", "Run the language's formatter or its server's", this::formatOnRequest)));
    }

    @Override
    public void start() {
        saver.beforeSaving(saveSteps::run);
        editor.workspace.listen(saveSteps);
    }

    private void formatOnRequest() {
        Buffer buffer = editor.buffer();
        editor.awaitLoaded(buffer);
        Consumer<Function<Progress, Text>> apply = formatter -> editor.messages.info(
                new TextRewriter(editor, LONGEST).rewrite(buffer, "the formatter", formatter)
                        ? "Formatted"
                        : "Nothing to format");
        try {
            FormatProvider provider = providerFor(buffer);
            if (!provider.startFormatting(buffer, formatted -> apply.accept(progress -> formatted))) {
                apply.accept(provider.formatterFor(buffer));
            }
        } catch (Failure failure) {
            throw new Failure("format: " + failure.getMessage());
        }
    }

    private FormatProvider providerFor(Buffer buffer) {
        for (FormatProvider provider : providers) {
            if (provider.handles(buffer)) {
                return provider;
            }
        }
        throw new Failure(
                "no formatter is set under [languages." + buffer.language().id() + "] in config.toml");
    }
}
