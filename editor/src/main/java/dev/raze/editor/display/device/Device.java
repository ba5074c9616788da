package dev.raze.editor.display.device;

import dev.raze.editor.engine.base.NativeImage;
import java.io.IOException;
import org.jline.terminal.Size;

/** The terminal as the operating system offers it: bytes, a size, and a raw mode. */
public interface Device extends ByteSource {
    /** The quick device where the system's calls can be reached, and else the portable one. */
    static Device open() throws NoTerminalException {
        if (NativeImage.ACTIVE) {
            return PosixDevice.open(new LibcTerminal());
        }
        if (!Platform.WINDOWS) {
            try {
                return PosixDevice.open(new JLineTerminal());
            } catch (LinkageError noNativeLibrary) {
                return PortableDevice.open();
            }
        }
        return PortableDevice.open();
    }

    /** Whether standard input is something other than the keyboard. */
    default boolean hasPipedInput() {
        return false;
    }

    void write(byte[] bytes) throws IOException;

    /** The size, which is 0 by 0 if nobody told the terminal. */
    Size size();

    /** Passes every byte on at once, with no echo and no special meaning. */
    void enterRawMode();

    void restoreMode();

    /** Runs an action while {@link #read} takes nothing, even if it was already waiting. */
    void withoutReading(Runnable action);

    /** Calls back whenever the window's size changes. */
    void onResize(Runnable action);

    /** Ends a waiting {@link #read}, which would else take a line that is meant for the shell. */
    void close() throws IOException;
}
