package dev.raze.editor.storage.disk;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import dev.raze.editor.storage.charset.CharsetDetector;
import dev.raze.editor.storage.charset.CharsetSample;
import dev.raze.raz.Dir;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file's bytes as one encoding reads them. A text gives back its bytes exactly, so it can be read again as another. */
public record Decoded(Text text, Encoding encoding) {
    /** The same bytes in another encoding, or null if that cannot read them. */
    public @Nullable Decoded as(Encoding other, Progress progress) {
        if (other.equals(encoding)) {
            return this;
        }
        if (other.bom()) {
            return null;
        }
        try {
            StreamLoader loader = new StreamLoader(other, text.length(), null);
            encoding.write(text, loader, progress);
            return new Decoded(loader.finish(FileStamp.MISSING, progress).text(), other);
        } catch (IOException | Failure unreadable) {
            return null;
        }
    }

    /** What opening a file of these bytes with a named encoding gives. */
    public LoadedFile loadedAs(Encoding named, Progress progress) {
        Text bytes = encoding.encode(text, progress);
        byte[] head = bytes.bytes(0, Math.min(bytes.length(), FileStart.SAMPLE));
        Encoding found = new FileStart(head, head.length).forcedTo(named);
        StreamLoader loader = new StreamLoader(found, bytes.length(), null);
        try {
            Encoding.UTF_8.write(bytes.slice(found.mark().length, bytes.length()), loader, progress);
            return loader.finish(FileStamp.MISSING, progress);
        } catch (IOException e) {
            throw IoErrors.failure(e);
        }
    }

    /** Like {@link #as}, but a character that has no bytes in this encoding stays itself. */
    public Text correctedTo(Encoding right, Progress progress) {
        TextBuilder corrected = new TextBuilder(text.length());
        for (long from = 0; from < text.length(); ) {
            long lacking = text.length();
            long next = lacking;
            try {
                encoding.check(text.slice(from, text.length()), progress);
            } catch (Unencodable character) {
                lacking = from + character.offset();
                next = text.at(lacking).step(Dir.RIGHT).offset();
            }
            Decoded run = new Decoded(text.slice(from, lacking), encoding);
            Text read = Objects.requireNonNullElse(run.as(right, progress), run).text;
            corrected.append(read, 0, read.length()).append(text, lacking, next);
            from = next;
        }
        return corrected.build();
    }

    /** The encodings that the bytes may be in, the likeliest first. */
    public List<Encoding> likelyEncodings(Progress progress) {
        return new CharsetDetector(sample(progress), StandardCharsets.UTF_8)
                .ranking().stream().map(charset -> new Encoding(charset, false)).toList();
    }

    /** It reads only as far as the sample needs. */
    CharsetSample sample(Progress progress) {
        CharsetSample sample = new CharsetSample();
        try {
            encoding.write(text, sample, (done, total) -> {
                progress.report(done, total);
                if (sample.isFull()) {
                    throw new Progress.Stopped();
                }
            });
        } catch (Progress.Stopped stopped) {
            if (!sample.isFull()) {
                throw stopped;
            }
        } catch (IOException e) {
            throw IoErrors.failure(e);
        }
        return sample;
    }

    /** The other ways in which raze 0.1.0, which knew few encodings, may have read these bytes. */
    public List<Decoded> earlierReadings(Progress progress) {
        List<Charset> charsets = List.of(Charset.forName("windows-1252"), StandardCharsets.UTF_8);
        if (encoding.isUtf8()) {
            boolean hasNul =
                    text.string(0, Math.min(text.length(), FileStart.SAMPLE)).indexOf(0) >= 0;
            charsets = hasNul ? List.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE) : List.of();
        }
        List<Decoded> readings = new ArrayList<>();
        for (Charset charset : charsets) {
            Decoded reading = encoding.bom() ? null : as(new Encoding(charset, false), progress);
            if (reading != null && !reading.encoding.equals(encoding)) {
                readings.add(reading);
            }
        }
        return readings;
    }
}
