package dev.raze.editor.display.device;

import java.util.Arrays;
import org.jline.nativ.CLibrary;
import org.jline.terminal.Size;
import org.jspecify.annotations.Nullable;

/**
 * A JVM's calls on a terminal, through JLine's native layer. The layers above that one read a byte at a time, wake ten
 * times a second and forget the line speed when they restore a mode.
 */
final class JLineTerminal implements TerminalCalls {
    private final CLibrary.Termios original = new CLibrary.Termios();

    @Override
    public boolean isTerminal(int descriptor) {
        return CLibrary.isatty(descriptor) == 1;
    }

    @Override
    public @Nullable String deviceName(int descriptor) {
        return CLibrary.ttyname(descriptor);
    }

    @Override
    public Size size(int descriptor) {
        CLibrary.WinSize size = new CLibrary.WinSize();
        CLibrary.ioctl(descriptor, CLibrary.TIOCGWINSZ, size);
        return new Size(size.ws_col, size.ws_row);
    }

    @Override
    public void saveMode(int descriptor) {
        CLibrary.tcgetattr(descriptor, original);
    }

    @Override
    public void enterRawMode(int descriptor) {
        // With no input, output or local flag set, the only control characters that count are VMIN and VTIME. A 1 in
        // both makes a read wait for one byte and no longer, wherever this system keeps them.
        CLibrary.Termios raw = new CLibrary.Termios();
        Arrays.fill(raw.c_cc, (byte) 1);
        raw.c_cflag = original.c_cflag;
        raw.c_ispeed = original.c_ispeed;
        raw.c_ospeed = original.c_ospeed;
        CLibrary.tcsetattr(descriptor, CLibrary.TCSANOW, raw);
    }

    @Override
    public void restoreMode(int descriptor) {
        CLibrary.tcsetattr(descriptor, CLibrary.TCSANOW, original);
    }
}
