package dev.raze.editor.engine.data;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names, text and markup of XML, apart from its tags. It expands no entity, and passes over a DTD unread. */
class XmlTokens extends DataScanner {
    private static final Set<String> PREDEFINED = Set.of("amp", "lt", "gt", "quot", "apos");
    private static final Pattern CHARACTER_REFERENCE = Pattern.compile("#0*(\\d{1,7})|#x0*(\\p{XDigit}{1,6})");

    private static final Pattern DECLARATION = Pattern.compile(
            "<\\?xml\\s+version\\s*=\\s*(['\"])1\\.\\d+\\1"
                    + "(?:\\s+encoding\\s*=\\s*(['\"])[A-Za-z][\\w.-]*\\2)?(?:\\s+standalone\\s*=\\s*(['\"])(?:yes|no)\\3)?\\s*\\?>");

    /** A DTD may declare any entity. */
    private boolean hasDoctype;

    private boolean isUnicode = true;

    XmlTokens(Text text, Progress progress) {
        super("XML", text, progress);
    }

    static boolean isName(String name) {
        return !name.isEmpty()
                && startsName(name.codePointAt(0))
                && name.codePoints().allMatch(XmlTokens::continuesName);
    }

    /** @param quote that of an attribute, or 0 for an element's text */
    final String escape(String value, int quote) {
        StringBuilder escaped = new StringBuilder();
        value.codePoints().forEach(character -> {
            if (!isCharacter(character)) {
                throw new Failure(String.format("XML cannot hold U+%04X", character));
            }
            // A reader would change a CR, and any white space of an attribute but a space.
            boolean isChanged = character == '\r' || (quote != 0 && character < ' ');
            escaped.append(
                    switch (character) {
                        case '&' -> "&amp;";
                        case '<' -> "&lt;";
                        case '>' -> "&gt;";
                        case '"' -> quote == '"' ? "&quot;" : "\"";
                        case '\'' -> quote == '\'' ? "&apos;" : "'";
                        default ->
                            isChanged || !canEncode(character) ? "&#" + character + ";" : Character.toString(character);
                    });
        });
        return escaped.toString();
    }

    /** Whether the declared encoding is sure to have a character. */
    final boolean canEncode(int character) {
        return isUnicode || character < 0x80;
    }

    final String name() {
        long from = position;
        if (!startsName(codePointAt(position))) {
            throw expected("a name");
        }
        for (int next = codePointAt(position); continuesName(next); next = codePointAt(position)) {
            position += Utf8.length(next);
        }
        return string(from, position);
    }

    final boolean skipSpace() {
        long from = position;
        while (isSpace(peek())) {
            position++;
        }
        return position > from;
    }

    /** Passes over characters and references, up to a '<' or an attribute's closing quote. */
    final void skipText(int quote) {
        while (peek() >= 0 && peek() != '<' && (quote == 0 || peek() != quote)) {
            if (peek() == '&') {
                skipReference();
            } else if (quote == 0 && sees("]]>")) {
                throw error(position, "']]>' must be written as ']]&gt;'");
            } else {
                skipCharacter();
            }
        }
    }

    /** Passes over a comment or a processing instruction, if one is next. */
    final boolean skipRemark() {
        long from = position;
        if (take("<!--")) {
            skipSection("--", from, "comment");
            if (!take(">")) {
                throw error(position - 2, "a comment cannot hold '--'");
            }
        } else if (take("<?")) {
            boolean isDeclaration = name().equalsIgnoreCase("xml");
            if (!sees("?>") && !skipSpace()) {
                throw expected("'?>'");
            }
            skipSection("?>", from, "processing instruction");
            if (isDeclaration
                    && (from > 0 || !DECLARATION.matcher(string(from, position)).matches())) {
                throw error(
                        from, from > 0 ? "the XML declaration must come first" : "the XML declaration is malformed");
            }
            isUnicode &= !isDeclaration || !string(from, position).matches("(?is).*encoding\\s*=\\s*['\"](?!utf).*");
        }
        return position > from;
    }

    final void skipRemarks() {
        do {
            skipSpace();
        } while (skipRemark());
    }

    final void skipDoctype() {
        long from = position;
        hasDoctype = take("<!DOCTYPE");
        for (boolean inSubset = false; hasDoctype && (inSubset || !take(">")); ) {
            int next = peek();
            if (next < 0) {
                throw error(from, "this DOCTYPE is never closed");
            } else if (next == '"' || next == '\'') {
                skipSection(Character.toString(next), position++, "string");
            } else if (!skipRemark()) {
                inSubset = next == '[' || (inSubset && next != ']');
                skipCharacter();
            }
        }
    }

    final void skipSection(String close, long opened, String what) {
        while (!take(close)) {
            if (peek() < 0) {
                throw error(opened, "this " + what + " is never closed");
            }
            skipCharacter();
        }
    }

    private void skipCharacter() {
        int character = codePointAt(position);
        if (!isCharacter(character)) {
            throw forbidden(position);
        }
        position += Utf8.length(character);
    }

    private void skipReference() {
        long from = position++;
        String name = takeWhile(value -> value == '#' || value >= 0x80 || continuesName(value));
        Matcher code = CHARACTER_REFERENCE.matcher(name);
        boolean isValid = code.matches()
                ? isCharacter(
                        code.group(1) != null ? Integer.parseInt(code.group(1)) : Integer.parseInt(code.group(2), 16))
                : PREDEFINED.contains(name) || (hasDoctype && isName(name));
        if (!isValid || !take(";")) {
            throw error(from, "this is no known reference, and a plain '&' must be written as '&amp;'");
        }
    }

    private static boolean isCharacter(int code) {
        return isSpace(code)
                || isIn(code, ' ', 0xD7FF)
                || isIn(code, 0xE000, 0xFFFD)
                || isIn(code, 0x10000, Character.MAX_CODE_POINT);
    }

    private static boolean startsName(int code) {
        return isAsciiLetter(code)
                || code == '_'
                || code == ':'
                || (code >= 0xC0 && Character.isUnicodeIdentifierStart(code));
    }

    private static boolean continuesName(int code) {
        return startsName(code)
                || isDigit(code)
                || code == '-'
                || code == '.'
                || (code >= 0xB7 && Character.isUnicodeIdentifierPart(code) && !Character.isIdentifierIgnorable(code));
    }

    private static boolean isIn(int code, int first, int last) {
        return code >= first && code <= last;
    }
}
