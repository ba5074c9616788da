package dev.raze.editor.storage.history;

import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.change.Version;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import dev.raze.raz.Raz;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Edits for tests. */
public final class EditedDocument {
    private static final List<String> PIECES = List.of("", "a", "bc", "\n", "\r\n", "\r", "é", "one\ntwo\n", "\0");

    private EditedDocument() {}

    public static Document replace(Document document, long from, long to, Text inserted) {
        Change change = Change.on(document.text()).replace(from, to, inserted).build();
        return document.apply(change, Selections.at(from + inserted.length()));
    }

    public static Document append(Document document, String typed) {
        return replace(document, document.text().length(), document.text().length(), Text.of(typed));
    }

    public static Document markSaved(Document document) {
        return document.markSaved(document.history().current());
    }

    /** An edit of up to three parts, perhaps joined to the last, or a move through the tree. */
    public static Document atRandom(Document document, Random random) {
        Raz<Version> versions = document.history().versions();
        return switch (random.nextInt(10)) {
            case 0 -> document.undo();
            case 1 -> document.redo();
            case 2 -> document.jumpTo(versions.get(random.nextLong(versions.size())));
            case 3 -> document.apply(change(document.text(), random)).joinLastSteps();
            default -> document.apply(change(document.text(), random));
        };
    }

    static Change change(Text text, Random random) {
        Change.Builder change = Change.on(text);
        long at = 0;
        for (int parts = random.nextInt(3); parts >= 0; parts--) {
            long from = at + random.nextLong(text.length() - at + 1);
            at = from + random.nextLong(Math.min(4, text.length() - from + 1));
            change.replace(from, at, Text.of(PIECES.get(random.nextInt(PIECES.size()))));
        }
        return change.build();
    }

    public static Text numberedLines(int count) {
        TextBuilder text = new TextBuilder();
        for (int line = 0; line < count; line++) {
            text.append("line " + line + "\n");
        }
        return text.build();
    }

    public static List<String> texts(Document document) {
        List<String> texts = new ArrayList<>();
        document.history()
                .versions()
                .forEach(version -> texts.add(version.text().toString()));
        return texts;
    }
}
