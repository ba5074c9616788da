package dev.raze.editor.engine.data;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the elements and attributes of XML. Names count as they are written, with any prefix. */
final class XmlReader extends XmlTokens {
    private static final String CDATA_OPEN = "<![CDATA[";
    private static final String CDATA_CLOSE = "]]>";

    private static final class Element {
        final @Nullable Element parent;
        final String name;
        final KeyPath path;
        final long start;
        final Set<String> attributes = new HashSet<>();
        final Map<String, Long> childCounts = new HashMap<>();

        /** The pieces of the content around its comments, until there is a child. */
        final List<Selection> texts = new ArrayList<>();

        long attributesEnd;
        boolean isOneTag;
        long from;
        long to;
        long lastChild = -1;

        Element(@Nullable Element parent, String name, KeyPath path, long start) {
            this.parent = parent;
            this.name = name;
            this.path = path;
            this.start = start;
        }

        boolean declares(String prefix) {
            return attributes.contains("xmlns:" + prefix) || (parent != null && parent.declares(prefix));
        }
    }

    private final ValueVisitor visitor;

    XmlReader(Text text, ValueVisitor visitor, Progress progress) {
        super(text, progress);
        this.visitor = visitor;
    }

    void read() {
        skipRemarks();
        skipDoctype();
        skipRemarks();
        if (peek() != '<') {
            throw expected("the root element");
        }
        element(null, 1);
        skipRemarks();
        if (position < length) {
            throw expected("nothing after the root element");
        }
    }

    private void element(@Nullable Element parent, int depth) {
        checkDepth(depth);
        long start = position++;
        String name = name();
        KeyPath path = parent == null
                ? KeyPath.ROOT.occurrence(name, 0)
                : parent.path.occurrence(name, parent.childCounts.merge(name, 1L, Long::sum) - 1);
        Element element = new Element(parent, name, path, start);
        element.attributesEnd = position;
        while (skipSpace() && peek() != '>' && peek() != '/') {
            attribute(element);
        }
        element.from = position;
        element.to = position;
        element.isOneTag = take("/>");
        if (!element.isOneTag) {
            expect(">");
            content(element, depth);
            endTag(element);
        }
        visitor.visit(new DataValue(
                path,
                start,
                element.from,
                element.to,
                value -> set(element, value),
                (key, value) -> add(element, key, value)));
    }

    private void attribute(Element element) {
        long start = position;
        String name = name();
        if (!element.attributes.add(name)) {
            throw error(start, "the attribute " + name + " is repeated");
        }
        skipSpace();
        expect("=");
        skipSpace();
        long from = position;
        int quote = peek();
        if (quote != '"' && quote != '\'') {
            throw expected("a value in quotes");
        }
        position++;
        skipText(quote);
        if (at(position++) != quote) {
            throw error(from, "this value is never closed, or holds a '<'");
        }
        element.attributesEnd = position;
        visitor.visit(
                DataValue.scalar(element.path.key("@" + name), start, from, position, value -> quoted(value, quote)));
    }

    private void content(Element element, int depth) {
        element.from = position;
        long piece = position;
        for (skipText(0); !sees("</"); skipText(0)) {
            long markup = position;
            if (peek() < 0) {
                throw error(element.start, "<" + element.name + "> is never closed");
            } else if (take(CDATA_OPEN)) {
                skipSection(CDATA_CLOSE, markup, "CDATA section");
            } else if (!skipRemark()) {
                element.lastChild = markup;
                element(element, depth + 1);
            } else if (element.lastChild < 0) {
                element.texts.add(Selection.of(piece, markup));
                piece = position;
            }
        }
        element.texts.add(Selection.of(piece, position));
        element.to = position;
    }

    private void endTag(Element element) {
        position += 2;
        String name = name();
        if (!name.equals(element.name)) {
            long line = text.at(element.start).lineNumber() + 1;
            throw error(element.to, "</" + name + "> does not close the <" + element.name + "> of line " + line);
        }
        skipSpace();
        expect(">");
    }

    /** The value takes the place of the first piece that is not blank. The other pieces go, and the comments stay. */
    private ValueEdit set(Element element, String value) {
        if (element.lastChild >= 0) {
            throw new Failure("it holds other elements, not a single value");
        }
        String escaped = escape(value, 0);
        if (element.isOneTag) {
            return fill(element, escaped);
        }
        Selection target =
                element.texts.stream().filter(this::hasText).findFirst().orElse(element.texts.get(0));
        boolean staysCdata = string(target.from(), target.to()).strip().startsWith(CDATA_OPEN)
                && !value.contains(CDATA_CLOSE)
                && !value.contains("\r")
                && value.chars().allMatch(this::canEncode);
        String written = staysCdata ? CDATA_OPEN + value + CDATA_CLOSE : escaped;
        StringBuilder content = new StringBuilder();
        long done = element.from;
        for (Selection piece : element.texts) {
            content.append(string(done, piece.from())).append(piece.equals(target) ? written : "");
            done = piece.to();
        }
        return new ValueEdit(element.from, element.to, content.toString());
    }

    private List<ValueEdit> add(Element element, String key, String value) {
        boolean isAttribute = key.startsWith("@");
        String name = isAttribute ? key.substring(1) : key;
        checkNewName(element, name);
        if (isAttribute) {
            int quote = at(element.attributesEnd - 1) == '\'' ? '\'' : '"';
            return ValueEdit.inserting(element.attributesEnd, " " + name + "=" + quoted(value, quote));
        }
        String child = "<" + name + ">" + escape(value, 0) + "</" + name + ">";
        if (element.isOneTag) {
            return List.of(fill(element, child));
        }
        if (element.lastChild < 0 && element.texts.stream().anyMatch(this::hasText)) {
            throw new Failure("<" + element.name + "> holds text, not other elements");
        }
        long end = beforeSpace(element.to, element.from);
        String indent = element.lastChild >= 0 ? indentBefore(element.lastChild) : indentOfFirstChild(element);
        return ValueEdit.inserting(end, indent == null ? child : "\n" + indent + child);
    }

    /** One step deeper than an end tag that starts its line. */
    private @Nullable String indentOfFirstChild(Element element) {
        String own = indentBefore(element.to);
        String outer = element.parent == null ? null : indentBefore(element.parent.start);
        if (own == null) {
            return null;
        }
        return own + (outer != null && own.length() > outer.length() ? own.substring(outer.length()) : "  ");
    }

    private static void checkNewName(Element element, String name) {
        if (!isName(name)) {
            throw new Failure("'" + name + "' is not a name in XML");
        }
        String prefix = name.substring(0, Math.max(0, name.indexOf(':')));
        if (name.contains(":") && !prefix.matches("xml(ns)?") && !element.declares(prefix)) {
            throw new Failure("no namespace has the prefix '" + prefix + "'");
        }
    }

    /** Gives content to an element that is written as one tag. */
    private static ValueEdit fill(Element element, String content) {
        return new ValueEdit(
                element.from, element.from + 2, content.isEmpty() ? "/>" : ">" + content + "</" + element.name + ">");
    }

    private boolean hasText(Selection piece) {
        return beforeSpace(piece.to(), piece.from()) > piece.from();
    }

    private long beforeSpace(long to, long limit) {
        long at = to;
        while (at > limit && isSpace(at(at - 1))) {
            at--;
        }
        return at;
    }

    private String quoted(String value, int quote) {
        return (char) quote + escape(value, quote) + (char) quote;
    }
}
