package dev.raze.editor.features.formatting;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.diff.TextDiff;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.files.BufferSaver;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Formats a buffer on request, and before it is saved if its language asks for that. */
public final class FormatFeature implements Feature, BufferListener {
    private static final Duration LONGEST_ON_SAVE = Duration.ofSeconds(2);
    private static final Duration LONGEST = Duration.ofSeconds(60);
    private static final Text BOM = Text.of("\uFEFF");

    /** Why a buffer that is being saved was not formatted, to be said once it has been saved. */
    private static final BufferField<String> PROBLEM = BufferField.optional();

    private final Editor editor;
    private final BufferSaver saver;
    private final List<FormatProvider> providers = new ArrayList<>();

    public FormatFeature(Editor editor, BufferSaver saver) {
        this.editor = editor;
        this.saver = saver;
        providers.add(new ProgramFormatter(editor, false));
        providers.add(new ProgramFormatter(editor, true));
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
        saver.beforeSaving(this::formatOnSave);
        editor.workspace.listen(this);
    }

    @Override
    public void saved(Buffer buffer) {
        String problem = buffer.find(PROBLEM);
        buffer.remove(PROBLEM);
        if (problem != null) {
            editor.messages.error("Saved " + buffer.name() + " unformatted: " + problem);
        }
    }

    private void formatOnRequest() {
        Buffer buffer = editor.buffer();
        editor.awaitLoaded(buffer);
        Consumer<Function<Progress, Text>> apply = formatter ->
                editor.messages.info(format(buffer, formatter, LONGEST) ? "Formatted" : "Nothing to format");
        try {
            FormatProvider provider = providerFor(buffer);
            if (!provider.startFormatting(buffer, formatted -> apply.accept(progress -> formatted))) {
                apply.accept(provider.formatterFor(buffer));
            }
        } catch (Failure failure) {
            throw new Failure("format: " + failure.getMessage());
        }
    }

    private void formatOnSave(Buffer buffer) {
        buffer.remove(PROBLEM);
        if (buffer.access() != Buffer.Access.EDITABLE || !buffer.language().formatOnSave()) {
            return;
        }
        try {
            editor.awaitLoaded(buffer);
            format(buffer, providerFor(buffer).formatterFor(buffer), LONGEST_ON_SAVE);
        } catch (Failure failure) {
            buffer.set(PROBLEM, String.valueOf(failure.getMessage()));
        } catch (Progress.Stopped stopped) {
            buffer.set(PROBLEM, "the formatter was stopped");
        }
    }

    /** Says whether the text has changed. */
    private boolean format(Buffer buffer, Function<Progress, Text> formatter, Duration limit) {
        State before = editor.executor.awaitState(buffer);
        Change change = editor.jobs.await("Formatting", progress -> {
            Text formatted = withoutAddedBom(formatter.apply(limited(progress, limit)), before.text());
            // A formatter that rewrites files in place writes nothing, and succeeds.
            if (isBlank(formatted) && !isBlank(before.text())) {
                throw new Failure("the formatter wrote nothing");
            }
            // What the encoding lacks would stop the save.
            buffer.encoding().check(formatted, progress);
            return TextDiff.between(before.text(), formatted, progress);
        });
        editor.executor.commit(buffer, Block.of(), before.apply(change));
        return !change.delta().isEmpty();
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

    private static Progress limited(Progress progress, Duration limit) {
        long start = System.nanoTime();
        return (done, total) -> {
            progress.report(done, total);
            if (System.nanoTime() - start > limit.toNanos()) {
                throw new Failure("the formatter took more than " + limit.toSeconds() + " seconds");
            }
        };
    }

    /** Whether the file has a byte order mark is part of its encoding, and not of its text. */
    private static Text withoutAddedBom(Text formatted, Text before) {
        boolean isAdded = formatted.commonPrefix(BOM, BOM.length()) == BOM.length()
                && before.commonPrefix(BOM, BOM.length()) < BOM.length();
        return isAdded ? formatted.slice(BOM.length(), formatted.length()) : formatted;
    }

    private static boolean isBlank(Text text) {
        SlidingReader reader = new SlidingReader(text);
        long at = 0;
        while (Character.isWhitespace(reader.at(at))) {
            at++;
        }
        return at == text.length();
    }
}
