package dev.raze.editor.display.terminal;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Splits the bytes from a terminal into inputs, however they are cut into reads. What is not understood types nothing.
 * Only time tells the Esc key from the start of a sequence, so the caller runs a timer: see {@link #timeoutMillis}.
 */
final class InputDecoder {
    private static final int ESC = 0x1B;
    private static final int BEL = 0x07;
    private static final int LONGEST_SEQUENCE = 64;
    private static final byte[] PASTE_END = "\033[201~".getBytes(StandardCharsets.US_ASCII);

    private enum DecoderState {
        GROUND,
        UTF8,
        ESCAPE,
        CSI,
        SS3,
        LINUX_FUNCTION_KEY,
        OLD_MOUSE,
        REPLY,
        PASTE
    }

    private final Consumer<Input> sink;
    private final StringBuilder sequence = new StringBuilder();
    private ByteArrayOutputStream pasted = new ByteArrayOutputStream();
    private DecoderState state = DecoderState.GROUND;
    private boolean alt;
    private int previous;
    private int introducer;
    private int missingBytes;
    private int pasteEndSeen;

    InputDecoder(Consumer<Input> sink) {
        this.sink = sink;
    }

    void feed(byte[] bytes, int length) {
        for (int at = 0; at < length; at++) {
            if (state == DecoderState.PASTE && pasteEndSeen == 0) {
                int start = at;
                while (at < length - 1 && bytes[at] != ESC) {
                    at++;
                }
                pasted.write(bytes, start, at - start);
            }
            accept(bytes[at] & 0xFF);
            previous = bytes[at] & 0xFF;
        }
    }

    /** How many milliseconds of silence should lead to {@link #timeOut}; 0 if nothing is unfinished. */
    int timeoutMillis(int escapeMillis) {
        return switch (state) {
            case GROUND -> 0;
            case ESCAPE -> escapeMillis;
            case CSI, SS3, REPLY -> Math.max(escapeMillis, sequence.isEmpty() ? 150 : 1000);
            case UTF8, LINUX_FUNCTION_KEY, OLD_MOUSE -> 1000;
            case PASTE -> 5000;
        };
    }

    /** The bytes so far of an unfinished key or mouse report, one to a character; else nothing. */
    String unfinishedSequence() {
        return switch (state) {
            case ESCAPE -> "\033";
            case CSI, SS3 -> "\033" + (char) introducer + sequence;
            default -> "";
        };
    }

    /** Ends an unfinished sequence: it becomes a key if it is one by itself, and is dropped otherwise. */
    void timeOut() {
        switch (state) {
            case ESCAPE -> escapeKeys();
            case CSI, SS3, REPLY ->
                finish(sequence.isEmpty() ? Key.of(introducer).with(false, true, false) : null);
            case PASTE -> endPaste();
            default -> finish(null);
        }
    }

    private void accept(int b) {
        switch (state) {
            case GROUND -> ground(b);
            case UTF8 -> utf8(b);
            case ESCAPE -> escape(b);
            case CSI, SS3 -> controlSequence(b);
            case LINUX_FUNCTION_KEY -> finish(b >= 'A' && b <= 'E' ? Key.named("f" + (b - 'A' + 1)) : null);
            case OLD_MOUSE -> x10Mouse(b);
            case REPLY -> reply(b);
            case PASTE -> paste(b);
        }
    }

    private void ground(int b) {
        if (b == ESC) {
            state = DecoderState.ESCAPE;
        } else if (b < 0x80) {
            finish(b == '\n' && previous == '\r' ? null : EscapeSequences.ascii(b));
        } else if (b >= 0xC2 && b <= 0xF4) {
            state = DecoderState.UTF8;
            missingBytes = b >= 0xF0 ? 3 : b >= 0xE0 ? 2 : 1;
            sequence.append((char) b);
        } else {
            finish(null);
        }
    }

    private void utf8(int b) {
        if ((b & 0xC0) != 0x80) {
            restartAt(b);
            return;
        }
        sequence.append((char) b);
        if (--missingBytes == 0) {
            byte[] bytes = sequence.toString().getBytes(StandardCharsets.ISO_8859_1);
            String text = new String(bytes, StandardCharsets.UTF_8);
            boolean valid = Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes);
            finish(valid ? EscapeSequences.character(text.codePointAt(0)) : null);
        }
    }

    private void escape(int b) {
        introducer = b;
        if (b == '[' || b == 'O') {
            state = b == '[' ? DecoderState.CSI : DecoderState.SS3;
        } else if (alt) {
            // Two Escs mean Alt only before a sequence, as rxvt sends it.
            alt = false;
            sink.accept(Key.named("esc"));
            escape(b);
        } else if (b == ']' || b == 'P' || b == '_' || b == '^' || b == 'X') {
            state = DecoderState.REPLY;
        } else {
            alt = true;
            ground(b);
        }
    }

    private void escapeKeys() {
        if (alt) {
            alt = false;
            sink.accept(Key.named("esc"));
        }
        finish(Key.named("esc"));
    }

    private void controlSequence(int b) {
        if (b < ' ' || b > '~') {
            restartAt(b);
        } else if (state == DecoderState.CSI && sequence.isEmpty() && (b == '[' || b == 'M')) {
            state = b == '[' ? DecoderState.LINUX_FUNCTION_KEY : DecoderState.OLD_MOUSE;
        } else if (b < '@' && !(b == '$' && isRxvtKeyNumber())) {
            appendToSequence(b);
        } else if (sequence.length() == LONGEST_SEQUENCE) {
            finish(null);
        } else if (state == DecoderState.SS3) {
            finish(EscapeSequences.ss3(sequence.toString(), (char) b));
        } else if (b == '~' && "200".contentEquals(sequence)) {
            state = DecoderState.PASTE;
        } else {
            finish(EscapeSequences.csi(sequence.toString(), (char) b));
        }
    }

    /** rxvt ends a shifted key with a dollar sign, which anywhere else is followed by more. */
    private boolean isRxvtKeyNumber() {
        return !sequence.isEmpty() && sequence.length() <= 2 && Character.isDigit(sequence.charAt(0));
    }

    private void x10Mouse(int b) {
        sequence.append((char) b);
        if (sequence.length() == 3) {
            finish(EscapeSequences.x10Mouse(sequence.charAt(0) - 32, sequence.charAt(1) - 32, sequence.charAt(2) - 32));
        }
    }

    /** A string that the terminal sends in answer to some query: OSC, DCS and the like. */
    private void reply(int b) {
        if (previous == ESC) {
            finish(b == '\\' ? ColourReport.parse(sequence) : null);
            if (b != '\\') {
                state = DecoderState.ESCAPE;
                escape(b);
            }
        } else if (b == BEL) {
            finish(ColourReport.parse(sequence));
        } else if (b < ' ' && (b != ESC || sequence.isEmpty())) {
            restartAt(b);
        } else {
            appendToSequence(b);
        }
    }

    private void paste(int b) {
        if (b != PASTE_END[pasteEndSeen]) {
            pasted.write(PASTE_END, 0, pasteEndSeen);
            pasteEndSeen = 0;
        }
        if (b != PASTE_END[pasteEndSeen]) {
            pasted.write(b);
        } else if (++pasteEndSeen == PASTE_END.length) {
            endPaste();
        }
    }

    private void endPaste() {
        Paste paste = new Paste(pasted.toByteArray());
        pasted = new ByteArrayOutputStream();
        pasteEndSeen = 0;
        finish(paste);
    }

    private void appendToSequence(int b) {
        if (sequence.length() < LONGEST_SEQUENCE) {
            sequence.append((char) b);
        }
    }

    /** The byte cannot continue what is unfinished, so it starts something new. */
    private void restartAt(int b) {
        timeOut();
        ground(b);
    }

    private void finish(@Nullable Input input) {
        if (input != null) {
            sink.accept(alt && input instanceof Key key ? key.with(false, true, false) : input);
        }
        state = DecoderState.GROUND;
        alt = false;
        sequence.setLength(0);
    }
}
