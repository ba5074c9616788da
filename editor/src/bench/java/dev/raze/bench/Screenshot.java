package dev.raze.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs raze in tmux, and draws what tmux captures as the README's pictures. */
final class Screenshot {
    private static final int COLUMNS = 100;
    private static final int ROWS = 26;
    private static final double CELL_WIDTH = 8.4;
    private static final int CELL_HEIGHT = 18;
    private static final Pattern RUN = Pattern.compile("\033\\[([0-9;]*)m|\n|[^\033\n]+");
    private static final String SESSION = """
            set -e
            root=${0%%/editor/bin/raze}
            mkdir raze work && echo 'theme = "dark"' >raze/config.toml
            home=$PWD
            t() { tmux -u -S "$home/tmux" "$@"; }
            await() { until t capture-pane -p | grep -q "$1"; do sleep 0.2; done; }
            press() { for keys; do t send-keys "$keys"; sleep 0.7; done; }
            shot() { t capture-pane -e -N -p >>../screens; printf '\\f%%s\\f' "$1" >>../screens; }
            edit() {
              t -f /dev/null new -d -x %d -y %d \
                "COLORTERM=truecolor XDG_CONFIG_HOME='$home' XDG_STATE_HOME='$home' raze $*"
              trap 't kill-server' EXIT
              await UTF-8
            }
            cd work
            %s
            press Escape C-q
            while t has-session 2>/dev/null; do sleep 0.2; done
            trap - EXIT
            """;

    private static final String EDITING = """
            cp "$root"/raz/src/main/java/dev/raze/raz/Zipper.java "$root"/README.md .
            edit Zipper.java:64 README.md
            press C-f cursor Enter C-p line
            shot ''
            """;

    private static final String REVIEWING = """
            for job in backup billing mailer orders reports; do
                printf 'import sys\\n\\n\\ndef run_%s(items):\\n    print("%s starts")\\n' $job $job >$job.py
                printf '    for item in items:\\n        item.send()\\n    print("%s is done")\\n' $job >>$job.py
            done
            edit backup.py
            press F7 'import logging' Enter C-r 'print(' Enter 'logging.info('
            shot '1. F7 records. Make the edit once.'
            press M-a F7 C-s C-p play-recording-in-project
            shot '2. Play it over the project.'
            press Enter
            await 'Enter apply'
            shot '3. Review each change. Nothing is written yet.'
            press Down Space
            shot '4. Space rejects a change.'
            press Enter
            await Changed
            shot '5. Enter saves the rest.'
            press C-p undo-project-edit Enter
            shot '6. undo-project-edit takes it back in every file, even after a restart.'
            """;

    private static final int SECONDS_PER_SCREEN = 3;

    private final StringBuilder backgrounds = new StringBuilder();
    private final StringBuilder texts = new StringBuilder();
    private String foreground = "#fff";
    private String background = "#000";
    private boolean bold;
    private boolean italic;
    private int x;
    private int y;

    private Screenshot() {}

    static void run(List<String> args) throws IOException, InterruptedException {
        take(EDITING, "docs/screen.svg");
        take(REVIEWING, "docs/review.svg");
    }

    private static void take(String steps, String picture) throws IOException, InterruptedException {
        try (ShellTimer shell = ShellTimer.open()) {
            shell.time(SESSION.formatted(COLUMNS, ROWS, steps));
            String svg =
                    svgOf(Files.readString(shell.folder().resolve("screens")).split("\f", -1));
            System.out.println(Files.writeString(Bench.ROOT.resolve(picture), svg));
        }
    }

    /** The parts are screens and their captions in turn. Several screens are shown one after another, in a loop. */
    private static String svgOf(String[] parts) {
        int count = parts.length / 2;
        StringBuilder screens = new StringBuilder();
        for (int i = 0; i < count; i++) {
            String caption = count == 1
                    ? ""
                    : "\033[0;1;38;2;255;255;255;48;2;40;90;160m"
                            + format(" %-" + (COLUMNS - 1) + "s", parts[2 * i + 1]);
            String animation = count == 1
                    ? ""
                    : format(
                            "<animate attributeName=\"opacity\" calcMode=\"discrete\" values=\"%s\" dur=\"%ds\" repeatCount=\"indefinite\"/>\n",
                            "0;".repeat(i) + "1" + ";0".repeat(count - 1 - i), count * SECONDS_PER_SCREEN);
            // Where nothing is animated, the middle screen stands for all.
            screens.append(format(
                    "<g opacity=\"%d\">\n%s%s</g>\n",
                    i == count / 2 ? 1 : 0, animation, new Screenshot().draw(parts[2 * i] + caption)));
        }
        return format("""
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %.0f %d" font-family="Menlo,Consolas,'DejaVu Sans Mono',monospace" font-size="14">
                %s</svg>
                """, COLUMNS * CELL_WIDTH, (ROWS + (count == 1 ? 0 : 1)) * CELL_HEIGHT, screens);
    }

    private String draw(String captured) {
        for (Matcher run = RUN.matcher(captured); run.find(); ) {
            if (run.group(1) != null) {
                restyle(new ArrayDeque<>(List.of(run.group(1).split(";", -1))));
            } else if (run.group().equals("\n")) {
                x = 0;
                y++;
            } else {
                write(run.group());
            }
        }
        return format("<g shape-rendering=\"crispEdges\">\n%s</g>\n%s", backgrounds, texts);
    }

    /** The dark theme sends only 24-bit colours. */
    private void restyle(Deque<String> codes) {
        while (!codes.isEmpty()) {
            switch (codes.remove()) {
                case "0", "" -> bold = italic = false;
                case "1" -> bold = true;
                case "3" -> italic = true;
                case "38" -> foreground = colour(codes);
                case "48" -> background = colour(codes);
                default -> {}
            }
        }
    }

    private static String colour(Deque<String> codes) {
        codes.remove();
        return format("rgb(%s,%s,%s)", codes.remove(), codes.remove(), codes.remove());
    }

    private void write(String text) {
        backgrounds.append(format(
                "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"%d\" fill=\"%s\"/>\n",
                x * CELL_WIDTH, y * CELL_HEIGHT, text.length() * CELL_WIDTH, CELL_HEIGHT, background));
        String visible = text.strip();
        if (!visible.isEmpty()) {
            texts.append(format(
                    "<text x=\"%.1f\" y=\"%d\" textLength=\"%.1f\" fill=\"%s\"%s%s xml:space=\"preserve\">%s</text>\n",
                    (x + text.indexOf(visible)) * CELL_WIDTH,
                    (y + 1) * CELL_HEIGHT - 5,
                    visible.length() * CELL_WIDTH,
                    foreground,
                    bold ? " font-weight=\"bold\"" : "",
                    italic ? " font-style=\"italic\"" : "",
                    visible.replace("&", "&amp;").replace("<", "&lt;")));
        }
        x += text.length();
    }

    private static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }
}
