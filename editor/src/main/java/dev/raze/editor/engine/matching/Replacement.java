package dev.raze.editor.engine.matching;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.codepattern.CodeTemplate;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.TextBuilder;
import dev.raze.editor.engine.text.Utf8;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What to write in place of a query's matches. */
public final class Replacement {
    static final Replacement NOTHING = new Replacement("", List.of(""), List.of());

    private final String source;

    /** One before each group, and one after the last. */
    private final List<String> strings;

    private final List<Integer> groups;

    /** If there is one, it does the writing, with one level of the text's indentation. */
    private final @Nullable CodeTemplate code;

    private final String level;

    private Replacement(String source, List<String> strings, List<Integer> groups) {
        this(source, strings, groups, null, "");
    }

    private Replacement(
            String source, List<String> strings, List<Integer> groups, @Nullable CodeTemplate code, String level) {
        this.code = code;
        this.level = level;
        this.source = source;
        this.strings = strings;
        this.groups = groups;
    }

    /**
     * After a regex or a code pattern the source may hold {@code $1}, {@code ${12}}, {@code ${name}} and {@code $$}.
     *
     * @throws Failure if it names a group that the query lacks
     */
    public static Replacement of(Query query, String source) {
        List<String> strings = new ArrayList<>();
        List<Integer> groups = new ArrayList<>();
        StringBuilder string = new StringBuilder();
        for (int at = 0; at < source.length(); ) {
            char next = source.charAt(at++);
            char sign = next == '$' && query.hasGroups() && at < source.length() ? source.charAt(at) : ' ';
            if (sign == '{' || (sign >= '0' && sign <= '9')) {
                int end = sign == '{' ? source.indexOf('}', at) : at;
                if (end < 0) {
                    throw new Failure("the replacement has a ${ with no } (write $$ for a dollar sign)");
                }
                groups.add(group(query, sign == '{' ? source.substring(at + 1, end) : String.valueOf(sign)));
                strings.add(string.toString());
                string.setLength(0);
                at = end + 1;
            } else {
                string.append(next);
                at += sign == '$' ? 1 : 0;
            }
        }
        strings.add(string.toString());
        return new Replacement(source, strings, groups);
    }

    /**
     * Code with the holes of a code pattern.
     *
     * @throws Failure if the query is no code pattern, or lacks one of the holes
     */
    public static Replacement ofCode(Query query, String source) {
        return new Replacement(source, List.of(), List.of(), query.template(source), "\t");
    }

    public boolean isCode() {
        return code != null;
    }

    /** This replacement for a text with some level of indentation, which only indented code asks for. */
    public Replacement indentedBy(Supplier<String> textsLevel) {
        return code == null || !code.isIndented()
                ? this
                : new Replacement(source, strings, groups, code, textsLevel.get());
    }

    /** A replacement that writes this very string, dollar signs and all. */
    public static Replacement verbatim(Query query, String string) {
        return of(query, query.hasGroups() ? string.replace("$", "$$") : string);
    }

    /** This and then another. A dollar sign at the end of this one stays a dollar sign. */
    public Replacement then(Replacement next) {
        List<String> allStrings = new ArrayList<>(strings);
        allStrings.set(groups.size(), strings.get(groups.size()) + next.strings.get(0));
        allStrings.addAll(next.strings.subList(1, next.strings.size()));
        List<Integer> allGroups = new ArrayList<>(groups);
        allGroups.addAll(next.groups);
        return new Replacement(source + next.source, allStrings, allGroups);
    }

    public String source() {
        return source;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Replacement that && source.equals(that.source) && strings.equals(that.strings);
    }

    @Override
    public int hashCode() {
        return source.hashCode();
    }

    @Override
    public String toString() {
        return source;
    }

    /** This replacement as bytes, for a text whose new lines take an ending. */
    Template template(Ending ending) {
        return new Template(ending);
    }

    private static int group(Query query, String name) {
        int group = query.group(name);
        if (group < 0) {
            throw new Failure("no group '" + name + "' in " + query + " (write $$ for a dollar sign)");
        }
        return group;
    }

    final class Template {
        private final byte[][] bytes = new byte[strings.size()][];
        private final Ending ending;

        private Template(Ending ending) {
            this.ending = ending;
            for (int i = 0; i < bytes.length; i++) {
                // A CRLF that is spelled out stays one, whatever the file's own ending is.
                String[] between = strings.get(i).split("\r\n", -1);
                for (int part = 0; part < between.length; part++) {
                    between[part] = between[part].replace("\n", ending.string());
                }
                bytes[i] = Utf8.encode(String.join("\r\n", between));
            }
        }

        /** Writes what replaces the match that a scan has just found. */
        void expand(Scan scan, TextBuilder out) {
            if (code != null) {
                out.append(code.write(((CodeScan) scan).matcher, level, ending));
                return;
            }
            out.append(bytes[0]);
            for (int i = 1; i < bytes.length; i++) {
                if (scan instanceof CodeScan found
                        && isBesideComma(i)
                        && found.matcher.isBareGenerator(groups.get(i - 1))) {
                    scan.copyGroup(groups.get(i - 1), out.append("("));
                    out.append(")");
                } else {
                    scan.copyGroup(groups.get(i - 1), out);
                }
                out.append(bytes[i]);
            }
        }

        private boolean isBesideComma(int stringAfter) {
            return strings.get(stringAfter - 1).stripTrailing().endsWith(",")
                    || strings.get(stringAfter).startsWith(",");
        }
    }
}
