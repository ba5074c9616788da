package dev.raze.editor.display.terminal;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Holds back the keys that type text until input pauses, and then passes them on as they are or as one {@link Burst}. */
final class BurstDetector implements Consumer<Input> {
    private final Consumer<Input> sink;
    private StringBuilder held = new StringBuilder();

    BurstDetector(Consumer<Input> sink) {
        this.sink = sink;
    }

    @Override
    public void accept(Input input) {
        String text = input instanceof Key key ? typedBy(key) : null;
        if (text != null) {
            held.append(text);
        } else {
            flush();
            sink.accept(input);
        }
    }

    boolean holdsPaste() {
        return Burst.isPaste(held);
    }

    void flush() {
        if (held.isEmpty()) {
            return;
        }
        String text = held.toString();
        held = new StringBuilder();
        if (Burst.isPaste(text)) {
            sink.accept(new Burst(text));
            return;
        }
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            sink.accept(Burst.keyFor(text.codePointAt(at)));
        }
    }

    private static @Nullable String typedBy(Key key) {
        return switch (key.name()) {
            case "enter" -> "\n";
            case "tab" -> "\t";
            case "shift-space" -> null;
            default -> key.text();
        };
    }
}
