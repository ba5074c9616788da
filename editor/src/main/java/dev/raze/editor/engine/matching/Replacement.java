package dev.raze.editor.engine.matching;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.TextBuilder;
import dev.raze.editor.engine.text.Utf8;
import java.util.ArrayList;
import java.util.List;

/** What to write in place of a query's matches. */
public final class Replacement {
    static final Replacement NOTHING = new Replacement("", List.of(""), List.of());

    private final String source;

    /** One before each group, and one after the last. */
    private final List<String> strings;

    private final List<Integer> groups;

    private Replacement(String source, List<String> strings, List<Integer> groups) {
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

        private Template(Ending ending) {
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
            out.append(bytes[0]);
            for (int i = 1; i < bytes.length; i++) {
                scan.copyGroup(groups.get(i - 1), out);
                out.append(bytes[i]);
            }
        }
    }
}
