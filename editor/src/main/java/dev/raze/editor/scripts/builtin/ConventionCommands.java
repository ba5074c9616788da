package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.syntax.SyntaxIndex;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Line;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.Conventions;
import dev.raze.editor.scripts.command.Indentation;
import dev.raze.editor.scripts.command.LineEdits;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.storage.disk.Encoding;
import java.util.List;
import java.util.Locale;

/** The commands that say how a text is written. With them a recording does not depend on anyone's settings. */
final class ConventionCommands {
    private ConventionCommands() {}

    static List<Command> commands() {
        return List.of(
                Command.of(
                        "line-endings",
                        "End every line, and new ones, in this way",
                        ConventionCommands::lineEndings,
                        Param.required(Param.Type.NAME, "lf|crlf|cr")),
                Command.of(
                        "encoding",
                        "Set the encoding that the text is saved in",
                        (state, args, context) -> state.withEncoding(Encoding.named(args.string(0))),
                        Param.required(Param.Type.NAME, "ENCODING")),
                Command.of(
                        "tab-width",
                        "Set the columns from one tab stop to the next",
                        ConventionCommands::tabWidth,
                        Param.required(Param.Type.NUMBER, "N")),
                Command.of(
                        "indent-with",
                        "Set one level of indentation: a tab or some spaces",
                        ConventionCommands::indentWith,
                        Param.STRING),
                Command.of(
                        "assume-language",
                        "Outside the editor, take a text with no language, such as piped text, to be in this one",
                        ConventionCommands::assumeLanguage,
                        Param.required(Param.Type.NAME, "NAME")),
                Command.of(
                        "detect-indent",
                        "Unless a level is set, take the one that the editor would find in the text, or else this one",
                        ConventionCommands::detectIndent,
                        Param.optional(Param.Type.STRING, "STRING")),
                Command.of(
                        "comment-with",
                        "Set the marks that toggle-comment puts around a line",
                        ConventionCommands::commentWith,
                        Param.required(Param.Type.STRING, "OPEN"),
                        Param.optional(Param.Type.STRING, "CLOSE")));
    }

    private static State lineEndings(State state, Args args, Context context) {
        Ending ending =
                switch (args.string(0).toLowerCase(Locale.ROOT)) {
                    case "lf" -> Ending.LF;
                    case "crlf" -> Ending.CRLF;
                    case "cr" -> Ending.CR;
                    default -> throw new Failure("'" + args.string(0) + "' is not lf, crlf or cr");
                };
        LineEdits edits = new LineEdits(state, context);
        long endings = state.text().lineCount() - 1;
        for (long number = 0; number < endings; number++) {
            Text line = edits.textCursor.toLine(number);
            if (line.line().ending() != ending) {
                edits.replace(line.lineEnd(), line.nextLineStart(), ending.string());
            }
        }
        Conventions old = state.conventions();
        return edits.apply().with(old.with(ending));
    }

    private static State tabWidth(State state, Args args, Context context) {
        long width = args.count();
        if (width < 1 || width > Line.MAX_TAB_WIDTH) {
            throw new Failure("the width must be from 1 to " + Line.MAX_TAB_WIDTH);
        }
        Conventions old = state.conventions();
        return state.with(old.withTabWidth((int) width));
    }

    private static State indentWith(State state, Args args, Context context) {
        return state.with(state.conventions().withIndent(checked(args.string(0))));
    }

    /** A buffer would keep the language, so the editor's is left alone. */
    private static State assumeLanguage(State state, Args args, Context context) {
        Language assumed = Languages.BUILT_IN.require(args.string(0));
        SyntaxIndex old = state.conventions().syntax();
        return old.language().isPlain() && !old.isForEditor()
                ? state.with(state.conventions().with(old.with(assumed)))
                : state;
    }

    private static State detectIndent(State state, Args args, Context context) {
        String otherwise = args.has(0) ? checked(args.string(0)) : "    ";
        Conventions old = state.conventions();
        if (old.indent() != null) {
            return state;
        }
        String found = new Indentation(state.text()).unitFor(old.language());
        return state.with(old.withIndent(found != null ? found : otherwise));
    }

    private static String checked(String level) {
        if (!level.matches("\t| {1," + Line.MAX_TAB_WIDTH + "}")) {
            throw new Failure("a level must be one tab, or from 1 to " + Line.MAX_TAB_WIDTH + " spaces");
        }
        return level;
    }

    /** Spaces around a mark are dropped, since toggle-comment writes its own. */
    private static State commentWith(State state, Args args, Context context) {
        String open = args.string(0).strip();
        String close = args.has(1) ? args.string(1).strip() : "";
        if (open.isEmpty()) {
            throw new Failure("the opening mark is empty");
        }
        if ((open + close).lines().count() > 1) {
            throw new Failure("a mark cannot hold a line ending");
        }
        Conventions old = state.conventions();
        return state.with(old.withComment(new Conventions.Comment(open, close)));
    }
}
