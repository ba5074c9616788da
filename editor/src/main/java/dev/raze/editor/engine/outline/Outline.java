package dev.raze.editor.engine.outline;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.data.DataFormat;
import dev.raze.editor.engine.data.KeyOutline;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.SymbolRule;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.Token;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lists a text's symbols, by its language's rules or as the keys of its data format. */
public final class Outline {
    private static final int MOST_MEGABYTES = 16;
    private static final int MOST_SYMBOLS = 50_000;

    /** A symbol whose block has not ended yet. */
    private record OpenSymbol(String name, int indent) {}

    private final Syntax syntax;
    private final LineHead head;
    private final Map<Language, List<SymbolRule>> rules = new HashMap<>();
    private final Deque<OpenSymbol> open = new ArrayDeque<>();
    private final List<OutlineSymbol> found = new ArrayList<>();

    private Outline(Syntax syntax) {
        this.syntax = syntax;
        head = new LineHead(syntax);
    }

    /** In the order of the text. The syntax must be exact. */
    public static List<OutlineSymbol> of(Syntax syntax, Progress progress) {
        if (syntax.text().length() > MOST_MEGABYTES << 20) {
            throw new Failure("symbols takes texts of up to " + MOST_MEGABYTES + " MB");
        }
        DataFormat format = DataFormat.of(syntax.language());
        List<OutlineSymbol> all =
                format != null && syntax.language().symbolRules().isEmpty()
                        ? keys(format, syntax.text(), progress)
                        : new Outline(syntax).read(progress);
        return all.subList(0, Math.min(all.size(), MOST_SYMBOLS));
    }

    /** Those before a syntax error, if there is one. */
    private static List<OutlineSymbol> keys(DataFormat format, Text text, Progress progress) {
        return KeyOutline.of(format, text, 0, text.length(), progress).paths().touching(0, text.length()).stream()
                .filter(range -> range.value().name() != null)
                .sorted(Comparator.comparingLong(range -> range.from()))
                .limit(MOST_SYMBOLS)
                .map(range ->
                        new OutlineSymbol(range.value().writtenFor(format), "key", "", range.from(), range.from()))
                .toList();
    }

    private List<OutlineSymbol> read(Progress progress) {
        for (int start = 0; start < syntax.text().length(); start = head.nextLineAfter(start)) {
            progress.report(start, syntax.text().length());
            if (head.read(start)) {
                readLine(start);
            }
        }
        return found;
    }

    private void readLine(int start) {
        while (head.endsBlocks() && !open.isEmpty() && open.getFirst().indent >= head.indent()) {
            open.pop();
        }

        // A page's scripts are part of it, but the examples in prose are not.
        Language language = syntax.languageAt(start + head.indent());
        if (syntax.language().isProse() && (language != syntax.language() || syntax.tokenAt(start) == Token.STRING)) {
            return;
        }
        for (SymbolRule rule : rules.computeIfAbsent(language, Language::symbolRules)) {
            SymbolRule.Named named = head.match(rule);
            if (named != null) {
                add(named.kind(), head.offsetOf(named.from()), head.offsetOf(named.to() - 1) + 1);
                return;
            }
        }
    }

    /** A definition whose name is on its second line may match from both. */
    private void add(String kind, long from, long to) {
        if (found.isEmpty() || found.get(found.size() - 1).from() < from) {
            String name = syntax.text().string(from, to);
            found.add(new OutlineSymbol(name, kind, open.isEmpty() ? "" : open.getFirst().name, from, to));
            open.push(new OpenSymbol(name, head.indent()));
        }
    }
}
