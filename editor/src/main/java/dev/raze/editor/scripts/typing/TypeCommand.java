package dev.raze.editor.scripts.typing;

import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.Trait;

/**
 * The command through which a recording indents as the keys would have. It closes no bracket: whether a later key types
 * over a closer is more than one command can know, so a recording writes pairs out.
 */
public final class TypeCommand {
    private TypeCommand() {}

    public static Command command() {
        return Command.of(
                        "type",
                        "Like insert, but indent as the keys do, with \\n for Enter",
                        TypeCommand::run,
                        Param.STRING)
                .with(Trait.LOCAL, Trait.TYPES_TEXT, Trait.USES_INDENT);
    }

    private static State run(State state, Args args, Context context) {
        KeyEdit edit = new KeyEdit(state, AddedText.NONE, context.progress());
        Ending.LF.applyTo(args.string(0)).codePoints().forEach(key -> {
            context.progress().report(0, 0);
            if (key == '\n') {
                new EnterKey(edit).press();
            } else {
                new CharacterKey(edit, false, true).type(Character.toString(key));
            }
        });
        return edit.state().with(edit.state().document().asOneStepSince(state.document()));
    }
}
