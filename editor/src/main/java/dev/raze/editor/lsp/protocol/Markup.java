package dev.raze.editor.lsp.protocol;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** A server's messages as plain text. */
public final class Markup {
    private static final int LONGEST_BRIEF = 200;

    private static final Pattern BLANKS = Pattern.compile("[\\s\\h]+");
    private static final Pattern INNER_CAPITAL = Pattern.compile("\\B[A-Z]");

    private Markup() {}

    public static String plain(@Nullable Either<String, MarkupContent> text) {
        return text == null
                ? ""
                : text.isLeft()
                        ? text.getLeft()
                        : Objects.requireNonNullElse(text.getRight().getValue(), "")
                                .strip();
    }

    /** One of the protocol's kinds as words: "enum member" for EnumMember. */
    public static String words(Enum<?> kind) {
        return INNER_CAPITAL.matcher(kind.name()).replaceAll(" $0").toLowerCase(Locale.ROOT);
    }

    /** A text of any length as one short line. */
    public static String brief(String text) {
        return brief(text, LONGEST_BRIEF);
    }

    /** A text as one line of at most {@code longest} characters. */
    public static String brief(String text, int longest) {
        String start = text.strip();
        if (start.length() > longest && start.codePoints().limit(longest + 1L).count() > longest) {
            start = start.substring(0, start.offsetByCodePoints(0, longest - 1)) + "…";
        }
        return BLANKS.matcher(start).replaceAll(" ");
    }
}
