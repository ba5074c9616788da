package dev.raze.editor.display.terminal;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jline.nativ.CLibrary;
import org.jline.nativ.JLineLibrary;

/** A pseudo-terminal, through which a program types at the editor and reads its output. */
public final class PseudoTerminal implements AutoCloseable {
    private final int slave;
    private final FileInputStream screen;
    private final FileOutputStream keyboard;

    private PseudoTerminal(FileDescriptor master, int slave) {
        this.slave = slave;
        screen = new FileInputStream(master);
        keyboard = new FileOutputStream(master);
    }

    public static PseudoTerminal open(int width, int height) throws IOException {
        int[] master = new int[1];
        int[] slave = new int[1];
        if (CLibrary.openpty(master, slave, null, null, new CLibrary.WinSize((short) height, (short) width)) != 0) {
            throw new IOException("cannot open a pseudo-terminal");
        }
        return new PseudoTerminal(JLineLibrary.newFileDescriptor(master[0]), slave[0]);
    }

    /** The file that a program takes as its standard streams. */
    public File device() {
        return new File(CLibrary.ttyname(slave));
    }

    public void type(byte[] keys) throws IOException {
        keyboard.write(keys);
    }

    /** Waits for what the program writes, until this is closed. */
    public int read(byte[] buffer) throws IOException {
        return screen.getChannel().read(ByteBuffer.wrap(buffer));
    }

    /** The file descriptor of the program's end. */
    int descriptor() {
        return slave;
    }

    /** Hangs up. */
    @Override
    public void close() throws IOException {
        screen.close();
        new FileInputStream(JLineLibrary.newFileDescriptor(slave)).close();
    }
}
