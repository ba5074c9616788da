package dev.raze.editor.lsp.protocol;

import dev.raze.editor.engine.base.Failure;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts a server's output into messages. LSP4J's own reader keeps stray output without limit, and shows it to nobody. */
final class MessageReader {
    static final int LARGEST_MESSAGE = 64 << 20;
    static final int MOST_STRAY_BYTES = 1 << 20;
    /** It may follow stray output that had no line ending. */
    private static final Pattern LENGTH = Pattern.compile("(?i)content-length: *(\\d{1,18}) *$");

    private final InputStream in;
    private final ServerLog log;
    private int bytesSinceMessage;

    MessageReader(InputStream in, ServerLog log) {
        this.in = new BufferedInputStream(in);
        this.log = log;
    }

    /**
     * The next message's JSON, or null at the end of the output.
     *
     * @throws Failure if what comes cannot be the protocol
     */
    @Nullable
    String next() throws IOException {
        long length = -1;
        for (String line = line(); line != null; line = line()) {
            Matcher header = LENGTH.matcher(line);
            if (header.find()) {
                length = Long.parseLong(header.group(1));
            } else if (line.isEmpty() && length >= 0) {
                return content(length);
            } else if (!line.isEmpty() && !line.regionMatches(true, 0, "content-type:", 0, 13)) {
                log.line(line);
            }
        }
        return null;
    }

    private @Nullable String content(long length) throws IOException {
        if (length > LARGEST_MESSAGE) {
            throw new Failure("sent a message of more than " + (LARGEST_MESSAGE >> 20) + " MB");
        }
        bytesSinceMessage = 0;
        byte[] content = in.readNBytes((int) length);
        return content.length < length ? null : new String(content, StandardCharsets.UTF_8);
    }

    private @Nullable String line() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = in.read(); next >= 0; next = in.read()) {
            if (++bytesSinceMessage > MOST_STRAY_BYTES) {
                throw new Failure("does not speak the protocol");
            }
            if (next == '\n') {
                return line.toString(StandardCharsets.UTF_8).stripTrailing();
            }
            line.write(next);
        }
        return null;
    }
}
