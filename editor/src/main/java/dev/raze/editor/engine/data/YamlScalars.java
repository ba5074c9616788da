package dev.raze.editor.engine.data;

import dev.raze.editor.engine.base.Failure;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes strings so that readers of YAML 1.1 and 1.2 alike get them back. */
final class YamlScalars {
    private static final String STANDARD_TAGS = "tag:yaml.org,2002:";

    /** Numbers, booleans and dates, in either version. */
    private static final Pattern TYPED = Pattern.compile("""
            true|True|TRUE|false|False|FALSE|yes|Yes|YES|no|No|NO|on|On|ON|off|Off|OFF
            | [-+]? (0b[01_]+ | 0o[0-7_]+ | 0x[0-9a-fA-F_]+ | \\.(inf|Inf|INF)) | \\.(nan|NaN|NAN)
            | [-+]? (\\d[\\d_]* (:[0-5]?\\d)*+ (\\.[\\d_]*)? | \\.[\\d_]+) ([eE][-+]?\\d+)?
            | \\d{4}-\\d\\d?-\\d\\d? ([Tt\\x20]+ \\d\\d?:\\d\\d:\\d\\d (\\.\\d*)? (\\x20*(Z|[-+]\\d\\d?(:\\d\\d)?))?)?
            """, Pattern.COMMENTS);

    private static final Set<String> RESERVED = Set.of("", "~", "null", "Null", "NULL", "<<", "=", "-");

    /** What would start, end or interrupt a plain scalar. */
    private static final Pattern INDICATOR =
            Pattern.compile("^([ ?:,\\[\\]{}#&*!|>'\"%@`]|- |---|\\.\\.\\.)|: | #|[ :]$");

    private static final Pattern FLOW_INDICATOR = Pattern.compile("[,\\[\\]{}?]");
    private static final Pattern BLOCK_HEADER = Pattern.compile("[|>][-+\\d]*(?<comment>[^\\r\\n]*)");
    private static final Pattern BLOCK_INDENT = Pattern.compile("[\\r\\n]( +)[^ \\r\\n]");

    private YamlScalars() {}

    static String pair(String key, String value, boolean inFlow) {
        return string(key, inFlow) + ": " + string(value, inFlow);
    }

    /** Plain if that is safe, and else in double quotes. */
    static String string(String value, boolean inFlow) {
        boolean isPlain = QuotedStrings.isPrintable(value)
                && !RESERVED.contains(value)
                && !isTyped(value)
                && !INDICATOR.matcher(value).find()
                && !(inFlow && FLOW_INDICATOR.matcher(value).find());
        return isPlain ? value : QuotedStrings.quote(value);
    }

    /** A value in the style of the scalar that it replaces, if that style can hold it. */
    static String replacing(String old, String tag, String value, boolean inFlow, boolean hasLineEnding) {
        boolean isStringTag = tag.equals(STANDARD_TAGS + "str") || tag.equals("!");
        if (tag.startsWith(STANDARD_TAGS) && !isStringTag && !fitsTag(tag, value)) {
            throw new Failure("its tag is !!" + tag.substring(STANDARD_TAGS.length()));
        }
        if (old.isEmpty()) {
            return " " + string(value, inFlow);
        }
        Matcher header = BLOCK_HEADER.matcher(old);
        if (header.lookingAt()) {
            return block(old, header.group("comment"), value, hasLineEnding);
        }
        if (old.startsWith("'") && QuotedStrings.isPrintable(value)) {
            return "'" + value.replace("'", "''") + "'";
        }
        if (old.startsWith("\"")) {
            return QuotedStrings.quote(value);
        }
        return isTyped(old) && isTyped(value) ? value : string(value, inFlow);
    }

    private static boolean fitsTag(String tag, String value) {
        return switch (tag.substring(STANDARD_TAGS.length())) {
            case "int" -> value.matches("[-+]?\\d+");
            case "float" -> value.matches("[-+]?\\d+(\\.\\d+)?");
            case "bool" -> value.matches("true|false");
            default -> false;
        };
    }

    private static boolean isTyped(String value) {
        return TYPED.matcher(value).matches();
    }

    private static String block(String old, String comment, String value, boolean hasLineEnding) {
        Matcher indent = BLOCK_INDENT.matcher(old);
        boolean endsLine = value.endsWith("\n");
        String body = endsLine ? value.substring(0, value.length() - 1) : value;
        boolean fits = indent.find()
                && (hasLineEnding || !endsLine)
                && !body.isEmpty()
                && body.equals(body.strip())
                && QuotedStrings.isPrintable(body.replace('\n', ' ').replace('\t', ' '));
        if (!fits) {
            return QuotedStrings.quote(value) + comment;
        }
        // Folding would join the lines.
        String style = body.contains("\n") ? "|" : old.substring(0, 1);
        return style + (endsLine ? "" : "-") + comment + "\n"
                + body.lines()
                        .map(line -> line.isEmpty() ? line : indent.group(1) + line)
                        .collect(Collectors.joining("\n"));
    }
}
