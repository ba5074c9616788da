package dev.raze.editor.syntax;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The languages, and how to tell which one a file is in. Nothing here loads a lexer. */
public enum Language {
    // The library's token maker (none if the lexer is ours), comment marks, file names or endings, #! interpreters.
    PLAIN("", "", ".txt", ""),
    ACTIONSCRIPT("ActionScript", "// /* */", ".as", ""),
    ASSEMBLY("AssemblerX86", ";", ".asm .nasm .s", ""),
    ASSEMBLY_6502("Assembler6502", ";", ".a65 .s65", ""),
    BATCH("WindowsBatch", "REM", ".bat .cmd", ""),
    BBCODE("BBCode", "", ".bbcode", ""),
    C("C", "// /* */", ".c .h", "tcc"),
    CLOJURE("Clojure", ";", ".clj .cljs .cljc .edn", "clojure bb"),
    CPP("CPlusPlus", "// /* */", ".cpp .cc .cxx .c++ .hpp .hh .hxx .ino .cu", ""),
    CSHARP("CSharp", "// /* */", ".cs .csx", ""),
    CSS("CSS", "/* */", ".css", ""),
    CSV("Csv", "", ".csv", ""),
    D("D", "// /* */", ".d .di", "rdmd"),
    DART("Dart", "// /* */", ".dart", "dart"),
    DIFF("", "", ".diff .patch .rej", ""),
    DOCKERFILE("Docker", "#", "dockerfile containerfile .dockerfile", ""),
    DTD("Dtd", "<!-- -->", ".dtd", ""),
    FORTRAN("Fortran", "!", ".f .for .f77 .f90 .f95", ""),
    GIT_COMMIT("", "#", "commit_editmsg merge_msg tag_editmsg squash_msg", ""),
    GIT_REBASE("", "#", "git-rebase-todo", ""),
    GO("", "// /* */", ".go", ""),
    GROOVY("Groovy", "// /* */", ".groovy .gradle jenkinsfile", "groovy"),
    HOSTS("Hosts", "#", "hosts", ""),
    HTACCESS("Htaccess", "#", ".htaccess", ""),
    HTML("HTML", "<!-- -->", ".html .htm .xhtml .vue .svelte .hbs", ""),
    INI("Ini", ";", ".ini .cfg .editorconfig .gitconfig .gitmodules .desktop .service", ""),
    JAVA("Java", "// /* */", ".java", "java"),
    JAVASCRIPT("JavaScript", "// /* */", ".js .mjs .cjs .jsx", "node nodejs deno bun"),
    JSON("Json", "", ".json .jsonl .ndjson .geojson .ipynb .webmanifest", ""),
    JSONC("Jshintrc", "//", ".jsonc .json5 .jshintrc tsconfig.json", ""),
    JSP("JSP", "<%-- --%>", ".jsp", ""),
    KOTLIN("Kotlin", "// /* */", ".kt .kts", "kotlin"),
    LATEX("Latex", "%", ".tex .sty .cls .ltx", ""),
    LESS("Less", "// /* */", ".less .scss", ""),
    LISP("Lisp", ";", ".lisp .lsp .el .scm .rkt", "sbcl guile racket"),
    LUA("Lua", "-- --[[ ]]", ".lua", "lua luajit"),
    MAKEFILE("Makefile", "#", "makefile gnumakefile .mk .mak", "make"),
    MARKDOWN("", "<!-- -->", ".md .markdown", ""),
    MXML("Mxml", "<!-- -->", ".mxml", ""),
    NSIS("NSIS", ";", ".nsi .nsh", ""),
    PASCAL("Delphi", "// { }", ".pas .dpr .lpr", ""),
    PERL("Perl", "#", ".pl .pm .t", "perl"),
    PHP("PHP", "// /* */", ".php .phtml", "php"),
    POWERSHELL("PowerShell", "# <# #>", ".ps1 .psm1 .psd1", "pwsh"),
    PROPERTIES("PropertiesFile", "#", ".properties", ""),
    PROTOBUF("Proto", "// /* */", ".proto", ""),
    PYTHON("Python", "#", ".py .pyi .pyw .bzl sconstruct", "python pypy"),
    RAZE("", "#", ".raze", "raze"),
    RUBY("Ruby", "#", ".rb .rake .gemspec rakefile gemfile vagrantfile", "ruby"),
    RUST("Rust", "// /* */", ".rs", ""),
    SAS("SAS", "/* */", ".sas", ""),
    SCALA("Scala", "// /* */", ".scala .sc .sbt", "scala"),
    SHELL(
            "UnixShell",
            "#",
            ".sh .bash .zsh .ksh .bashrc .bash_profile .zshrc .profile .env pkgbuild",
            "sh bash zsh ksh dash ash"),
    SQL("SQL", "-- /* */", ".sql", ""),
    TCL("Tcl", "#", ".tcl .tk", "tclsh wish expect"),
    TOML("", "#", ".toml cargo.lock pipfile", ""),
    TYPESCRIPT("TypeScript", "// /* */", ".ts .mts .cts .tsx", "ts-node"),
    VHDL("Vhdl", "--", ".vhd .vhdl", ""),
    VISUAL_BASIC("VisualBasic", "'", ".vb .vbs .bas", ""),
    XML("XML", "<!-- -->", ".xml .xsd .xsl .xslt .svg .plist .pom .csproj .rss", ""),
    YAML("", "#", ".yaml .yml", "");

    public record BlockComment(String open, String close) {}

    final String tokenMaker;

    /** A line comment's prefix, a block comment's pair, or all three. */
    private final String commentMarks;

    private final String files;
    private final String interpreters;

    Language(String tokenMaker, String commentMarks, String files, String interpreters) {
        this.tokenMaker = tokenMaker;
        this.commentMarks = commentMarks;
        this.files = files;
        this.interpreters = interpreters;
    }

    public static List<Language> all() {
        return List.of(values());
    }

    /** The language with this {@link #id} or file extension, in either case. */
    public static @Nullable Language named(String name) {
        for (Language language : values()) {
            if (language.id().equalsIgnoreCase(name)) {
                return language;
            }
        }
        return forFile(".".concat(name.toLowerCase(Locale.ROOT)));
    }

    /** By the file's name, its extension, or else its first line; {@link #PLAIN} if none of them tells. */
    public static Language detect(String fileName, String firstLine) {
        String name = fileName.substring(fileName.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
        Language language = forFile(name);
        if (language == null && name.indexOf('.') >= 0) {
            language = forFile(name.substring(name.lastIndexOf('.')));
        }
        if (language == null && name.indexOf('.') > 0) {
            language = forFile(name.substring(0, name.indexOf('.'))); // Dockerfile.dev, Makefile.am
        }
        return language != null ? language : forFirstLine(firstLine);
    }

    /** The name that users see and type. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public @Nullable String lineComment() {
        String[] marks = commentMarks.split(" ", -1);
        return commentMarks.isEmpty() || marks.length == 2 ? null : marks[0];
    }

    public @Nullable BlockComment blockComment() {
        String[] marks = commentMarks.split(" ", -1);
        return marks.length < 2 ? null : new BlockComment(marks[marks.length - 2], marks[marks.length - 1]);
    }

    private static @Nullable Language forFile(String nameOrEnding) {
        for (Language language : values()) {
            if (lists(language.files, nameOrEnding)) {
                return language;
            }
        }
        return null;
    }

    private static Language forFirstLine(String line) {
        if (line.startsWith("#!")) {
            String interpreter = interpreter(line);
            for (Language language : values()) {
                if (lists(language.interpreters, interpreter)) {
                    return language;
                }
            }
        }
        if (line.startsWith("diff -") || line.startsWith("--- a/")) {
            return DIFF;
        }
        if (line.regionMatches(true, 0, "<!doctype html", 0, "<!doctype html".length())) {
            return HTML;
        }
        if (line.startsWith("<?php")) {
            return PHP;
        }
        return line.startsWith("<?xml") ? XML : PLAIN;
    }

    /** For {@code #!/usr/bin/env -S python3.12 -u}, "python". */
    private static String interpreter(String line) {
        for (String word : line.substring(2).replace('\t', ' ').strip().split(" ", -1)) {
            String name = word.substring(word.lastIndexOf('/') + 1);
            if (!name.isEmpty() && !name.equals("env") && !word.startsWith("-") && !word.contains("=")) {
                int end = name.length();
                while (end > 0 && "0123456789.".indexOf(name.charAt(end - 1)) >= 0) {
                    end--;
                }
                return name.substring(0, end);
            }
        }
        return "";
    }

    private static boolean lists(String words, String word) {
        return !word.isEmpty() && List.of(words.split(" ", -1)).contains(word);
    }
}
