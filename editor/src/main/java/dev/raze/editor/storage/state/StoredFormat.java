package dev.raze.editor.storage.state;

import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;

/** The kinds of stored file. Each begins with "raze", its letter and the version of its format. */
public enum StoredFormat {
    JOURNAL('J'),
    HISTORY('H');

    static final int HEADER_BYTES = 6;

    public static final byte VERSION = 2;

    private final byte letter;

    StoredFormat(char letter) {
        this.letter = (byte) letter;
    }

    byte[] header() {
        return new byte[] {'r', 'a', 'z', 'e', letter, VERSION};
    }

    /** Gives the version. */
    int check(byte[] header) throws IOException {
        if (header.length < HEADER_BYTES) {
            throw new EOFException();
        }
        int mismatch = Arrays.mismatch(header, header());
        if (mismatch == HEADER_BYTES - 1 && header[mismatch] > VERSION) {
            throw new CorruptData("from a newer raze");
        }
        CorruptData.unless(mismatch < 0 || (mismatch == HEADER_BYTES - 1 && header[mismatch] > 0));
        return header[HEADER_BYTES - 1];
    }
}
