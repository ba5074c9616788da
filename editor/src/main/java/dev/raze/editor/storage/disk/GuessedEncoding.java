package dev.raze.editor.storage.disk;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.storage.charset.CharsetDetector;
import dev.raze.editor.storage.charset.CharsetSample;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The encoding that a file seems to be in, and whether the user should be told that it may be another. */
record GuessedEncoding(Encoding encoding, boolean doubtful) {
    private static final GuessedEncoding UTF_8 = new GuessedEncoding(Encoding.UTF_8, false);

    /** @param atEnd whether these are all the file's bytes */
    static GuessedEncoding ofHead(byte[] bytes, int length, Utf8Counter counter, boolean atEnd) {
        if (counter.isSurelyUtf8(atEnd)) {
            return UTF_8;
        }
        CharsetSample sample = new CharsetSample();
        sample.write(bytes, 0, length);
        return of(sample, counter.isLikelyUtf8(atEnd));
    }

    static GuessedEncoding ofWhole(Decoded file, Utf8Counter counter, Progress progress) {
        return counter.isSurelyUtf8(true) ? UTF_8 : of(file.sample(progress), counter.isLikelyUtf8(true));
    }

    private static GuessedEncoding of(CharsetSample sample, boolean likelyUtf8) {
        Charset usual = likelyUtf8 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
        CharsetDetector.Guess guess = new CharsetDetector(sample, usual).guess();
        return new GuessedEncoding(new Encoding(guess.charset(), false), guess.doubtful());
    }
}
