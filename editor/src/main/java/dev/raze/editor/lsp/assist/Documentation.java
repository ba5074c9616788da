package dev.raze.editor.lsp.assist;

import dev.raze.editor.display.view.Style;
import dev.raze.editor.display.view.TextBox;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxIndex;
import dev.raze.editor.engine.syntax.Token;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Gathers what a server says of a name, as styled text. Links and HTML are only ever text. For one thread. */
final class Documentation {
    /** The rest of a longer text is left out. */
    private static final int MOST_CHARS = 20_000;

    private static final Pattern BREAK = Pattern.compile("(?i)<br ?/?>");

    private final Languages languages;
    private final Language own;
    private final List<TextBox.Paragraph> lines = new ArrayList<>();
    private final List<TextBox.Span> line = new ArrayList<>();

    /** What the lines of the present list item or quotation start with; and the first of them, with its bullet. */
    private String margin = "";

    private @Nullable String firstMargin;

    /** Code that names no language is taken to be in {@code own}. */
    Documentation(Languages languages, Language own) {
        this.languages = languages;
        this.own = own;
    }

    TextBox build() {
        separate();
        return new TextBox(List.copyOf(lines.subList(0, Math.max(0, lines.size() - 1))));
    }

    Documentation add(@Nullable Either<String, MarkupContent> text) {
        return text == null ? this : text.map(this::plain, this::add);
    }

    Documentation add(MarkupContent content) {
        String value = Objects.requireNonNullElse(content.getValue(), "");
        return MarkupKind.MARKDOWN.equals(content.getKind()) ? markdown(value) : plain(value);
    }

    Documentation plain(String text) {
        separate();
        write(shortened(text).strip(), Token.PLAIN, 0);
        return this;
    }

    Documentation markdown(String text) {
        separate();
        blocks(Parser.builder().build().parse(shortened(text)), true);
        return this;
    }

    Documentation code(@Nullable String source, @Nullable String languageName) {
        separate();
        writeCode(shortened(Objects.requireNonNullElse(source, "")), languageName);
        return this;
    }

    private void blocks(Node parent, boolean areApart) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            block(node);
            endLine(false);
            if (areApart && node.getNext() != null) {
                separate();
            }
        }
    }

    private void block(Node node) {
        if (node instanceof FencedCodeBlock code) {
            writeCode(code.getLiteral(), code.getInfo());
        } else if (node instanceof IndentedCodeBlock code) {
            writeCode(code.getLiteral(), "plain");
        } else if (node instanceof HtmlBlock html) {
            write(html.getLiteral().strip(), Token.PLAIN, 0);
        } else if (node instanceof ListBlock) {
            int number =
                    node instanceof OrderedList list ? Objects.requireNonNullElse(list.getMarkerStartNumber(), 1) : -1;
            for (Node item = node.getFirstChild(); item != null; item = item.getNext()) {
                String bullet = number < 0 ? "• " : number++ + ". ";
                indented(item, bullet, " ".repeat(bullet.length()));
            }
        } else if (node instanceof BlockQuote) {
            indented(node, "│ ", "│ ");
        } else {
            inlines(node, node instanceof Heading ? Token.HEADING : Token.PLAIN, 0);
        }
    }

    private void indented(Node node, String first, String rest) {
        String outer = margin;
        firstMargin = Objects.requireNonNullElse(firstMargin, outer) + first;
        margin = outer + rest;
        blocks(node, false);
        firstMargin = null;
        margin = outer;
    }

    private void inlines(Node parent, Token token, int attributes) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof org.commonmark.node.Text words) {
                write(words.getLiteral(), token, attributes);
            } else if (node instanceof Code code) {
                write(code.getLiteral(), Token.TYPE, attributes);
            } else if (node instanceof HtmlInline tag) {
                // Most of these are no HTML, but the likes of List<T>.
                write(BREAK.matcher(tag.getLiteral()).replaceAll("\n"), token, attributes);
            } else if (node instanceof SoftLineBreak) {
                // The rows of a table are not joined.
                write(line.size() > 1 && line.get(1).text().startsWith("|") ? "\n" : " ", token, attributes);
            } else if (node instanceof HardLineBreak) {
                endLine(true);
            } else {
                int more = node instanceof StrongEmphasis ? Style.BOLD : node instanceof Emphasis ? Style.ITALIC : 0;
                inlines(node, token, attributes | more);
            }
        }
    }

    private void writeCode(String source, @Nullable String info) {
        String name = info == null ? "" : info.strip().split("[\\s,{]", 2)[0];
        Language language = name.isEmpty() ? own : Objects.requireNonNullElse(languages.named(name), Language.PLAIN);
        Text text = Text.of(Ending.LF.applyTo(source.stripTrailing()));
        Syntax syntax = SyntaxIndex.forEditor(language).of(text, Progress.NONE);
        for (long from = 0, to = 0; from < text.length(); from = to) {
            Token token = syntax.tokenAt(from);
            while (to < text.length() && syntax.tokenAt(to) == token) {
                to++;
            }
            write(text.string(from, to), token, 0);
        }
    }

    private void write(String text, Token token, int attributes) {
        String[] parts = text.replace("\t", "    ").replace('\u00A0', ' ').split("\r\n|\n", -1);
        for (int i = 0; i < parts.length; i++) {
            if (i > 0) {
                endLine(true);
            }
            if (line.isEmpty() && !parts[i].isEmpty()) {
                line.add(new TextBox.Span(Objects.requireNonNullElse(firstMargin, margin), Token.COMMENT, 0));
                firstMargin = null;
            }
            if (!parts[i].isEmpty()) {
                line.add(new TextBox.Span(parts[i], token, attributes));
            }
        }
    }

    private void endLine(boolean evenIfEmpty) {
        if (evenIfEmpty || !line.isEmpty()) {
            lines.add(new TextBox.Paragraph(List.copyOf(line), margin.length()));
            line.clear();
        }
    }

    /** Ends what is there with one empty line. */
    private void separate() {
        endLine(false);
        endLine(!lines.isEmpty() && !lines.get(lines.size() - 1).spans().isEmpty());
    }

    private static String shortened(String text) {
        return text.length() > MOST_CHARS ? text.substring(0, MOST_CHARS) + "…" : text;
    }
}
