package dev.raze.editor.engine.data;

import java.util.HexFormat;

/** Strings in double quotes, with the backslash escapes that JSON, YAML and TOML share. */
final class QuotedStrings {
    private static final String ESCAPED = "\n\r\t\b\f";
    private static final String ESCAPES = "nrtbf";

    private QuotedStrings() {}

    static String quote(String value) {
        StringBuilder quoted = new StringBuilder("\"");
        value.chars().forEach(unit -> {
            if (unit == '"' || unit == '\\') {
                quoted.append('\\').append((char) unit);
            } else if (ESCAPED.indexOf(unit) >= 0) {
                quoted.append('\\').append(ESCAPES.charAt(ESCAPED.indexOf(unit)));
            } else {
                quoted.append(isPrintable(unit) ? Character.toString(unit) : codeEscape(unit));
            }
        });
        return quoted.append('"').toString();
    }

    static String codeEscape(int unit) {
        return "\\u" + HexFormat.of().toHexDigits((char) unit);
    }

    /** Reads what stands between the quotes. An unknown escape stands for its character. */
    static String unescape(String written) {
        if (written.indexOf('\\') < 0) {
            return written;
        }
        StringBuilder value = new StringBuilder();
        for (int at = 0; at < written.length(); ) {
            char next = written.charAt(at++);
            if (next == '\\' && at < written.length()) {
                next = written.charAt(at++);
                if (next == 'u' && isHex(written, at, at + 4)) {
                    next = (char) HexFormat.fromHexDigits(written, at, at + 4);
                    at += 4;
                } else if (ESCAPES.indexOf(next) >= 0) {
                    next = ESCAPED.charAt(ESCAPES.indexOf(next));
                }
            }
            value.append(next);
        }
        return value.toString();
    }

    static boolean isHex(String text, int from, int to) {
        return to <= text.length() && text.substring(from, to).chars().allMatch(HexFormat::isHexDigit);
    }

    /** Whether every format can hold it on one line with no escape for a control character. */
    static boolean isPrintable(String value) {
        return value.chars().allMatch(QuotedStrings::isPrintable);
    }

    private static boolean isPrintable(int unit) {
        return !Character.isISOControl(unit) && unit != 0x2028 && unit != 0x2029 && unit != 0xFEFF && unit < 0xFFFE;
    }
}
