package dev.raze.editor.formatting;

import dev.raze.editor.base.Failure;
import dev.raze.editor.base.Progress;
import dev.raze.editor.change.Change;
import dev.raze.editor.command.Block;
import dev.raze.editor.command.Registry;
import dev.raze.editor.command.State;
import dev.raze.editor.core.Action;
import dev.raze.editor.core.Editor;
import dev.raze.editor.core.Feature;
import dev.raze.editor.diff.TextDiff;
import dev.raze.editor.text.Text;
import dev.raze.editor.workspace.Buffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The {@code format} command. */
public final class FormatFeature implements Feature {
    private final Editor editor;
    private final List<FormatProvider> providers = new ArrayList<>();

    public FormatFeature(Editor editor) {
        this.editor = editor;
    }

    /** It is asked if no earlier one has a formatter for the buffer. */
    public void addProvider(FormatProvider provider) {
        providers.add(provider);
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Keys and scrolling",
                List.of(Action.of("format", "Run the language's formatter or its server's", this::format)));
    }

    private void format() {
        Buffer buffer = editor.buffer();
        State before = editor.executor.awaitState(buffer);
        for (FormatProvider provider : providers) {
            Function<Progress, Text> formatter = provider.formatterFor(buffer);
            if (formatter != null) {
                Change change = editor.jobs.await(
                        "Formatting", progress -> TextDiff.between(before.text(), formatter.apply(progress), progress));
                editor.executor.commit(buffer, Block.of(), before.apply(change));
                return;
            }
        }
        throw new Failure("no formatter is known for this text");
    }
}
