package dev.raze.editor.display.device;

import org.jline.terminal.Size;
import org.jspecify.annotations.Nullable;

/** The system calls on a Unix terminal that Java lacks. Each takes a file descriptor. */
interface TerminalCalls {
    boolean isTerminal(int descriptor);

    @Nullable
    String deviceName(int descriptor);

    Size size(int descriptor);

    /** Comes first: the two other modes start from this one. */
    void saveMode(int descriptor);

    void enterRawMode(int descriptor);

    void restoreMode(int descriptor);
}
