package dev.raze.editor.storage.state;

import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;

/** The kinds of stored file. Each begins with "raze", its letter and the version of its format. */
public enum StoredFormat {
    JOURNAL('J', 2),
    HISTORY('H', 2),
    EDIT_STEPS('S', 1),
    EDIT_LOG('L', 1),
    DELETED_FILES('D', 1);

    static final int HEADER_BYTES = 6;

    /** The one that is written. */
    public final byte version;

    private final byte letter;

    StoredFormat(char letter, int version) {
        this.version = (byte) version;
        this.letter = (byte) letter;
    }

    byte[] header() {
        return new byte[] {'r', 'a', 'z', 'e', letter, version};
    }

    /** Gives the version. */
    int check(byte[] header) throws IOException {
        if (header.length < HEADER_BYTES) {
            throw new EOFException();
        }
        int mismatch = Arrays.mismatch(header, header());
        if (mismatch == HEADER_BYTES - 1 && header[mismatch] > version) {
            throw new CorruptData("from a newer raze");
        }
        CorruptData.unless(mismatch < 0 || (mismatch == HEADER_BYTES - 1 && header[mismatch] > 0));
        return header[HEADER_BYTES - 1];
    }
}
