package dev.raze.editor.scripts.batch;

import dev.raze.editor.engine.base.BlockingOutput;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.IoErrors;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Standard output or standard error. When its reader goes away, it quietly takes no more. */
public class StandardStream {
    private final OutputStream stream;
    private volatile boolean closed;

    public StandardStream(OutputStream stream) {
        this.stream = stream;
    }

    public static StandardStream standard() {
        return new Standard(FileDescriptor.out, "/dev/fd/1");
    }

    public static StandardStream error() {
        return new Standard(FileDescriptor.err, "/dev/fd/2");
    }

    protected boolean isTerminal() {
        return false;
    }

    /** Whether a failed write only means that the reader has seen enough. */
    protected boolean isPipe() {
        return false;
    }

    final boolean isClosed() {
        return closed;
    }

    public final void print(String text) {
        write(Text.of(text));
    }

    final void write(Text bytes) {
        try {
            if (!closed && bytes.length() > 0) {
                Encoding.UTF_8.write(bytes, stream, Progress.NONE);
            }
        } catch (IOException e) {
            closed = true;
            if (!isPipe()) {
                throw new Failure("cannot write the output: " + IoErrors.of(e));
            }
        }
    }

    public final void complain(String message) {
        try {
            stream.write(Utf8.encode("raze: " + ControlEscaper.of(message) + "\n"));
        } catch (IOException nowhereToSaySo) {
            // The exit status still tells.
        }
    }

    /** One of the process's own streams. Java can only ask about them by name. */
    private static final class Standard extends StandardStream {
        private static final int TYPE = 0170000;
        private static final int PIPE = 0010000;
        private static final int SOCKET = 0140000;
        private static final int DEVICE = 0020000;

        private final String name;

        Standard(FileDescriptor descriptor, String name) {
            super(new BlockingOutput(new FileOutputStream(descriptor)));
            this.name = name;
        }

        @Override
        protected boolean isTerminal() {
            long device = attribute(name, "unix:rdev");
            return type() == DEVICE
                    && device != attribute("/dev/null", "unix:rdev")
                    && device != attribute("/dev/zero", "unix:rdev")
                    && device != attribute("/dev/full", "unix:rdev");
        }

        @Override
        protected boolean isPipe() {
            return type() == PIPE || type() == SOCKET;
        }

        private long type() {
            return attribute(name, "unix:mode") & TYPE;
        }

        private static long attribute(String path, String attribute) {
            try {
                return ((Number) Files.getAttribute(Path.of(path), attribute)).longValue();
            } catch (IOException | UnsupportedOperationException unknown) {
                return 0;
            }
        }
    }
}
