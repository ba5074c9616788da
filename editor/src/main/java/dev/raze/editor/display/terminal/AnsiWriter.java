package dev.raze.editor.display.terminal;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.terminal.ansi.ANSITerminal;
import dev.raze.editor.display.view.Style;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Lanterna's ANSI terminal, writing into a buffer so that a frame is sent in one write. It never reads. */
final class AnsiWriter extends ANSITerminal {
    private static final String CSI = "\033[";

    /** Terminals drop or cut an OSC 52 sequence beyond about 100,000 bytes. */
    private static final int CLIPBOARD_LIMIT = 74_000;

    private static final int TITLE_LIMIT = 250;

    private final ByteArrayOutputStream buffer;
    private final Capabilities capabilities;
    private @Nullable Style style;

    AnsiWriter(Capabilities capabilities) {
        this(new ByteArrayOutputStream(), capabilities);
    }

    private AnsiWriter(ByteArrayOutputStream buffer, Capabilities capabilities) {
        super(InputStream.nullInputStream(), buffer, StandardCharsets.UTF_8);
        this.buffer = buffer;
        this.capabilities = capabilities;
    }

    /** All that was written since the last call. */
    byte[] drain() {
        byte[] bytes = buffer.toByteArray();
        buffer.reset();
        return bytes;
    }

    @Override
    public void enterPrivateMode() throws IOException {
        super.enterPrivateMode();
        style = null;
        // No wrap, so that the last cell cannot scroll the screen; bracketed paste.
        send(CSI + "?7l" + CSI + "?2004h");
        if (capabilities.windowed()) {
            // Save the title; turn on xterm's and kitty's protocols for ambiguous keys.
            send(CSI + "22;2t" + CSI + ">4;2m" + CSI + ">5u");
        }
    }

    @Override
    public void exitPrivateMode() throws IOException {
        if (capabilities.windowed()) {
            send(CSI + "<u" + CSI + ">4m" + CSI + "23;2t");
        }
        // A console has no alternate screen, and GNU screen has none by default. Erasing from the top, unlike clearing,
        // does not copy the frame into the scrollback.
        setStyle(Style.PLAIN);
        setCursorPosition(0, 0);
        send(CSI + "J");
        reportMouse(false);
        send(CSI + "?2004l" + CSI + "?7h");
        super.exitPrivateMode();
    }

    /** Clicks, drags and the wheel, in the SGR form, which Lanterna does not ask for. */
    void reportMouse(boolean on) {
        String state = on ? "h" : "l";
        send(CSI + "?1000" + state + CSI + "?1002" + state + CSI + "?1006" + state);
    }

    @Override
    public void setTitle(String title) {
        if (capabilities.windowed()) {
            send("\033]2;");
            putString(title.substring(0, Math.min(title.length(), TITLE_LIMIT)));
            send("\007");
        }
    }

    /** With only 16 colours there is no faint tint to make from the answer. */
    void askColours() {
        if (capabilities.windowed() && capabilities.palette().compareTo(ColourPalette.INDEXED) >= 0) {
            send("\033]10;?\007\033]11;?\007");
        }
    }

    void offerToClipboard(byte[] text) {
        if (capabilities.windowed() && text.length <= CLIPBOARD_LIMIT) {
            send("\033]52;c;" + Base64.getEncoder().encodeToString(text) + "\007");
        }
    }

    /** Lanterna's version encodes each half of a surrogate pair alone, and lets C1 and bidi controls through. */
    @Override
    public void putString(String text) {
        for (int at = 0; at < text.length(); ) {
            int codePoint = text.codePointAt(at);
            at += Character.charCount(codePoint);
            if (codePoint >= ' ' && codePoint <= '~') {
                buffer.write(codePoint);
            } else {
                send(isControl(codePoint) ? "?" : Character.toString(codePoint));
            }
        }
    }

    private static boolean isControl(int codePoint) {
        return Character.isISOControl(codePoint)
                || codePoint == 0x061C
                || codePoint == 0x200E
                || codePoint == 0x200F
                || (codePoint >= 0x2028 && codePoint <= 0x202E)
                || (codePoint >= 0x2066 && codePoint <= 0x2069);
    }

    void eraseRestOfRow() throws IOException {
        setStyle(Style.PLAIN);
        send(CSI + "K");
    }

    /** Writes in this style from now on. */
    void setStyle(Style next) throws IOException {
        if (next.equals(style)) {
            return;
        }
        style = next;
        resetColorAndSGR();
        if (next.has(Style.BOLD)) {
            enableSGR(SGR.BOLD);
        }
        if (next.has(Style.DIM)) {
            send(CSI + "2m");
        }
        if (next.has(Style.ITALIC)) {
            enableSGR(SGR.ITALIC);
        }
        if (next.has(Style.UNDERLINE)) {
            enableSGR(SGR.UNDERLINE);
        }
        if (next.has(Style.REVERSE)) {
            enableSGR(SGR.REVERSE);
        }
        useColour(capabilities.palette().nearest(next.foreground()), false);
        useColour(capabilities.palette().nearest(next.background()), true);
    }

    private void useColour(int colour, boolean background) throws IOException {
        if (colour == Style.DEFAULT) {
            return;
        }
        if (colour < ColourPalette.BASIC_COLOURS) {
            // Lanterna's constants for these run String.format, which would delay the first frame.
            send(CSI + ((colour < 8 ? 30 : 90) + (background ? 10 : 0) + colour % 8) + "m");
            return;
        }
        TextColor exact = Style.isRgb(colour)
                ? new TextColor.RGB((colour >> 16) & 0xFF, (colour >> 8) & 0xFF, colour & 0xFF)
                : new TextColor.Indexed(colour);
        if (background) {
            setBackgroundColor(exact);
        } else {
            setForegroundColor(exact);
        }
    }

    private void send(String sequence) {
        buffer.writeBytes(sequence.getBytes(StandardCharsets.UTF_8));
    }
}
