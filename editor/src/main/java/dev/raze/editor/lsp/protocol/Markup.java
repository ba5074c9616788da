package dev.raze.editor.lsp.protocol;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** A server's documentation and messages as plain text. */
public final class Markup {
    private static final int LONGEST_BRIEF = 200;
    private static final Pattern LINK = Pattern.compile("\\[([^\\[\\]\n]{1,200})]\\([a-z]+:[^)\\s]{0,2000}\\)");
    private static final Pattern BLANKS = Pattern.compile("[\\s\\h]+");
    private static final Pattern INNER_CAPITAL = Pattern.compile("\\B[A-Z]");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(\\p{Punct})");

    private Markup() {}

    public static String plain(@Nullable Either<String, MarkupContent> text) {
        return text == null ? "" : text.isLeft() ? text.getLeft() : plain(text.getRight());
    }

    public static String plain(MarkupContent content) {
        String value = Objects.requireNonNullElse(content.getValue(), "");
        return MarkupKind.MARKDOWN.equals(content.getKind()) ? fromMarkdown(value) : value.strip();
    }

    /** Drops code fences, rules, links' addresses and escapes. The rest of Markdown reads well as it is. */
    public static String fromMarkdown(String markdown) {
        StringBuilder plain = new StringBuilder();
        boolean inCode = false;
        for (String line : markdown.lines().toList()) {
            if (line.stripLeading().startsWith("```")) {
                inCode = !inCode;
            } else if (inCode) {
                plain.append(line).append('\n');
            } else {
                String words = line.equals("---") ? "" : LINK.matcher(line).replaceAll("$1");
                plain.append(ESCAPE.matcher(words).replaceAll("$1").replace("&nbsp;", " "))
                        .append('\n');
            }
        }
        return plain.toString().strip().replaceAll("\n{3,}", "\n\n");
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
        if (start.codePoints().limit(longest + 1L).count() > longest) {
            start = start.substring(0, start.offsetByCodePoints(0, longest - 1)) + "…";
        }
        return BLANKS.matcher(start).replaceAll(" ");
    }
}
