package dev.raze.editor.display.device;

import org.graalvm.nativeimage.c.function.CFunction;
import org.graalvm.nativeimage.c.type.CCharPointer;
import org.graalvm.nativeimage.c.type.CTypeConversion;
import org.jline.terminal.Size;
import org.jspecify.annotations.Nullable;

/**
 * The native executable's calls on a terminal, through the C library and {@code src/native/terminal.c}. JLine's library
 * would have to be unpacked at each start.
 */
final class LibcTerminal implements TerminalCalls {
    @Override
    public boolean isTerminal(int descriptor) {
        return isatty(descriptor) == 1;
    }

    @Override
    public @Nullable String deviceName(int descriptor) {
        return CTypeConversion.toJavaString(ttyname(descriptor));
    }

    @Override
    public Size size(int descriptor) {
        int both = windowSize(descriptor);
        return new Size(both >>> 16, both & 0xFFFF);
    }

    @Override
    public void saveMode(int descriptor) {
        save(descriptor);
    }

    @Override
    public void enterRawMode(int descriptor) {
        makeRaw(descriptor);
    }

    @Override
    public void restoreMode(int descriptor) {
        restore(descriptor);
    }

    @CFunction
    private static native int isatty(int descriptor);

    @CFunction
    private static native CCharPointer ttyname(int descriptor);

    @CFunction("raze_window_size")
    private static native int windowSize(int descriptor);

    @CFunction("raze_save_mode")
    private static native void save(int descriptor);

    @CFunction("raze_enter_raw_mode")
    private static native void makeRaw(int descriptor);

    @CFunction("raze_restore_mode")
    private static native void restore(int descriptor);
}
