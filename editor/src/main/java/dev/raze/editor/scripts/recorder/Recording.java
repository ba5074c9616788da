package dev.raze.editor.scripts.recorder;

import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.interpreter.Printer;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The calls that were recorded, and which of them may not suit another text. */
public final class Recording {
    private final Block block;

    /** By the index of the call. */
    private final Map<Integer, Caveat> caveats;

    Recording(Block block, Map<Integer, Caveat> caveats) {
        this.block = block;
        this.caveats = Map.copyOf(caveats);
    }

    public Block block() {
        return block;
    }

    /** What the first step that may not suit another text does, as in "goes by a position…"; null if there is none. */
    public @Nullable String warning() {
        return caveats.isEmpty()
                ? null
                : Objects.requireNonNull(caveats.get(Collections.min(caveats.keySet())))
                        .describe("this");
    }

    /** The script, with a comment above each run of steps that may not suit another text. */
    public String source() {
        StringBuilder source = new StringBuilder();
        for (int i = 0; i < block.calls().size(); i++) {
            Caveat caveat = caveats.get(i);
            if (caveat != null && caveat != caveats.get(i - 1)) {
                source.append("# May not suit other files: this ")
                        .append(caveat.describe("the recorded"))
                        .append(".\n");
            }
            source.append(Printer.print(block.calls().get(i))).append('\n');
        }
        return source.toString();
    }
}
