package dev.raze.editor.display.view;

import dev.raze.editor.engine.syntax.Token;
import dev.raze.editor.engine.text.Clusters;
import dev.raze.editor.engine.text.Utf8;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Styled lines that are shown in a frame, such as documentation. They are wrapped to the room that they get. */
public record TextBox(List<Paragraph> paragraphs) {
    public static final TextBox EMPTY = new TextBox(List.of());

    /** The cells that the frame takes from a row, with a blank inside each edge. */
    public static final int FRAME_WIDTH = 4;

    /** The attributes are those of {@link Style}. */
    public record Span(String text, Token token, int attributes) {}

    /** One line. Its further rows start after {@code hang} blanks. */
    public record Paragraph(List<Span> spans, int hang) {
        public static Paragraph of(String text, Token token) {
            return new Paragraph(List.of(new Span(text, token, 0)), 0);
        }

        public String text() {
            return spans.stream().map(Span::text).collect(Collectors.joining());
        }
    }

    public boolean isEmpty() {
        return paragraphs.isEmpty();
    }

    /** The first rows, each a paragraph of its own. They break after blanks, and inside a word that is too long. */
    public TextBox wrapped(int width, int mostRows) {
        List<Paragraph> rows = new ArrayList<>();
        for (Paragraph paragraph : paragraphs) {
            String text = paragraph.text();
            int from = 0;
            do {
                if (rows.size() >= mostRows) {
                    return new TextBox(rows);
                }
                int hang = from == 0 ? 0 : Math.min(paragraph.hang, width / 2);
                int to = endOfRow(text, from, width - hang);
                rows.add(slice(paragraph, from, to, hang));
                from = to < text.length() && text.charAt(to) == ' ' ? to + 1 : to;
            } while (from < text.length());
        }
        return new TextBox(rows);
    }

    /** That of the widest row, with the frame. */
    int width() {
        return FRAME_WIDTH
                + paragraphs.stream()
                        .mapToInt(row -> Clusters.width(row.text()))
                        .max()
                        .orElse(0);
    }

    /** Draws it as it has been wrapped. */
    void draw(Canvas box) {
        box.bordered(box.style(Role.TEXT));
        for (int y = 0; y < Math.min(paragraphs.size(), box.height() - 2); y++) {
            Canvas row = box.row(y + 1).columns(2, box.width() - FRAME_WIDTH);
            int x = 0;
            for (Span span : paragraphs.get(y).spans) {
                x = row.write(
                        x,
                        span.text,
                        new Style(Style.DEFAULT, Style.DEFAULT, span.attributes)
                                .over(box.theme().style(span.token)));
            }
        }
    }

    private static int endOfRow(String text, int from, int width) {
        // Marks and joined emoji take several chars for a cell.
        String start = text.substring(from, (int) Math.min(text.length(), from + 8L * Math.max(1, width)));
        Clusters clusters = Clusters.of(start);
        long bytes = 0;
        while (clusters.next() && (bytes == 0 || clusters.column() + clusters.width() <= width)) {
            bytes = clusters.end();
        }
        int to = from + Utf8.decode(Utf8.encode(start), 0, (int) bytes).length();
        int blank = text.lastIndexOf(' ', to);
        return to < text.length()
                        && blank > from
                        && !text.substring(from, blank).isBlank()
                ? blank
                : to;
    }

    private static Paragraph slice(Paragraph paragraph, int from, int to, int hang) {
        List<Span> spans = new ArrayList<>(List.of(new Span(" ".repeat(hang), Token.PLAIN, 0)));
        int start = 0;
        for (Span span : paragraph.spans) {
            int end = start + span.text.length();
            if (start < to && end > from) {
                spans.add(new Span(
                        span.text.substring(Math.max(from, start) - start, Math.min(to, end) - start),
                        span.token,
                        span.attributes));
            }
            start = end;
        }
        return new Paragraph(spans, 0);
    }
}
