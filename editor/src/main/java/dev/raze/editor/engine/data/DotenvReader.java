package dev.raze.editor.engine.data;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the values of a .env file. It writes them so that a shell reads them as they are, with nothing expanded. */
final class DotenvReader extends DataScanner {
    private static final Pattern BARE = Pattern.compile("[\\p{L}\\p{N}_.,/:@%+=-]*");
    private static final Pattern SPECIAL_IN_DOUBLE_QUOTES = Pattern.compile("[\"\\\\$`]");

    private final ValueVisitor visitor;
    private boolean lastIsExported;

    DotenvReader(Text text, ValueVisitor visitor, Progress progress) {
        super(".env", text, progress);
        this.visitor = visitor;
    }

    void read() {
        for (; position < length; position = nextLine(position)) {
            skipBlanks();
            if (!endsLine(position) && peek() != '#') {
                pair();
            }
        }
        visitor.visit(DataValue.container(KeyPath.ROOT, 0, 0, length, "the file", (key, value) -> {
            if (key.isEmpty() || !key.chars().allMatch(DotenvReader::isKeyByte)) {
                throw new Failure("a name in .env has only letters, digits, '_', '.' and '-'");
            }
            return appendLine((lastIsExported ? "export " : "") + key + "=" + written(value, 0));
        }));
    }

    private void pair() {
        long start = position;
        lastIsExported = take("export ") || take("export\t");
        skipBlanks();
        if (!isKeyByte(peek())) {
            throw expected("a name");
        }
        KeyPath path = KeyPath.ROOT.key(takeWhile(DotenvReader::isKeyByte));
        long keyEnd = position;
        skipBlanks();
        if (endsLine(position) || peek() == '#') {
            visitor.visit(DataValue.scalar(path, start, keyEnd, keyEnd, value -> "=" + written(value, 0)));
            return;
        }
        expect("=");
        long afterSign = position;
        skipBlanks();
        long first = position;
        int quote = peek();
        if (quote == '"' || quote == '\'') {
            skipQuoted(quote);
        }
        while (!endsLine(position) && !(peek() == '#' && isSpace(at(position - 1)))) {
            position++;
        }
        long to = beforeBlanks(position, afterSign);
        visitor.visit(DataValue.scalar(path, start, Math.min(first, to), to, value -> written(value, quote)));
    }

    private void skipQuoted(int quote) {
        long from = position++;
        for (; peek() != quote; position += quote == '"' && peek() == '\\' ? 2 : 1) {
            if (position >= length) {
                throw error(from, "this string is never closed");
            }
        }
        position++;
    }

    /** It keeps the old quotes if it can, and avoids escapes, since readers differ on those. */
    private static String written(String value, int oldQuote) {
        if (!QuotedStrings.isPrintable(value.replace('\n', ' ').replace('\t', ' '))) {
            throw new Failure(".env has no escape for a control character");
        }
        if (oldQuote != '"' && oldQuote != '\'' && BARE.matcher(value).matches()) {
            return value;
        }
        Matcher special = SPECIAL_IN_DOUBLE_QUOTES.matcher(value);
        return (oldQuote == '\'' || special.find()) && !value.contains("'")
                ? "'" + value + "'"
                : '"' + special.replaceAll("\\\\$0") + '"';
    }

    private static boolean isKeyByte(int value) {
        return isAsciiLetter(value) || isDigit(value) || value == '_' || value == '.' || value == '-';
    }
}
