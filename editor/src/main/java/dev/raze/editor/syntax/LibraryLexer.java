package dev.raze.editor.syntax;

import static org.fife.ui.rsyntaxtextarea.TokenTypes.*;

import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.TokenMaker;

/** Runs one of RSyntaxTextArea's token makers, which need no display. */
final class LibraryLexer implements Lexer {
    /** The quote of a Rust lifetime, which the library would take for the start of a character literal. */
    private static final Pattern LIFETIME_QUOTE = Pattern.compile("'(?=[A-Za-z_]\\w*+(?!'))");

    private static final Set<String> NEWER_PYTHON_KEYWORDS = Set.of("async", "await", "nonlocal");

    private final TokenMaker maker;
    private final Language language;

    /** The library's lexer for a language, with what it lacks added. */
    static Lexer of(Language language) throws ReflectiveOperationException {
        Lexer lexer = new LibraryLexer(language);
        return switch (language) {
            case SHELL -> new HereDocuments(lexer);
            case RUST ->
                (line, state, tokens) -> lexer.lex(LIFETIME_QUOTE.matcher(line).replaceAll(" "), state, tokens);
            default -> lexer;
        };
    }

    private LibraryLexer(Language language) throws ReflectiveOperationException {
        this.language = language;
        this.maker = Class.forName("org.fife.ui.rsyntaxtextarea.modes." + language.tokenMaker + "TokenMaker")
                .asSubclass(TokenMaker.class)
                .getConstructor()
                .newInstance();
    }

    @Override
    public int lex(String line, int state, Token[] tokens) {
        int next = START;
        Segment segment = new Segment(line.toCharArray(), 0, line.length());
        for (var token = maker.getTokenList(segment, state, 0); token != null; token = token.getNextToken()) {
            next = token.getType();
            int from = token.getOffset();
            int to = Math.min(from + token.length(), line.length());
            if (token.isPaintable() && from >= 0 && from < to) {
                Token kind = kindOf(next);
                if ((next == IDENTIFIER || next == FUNCTION) && isCode(token.getLanguageIndex())) {
                    kind = kindOfName(line, from, to, kind);
                }
                Arrays.fill(tokens, from, to, kind);
            }
        }
        return next;
    }

    private boolean isCode(int embeddedLanguage) {
        return switch (language) {
            case PYTHON, RUBY, LUA, RUST -> true;
            case JSON, JSONC, CSS, LESS -> false;
            default -> maker.getCurlyBracesDenoteCodeBlocks(embeddedLanguage);
        };
    }

    /** The makers know only the names in standard libraries, so the rest are told by their shape. */
    private Token kindOfName(String line, int from, int to, Token known) {
        if (language == Language.PYTHON && NEWER_PYTHON_KEYWORDS.contains(line.substring(from, to))) {
            return Token.KEYWORD;
        }
        if (Character.isUpperCase(line.charAt(from)) && to - from > 1 && Character.isLowerCase(line.charAt(from + 1))) {
            return Token.TYPE;
        }
        if (Character.isJavaIdentifierStart(line.charAt(from)) && line.startsWith("(", to)) {
            return Token.FUNCTION;
        }
        if (language == Language.C || language == Language.CPP) {
            return Token.PLAIN; // Here "time" or "index" without a call is a variable.
        }
        return known == Token.FUNCTION && Character.isUpperCase(line.charAt(from)) ? Token.TYPE : known;
    }

    private static Token kindOf(int type) {
        return switch (type) {
            case COMMENT_EOL, COMMENT_MULTILINE, COMMENT_DOCUMENTATION, COMMENT_MARKUP, MARKUP_COMMENT -> Token.COMMENT;
            case RESERVED_WORD, RESERVED_WORD_2, MARKUP_TAG_NAME -> Token.KEYWORD;
            case FUNCTION -> Token.FUNCTION;
            case DATA_TYPE -> Token.TYPE;
            case LITERAL_BOOLEAN, MARKUP_ENTITY_REFERENCE -> Token.NUMBER;
            case LITERAL_NUMBER_DECIMAL_INT, LITERAL_NUMBER_FLOAT, LITERAL_NUMBER_HEXADECIMAL -> Token.NUMBER;
            case LITERAL_STRING_DOUBLE_QUOTE, LITERAL_CHAR, LITERAL_BACKQUOTE, REGEX -> Token.STRING;
            case ERROR_STRING_DOUBLE, ERROR_CHAR, MARKUP_TAG_ATTRIBUTE_VALUE, MARKUP_CDATA -> Token.STRING;
            case VARIABLE, MARKUP_TAG_ATTRIBUTE -> Token.VARIABLE;
            case ANNOTATION, PREPROCESSOR, COMMENT_KEYWORD -> Token.META;
            case MARKUP_DTD, MARKUP_PROCESSING_INSTRUCTION, MARKUP_CDATA_DELIMITER -> Token.META;
            case OPERATOR, MARKUP_TAG_DELIMITER -> Token.OPERATOR;
            default -> Token.PLAIN;
        };
    }
}
