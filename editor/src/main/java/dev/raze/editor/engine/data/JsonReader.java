package dev.raze.editor.engine.data;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.data.JsonTokens.Kind;
import dev.raze.editor.engine.text.Text;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the values of JSON. */
final class JsonReader {
    private static final Pattern BARE = Pattern.compile("true|false|-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

    private final JsonTokens tokens;
    private final ValueVisitor visitor;

    /** The end of the last value, with the comma and the comments that follow it on its line. */
    private long tail;

    JsonReader(Text text, boolean allowsTrailingCommas, ValueVisitor visitor, Progress progress) {
        this.tokens = new JsonTokens(text, 0, text.length(), allowsTrailingCommas, progress);
        this.visitor = visitor;
    }

    void read() {
        for (Kind kind; (kind = next()) != Kind.END; ) {
            value(kind, KeyPath.ROOT, tokens.from);
        }
    }

    /** Passes over comments. */
    private Kind next() {
        while (true) {
            boolean followsTail = tail == tokens.position;
            Kind kind = tokens.next();
            if (kind == Kind.COMMA || (kind == Kind.COMMENT && followsTail && tokens.breaks == 0)) {
                tail = tokens.position;
            }
            if (kind != Kind.COMMENT) {
                return kind;
            }
        }
    }

    private void value(Kind kind, KeyPath path, long start) {
        long from = tokens.from;
        if (kind == Kind.SCALAR) {
            visitor.visit(DataValue.scalar(path, start, from, tokens.position, value -> written(from, value)));
        } else {
            boolean isObject = tokens.at(tokens.position - 1) == '{';
            DataValue.Adder adder = null;
            if (!visitor.enters(path)) {
                skipContents();
            } else if (isObject) {
                adder = members(path);
            } else {
                elements(path);
            }
            visitor.visit(DataValue.container(
                    path, start, from, tokens.position, isObject ? "an object" : "an array", adder));
        }
        tail = tokens.position;
    }

    private String written(long old, String value) {
        boolean wasNumberOrBoolean = tokens.at(old) != '"' && tokens.at(old) != 'n';
        return wasNumberOrBoolean && BARE.matcher(value).matches() ? value : QuotedStrings.quote(value);
    }

    private void skipContents() {
        for (int depth = tokens.depth; tokens.depth >= depth; ) {
            tokens.next();
        }
    }

    private void elements(KeyPath path) {
        long count = 0;
        for (Kind kind; (kind = next()) != Kind.CLOSE; ) {
            if (kind != Kind.COMMA) {
                value(kind, path.element(count++), tokens.from);
            }
        }
    }

    /** Gives the way to add another. */
    private DataValue.Adder members(KeyPath path) {
        long inside = tokens.position;
        Member last = null;
        boolean endsInComma = false;
        for (Kind kind; (kind = next()) != Kind.CLOSE; ) {
            endsInComma = kind == Kind.COMMA;
            last = endsInComma ? last : member(path);
        }
        return last == null
                ? (key, value) ->
                        ValueEdit.inserting(inside, QuotedStrings.quote(key) + ": " + QuotedStrings.quote(value))
                : adderAfter(last, endsInComma, tail);
    }

    private record Member(long start, long colon, long to) {}

    private Member member(KeyPath path) {
        long start = tokens.from;
        String key = QuotedStrings.unescape(tokens.string(start + 1, tokens.position - 1));
        next();
        long colon = tokens.from;
        value(next(), path.key(key), start);
        return new Member(start, colon, tokens.position);
    }

    /** The new member is spaced like the last, and leaves that one its comment. */
    private DataValue.Adder adderAfter(Member last, boolean endsInComma, long lastTail) {
        return (key, value) -> {
            String before = tokens.at(last.colon - 1) == ' ' ? " " : "";
            String after = DataScanner.isSpace(tokens.at(last.colon + 1)) ? " " : "";
            String member = QuotedStrings.quote(key) + before + ":" + after + QuotedStrings.quote(value);
            String indent = tokens.indentBefore(last.start);
            if (indent == null) {
                return ValueEdit.inserting(last.to, "," + after + member);
            }
            return List.of(
                    new ValueEdit(last.to, last.to, endsInComma ? "" : ","),
                    new ValueEdit(lastTail, lastTail, "\n" + indent + member + (endsInComma ? "," : "")));
        };
    }
}
