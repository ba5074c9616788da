package dev.raze.editor.engine.data;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Finds the values of YAML from SnakeYAML's events. It builds no objects and follows no alias. */
final class YamlReader extends DataScanner {
    /** The parser needs the whole text as a string. */
    private static final int MAX_MEGABYTES = 64;

    private static final Pattern SEPARATION = Pattern.compile("(?m)(?<=[:-])[ \\t]++|(?<=\\S)[ \\t]++(?=#|$)");

    private final ValueVisitor visitor;
    private final String source;
    private final Parser parser;

    /** The latest anchor of each name. */
    private final Map<String, Anchor> anchors = new HashMap<>();

    /** How many code points lie before {@link #position}. The parser counts in those. */
    private int codePoints;

    private int depth;
    private int flowDepth;

    /** Whether a block scalar runs to the end of the text, so that a new line ending would become part of it. */
    private boolean endsInBlock;

    private static final class Anchor {
        final boolean isScalar;
        /** Null while it is being read. */
        @Nullable
        DataValue value;

        Anchor(boolean isScalar) {
            this.isScalar = isScalar;
        }
    }

    YamlReader(Text text, ValueVisitor visitor, Progress progress) {
        super("YAML", text, progress);
        if (length > MAX_MEGABYTES << 20) {
            throw new Failure("YAML is read only up to " + MAX_MEGABYTES + " MB");
        }
        this.visitor = visitor;
        source = withoutSeparatingTabs(text.toString());
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                // Each refill copies the token so far, so a long token must take few of them.
                .setBufferSize(Math.max(1024, source.length() / 16))
                .build();
        parser = new ParserImpl(settings, new StreamReader(settings, source));
    }

    void read() {
        checkCharacters();
        boolean isEmpty = true;
        try {
            while (parser.hasNext()) {
                if (parser.next() instanceof NodeEvent root) {
                    node(root, KeyPath.ROOT, startOf(root));
                    isEmpty = false;
                }
            }
        } catch (MarkedYamlEngineException problem) {
            throw errorOf(problem);
        } catch (YamlEngineException | IllegalArgumentException problem) {
            throw error(position, String.valueOf(problem.getMessage()));
        }
        if (isEmpty) {
            DataValue.Adder adder = (key, value) -> appendLine(YamlScalars.pair(key, value, false));
            visitor.visit(DataValue.container(KeyPath.ROOT, 0, 0, length, "a mapping", adder));
        }
    }

    /** YAML allows a tab after a colon or a dash, and before a comment or a line's end. The parser does not. */
    private static String withoutSeparatingTabs(String yaml) {
        return yaml.contains("\t")
                ? SEPARATION
                        .matcher(yaml)
                        .replaceAll(blanks -> " ".repeat(blanks.group().length()))
                : yaml;
    }

    /** The parser finds these too, but cannot say where. */
    private void checkCharacters() {
        long printable =
                source.codePoints().takeWhile(StreamReader::isPrintable).count();
        if (printable < source.codePointCount(0, source.length())) {
            throw forbidden(offsetOf((int) printable));
        }
    }

    /** A quote or a key that is never finished is noticed far below, so it is blamed where it starts. */
    private DataSyntaxError errorOf(MarkedYamlEngineException problem) {
        String context = Objects.requireNonNullElse(problem.getContext(), "");
        boolean isUnfinished = context.contains("simple key") || context.contains("quoted scalar");
        Optional<Mark> mark = isUnfinished ? problem.getContextMark() : problem.getProblemMark();
        String message = problem.getProblem() + (context.isEmpty() ? "" : " " + context);
        return error(mark.isPresent() ? offsetOf(mark) : position, message.replaceAll("\\s+", " "));
    }

    /**
     * Gives the node's end.
     *
     * @param path null inside a key, and in the value of a key that is not a scalar
     */
    private long node(NodeEvent event, @Nullable KeyPath path, long start) {
        KeyPath own = path == null ? KeyPath.ROOT : path;
        DataValue value;
        if (event instanceof AliasEvent alias) {
            value = alias(alias, own, start);
        } else {
            Anchor anchor = new Anchor(event instanceof ScalarEvent);
            event.getAnchor().ifPresent(name -> anchors.put(name.getValue(), anchor));
            value = event instanceof ScalarEvent scalar
                    ? scalar(scalar, own, start)
                    : collection((CollectionStartEvent) event, path, start);
            anchor.value = value;
        }
        if (path != null) {
            visitor.visit(value);
        }
        return value.to();
    }

    private DataValue alias(AliasEvent event, KeyPath path, long start) {
        long from = startOf(event);
        long to = offsetOf(event.getEndMark());
        String name = event.getAlias().getValue();
        Anchor anchor = anchors.get(name);
        boolean inFlow = flowDepth > 0;
        if (anchor == null) {
            throw error(from, "there is no anchor &" + name + " above");
        }
        if (anchor.value != null) {
            visitor.repeated(anchor.value, from);
        }
        return anchor.isScalar
                ? DataValue.scalar(path, start, from, to, value -> YamlScalars.string(value, inFlow))
                : DataValue.container(path, start, from, to, "an alias of &" + name, null);
    }

    private DataValue scalar(ScalarEvent event, KeyPath path, long start) {
        long properties = startOf(event);
        long end = offsetOf(event.getEndMark());
        long from = afterProperties(properties, end);
        boolean isBlock = event.isLiteral() || event.isFolded();
        long to = isBlock ? endOfBlock(from, end) : end;
        endsInBlock |= isBlock && to == length;
        boolean inFlow = flowDepth > 0;
        String tag = event.getTag().orElse("");
        if (properties == end && !inFlow && depth > 0) {
            return new DataValue(
                    path,
                    start,
                    end,
                    end,
                    value -> new ValueEdit(end, end, " " + YamlScalars.string(value, false)),
                    firstKeyAdder(start, end));
        }
        return DataValue.scalar(
                path,
                start,
                from,
                to,
                value -> YamlScalars.replacing(string(from, to), tag, value, inFlow, to < length));
    }

    private DataValue collection(CollectionStartEvent event, @Nullable KeyPath path, long start) {
        checkDepth(++depth);
        flowDepth += event.isFlow() ? 1 : 0;
        boolean isMapping = event instanceof MappingStartEvent;
        long inside = offsetOf(event.getEndMark());
        // The event ends after a bracket, after the dash of a sequence that is not indented, or else at the first
        // entry.
        int opener = isMapping ? '{' : event.isFlow() ? '[' : '-';
        long from = inside > startOf(event) && at(inside - 1) == opener ? inside - 1 : inside;
        long lastStart = inside;
        long lastEnd = inside;
        Event next = parser.next();
        for (long count = 0; !(next instanceof CollectionEndEvent); next = parser.next()) {
            lastStart = startOf(next);
            lastEnd = isMapping
                    ? pair((NodeEvent) next, path)
                    : node((NodeEvent) next, path == null ? null : path.element(count++), lastStart);
        }
        depth--;
        flowDepth -= event.isFlow() ? 1 : 0;
        boolean hasBrackets = event.isFlow() && from < inside;
        long to = hasBrackets ? offsetOf(next.getEndMark()) : lastEnd;
        DataValue.Adder adder = !event.isFlow()
                ? blockAdder(event.getEndMark().orElseThrow().getColumn(), lastStart, lastEnd)
                : hasBrackets ? flowAdder(lastEnd, lastEnd > inside) : null;
        KeyPath own = path == null ? KeyPath.ROOT : path;
        return DataValue.container(
                own, start, from, to, isMapping ? "a mapping" : "a sequence", isMapping ? adder : null);
    }

    private long pair(NodeEvent key, @Nullable KeyPath mapping) {
        long start = startOf(key);
        long keyEnd = node(key, null, start);
        KeyPath path = mapping != null && key instanceof ScalarEvent name ? mapping.key(name.getValue()) : null;
        return Math.max(keyEnd, node((NodeEvent) parser.next(), path, start));
    }

    /** Makes a mapping of a value that was left out. */
    private DataValue.Adder firstKeyAdder(long start, long end) {
        return (key, value) -> {
            String indent = " ".repeat((int) (start - text.at(start).lineStart()) + 2);
            return ValueEdit.inserting(lineEnd(end), "\n" + indent + YamlScalars.pair(key, value, false));
        };
    }

    private DataValue.Adder flowAdder(long lastEnd, boolean hasPairs) {
        return (key, value) -> {
            String comma = !hasPairs ? "" : at(lastEnd - 1) == ':' ? " , " : ", ";
            return ValueEdit.inserting(lastEnd, comma + YamlScalars.pair(key, value, true));
        };
    }

    private DataValue.Adder blockAdder(int column, long lastStart, long lastEnd) {
        return (key, value) -> {
            String pair = YamlScalars.pair(key, value, false);
            String newLine = "\n" + " ".repeat(column);
            return endsInBlock && lastEnd == length
                    ? ValueEdit.inserting(lastStart, pair + newLine)
                    : ValueEdit.inserting(lineEnd(lastEnd), newLine + pair);
        };
    }

    /** Passes over an anchor and a tag, which stay when the value is set. */
    private long afterProperties(long from, long to) {
        long at = from;
        while (at < to && (at(at) == '&' || at(at) == '!' || at(at) == '#')) {
            at = at(at) == '#' ? lineEnd(at) : at;
            while (at < to && !isSpace(at(at))) {
                at++;
            }
            while (at < to && isSpace(at(at))) {
                at++;
            }
        }
        return Math.min(at, to);
    }

    /** The end of a block scalar's last line. Empty lines after that belong to it only if its header has a plus. */
    private long endOfBlock(long header, long end) {
        boolean keepsEmptyLines = at(header + 1) == '+' || (isDigit(at(header + 1)) && at(header + 2) == '+');
        long last = lineEnd(header);
        long indent = Long.MAX_VALUE;
        for (long line = nextLine(header); line < end; line = nextLine(line)) {
            long first = line;
            while (at(first) == ' ') {
                first++;
            }
            indent = endsLine(first) ? indent : Math.min(indent, first - line);
            if (!endsLine(first) || first - line > indent || keepsEmptyLines) {
                last = lineEnd(line);
            }
        }
        return last;
    }

    private long startOf(Event event) {
        return offsetOf(event.getStartMark());
    }

    private long offsetOf(Optional<Mark> mark) {
        return offsetOf(mark.orElseThrow().getIndex());
    }

    private long offsetOf(int index) {
        while (codePoints != index) {
            int step = codePoints < index ? 1 : -1;
            do {
                position += step;
            } while (peek() >= 0 && Utf8.continues(peek()));
            codePoints += step;
        }
        return position;
    }
}
