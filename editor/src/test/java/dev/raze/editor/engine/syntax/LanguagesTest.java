package dev.raze.editor.engine.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguagesTest {
    private static final String RELEASED = """
            plain actionscript assembly assembly-6502 batch bbcode c clojure cpp csharp css csv d dart diff dockerfile dtd
            fortran git-commit git-rebase go groovy hosts htaccess html ini java javascript json jsonc jsp kotlin latex less
            lisp lua makefile markdown mxml nsis pascal perl php powershell properties protobuf python raze ruby rust sas
            scala shell sql tcl toml typescript vhdl visual-basic xml yaml""";

    private static final String RELEASED_FILES = """
            .as .asm .nasm .s .a65 .s65 .bat .cmd .bbcode .c .h .clj .cljs .cljc .edn .cpp .cc .cxx .c++ .hpp .hh .hxx
            .ino .cu .cs .csx .css .csv .d .di .dart .diff .patch .rej dockerfile containerfile .dockerfile .dtd .f
            .for .f77 .f90 .f95 commit_editmsg merge_msg tag_editmsg squash_msg git-rebase-todo .go .groovy .gradle
            jenkinsfile hosts .htaccess .html .htm .xhtml .vue .svelte .hbs .ini .cfg .editorconfig .gitconfig
            .gitmodules .desktop .service .java .js .mjs .cjs .jsx .json .jsonl .ndjson .geojson .ipynb .webmanifest
            .jsonc .json5 .jshintrc tsconfig.json .jsp .kt .kts .tex .sty .cls .ltx .less .scss .lisp .lsp .el .scm
            .rkt .lua makefile gnumakefile .mk .mak .md .markdown .mxml .nsi .nsh .pas .dpr .lpr .pl .pm .t .php
            .phtml .ps1 .psm1 .psd1 .properties .proto .py .pyi .pyw .bzl sconstruct .raze .rb .rake .gemspec rakefile
            gemfile vagrantfile .rs .sas .scala .sc .sbt .sh .bash .zsh .ksh .bashrc .bash_profile .zshrc .profile
            .env pkgbuild .sql .tcl .tk .toml cargo.lock pipfile .ts .mts .cts .tsx .vhd .vhdl .vb .vbs .bas .xml .xsd
            .xsl .xslt .svg .plist .pom .csproj .rss .yaml .yml""";

    private static final String RELEASED_INTERPRETERS = """
            tcc clojure bb rdmd dart groovy java node nodejs deno bun kotlin sbcl guile racket lua luajit make perl
            php pwsh python pypy raze ruby scala sh bash zsh ksh dash ash tclsh wish expect ts-node""";

    @Test
    void everyReleasedFileNameAndInterpreterStillHasALanguage() {
        for (String name : RELEASED_FILES.split("\\s", -1)) {
            assertThat(Languages.BUILT_IN.detect(name, Text.EMPTY).isPlain())
                    .as(name)
                    .isFalse();
            if (name.startsWith(".")) {
                assertThat(Languages.BUILT_IN.named(name.substring(1))).as(name).isNotNull();
            }
        }
        for (String name : RELEASED_INTERPRETERS.split("\\s", -1)) {
            assertThat(Languages.BUILT_IN.detect("a", Text.of("#!/bin/" + name)).isPlain())
                    .as(name)
                    .isFalse();
        }
    }

    @Test
    void everyReleasedNameStillNamesItsLanguage() {
        for (String name : RELEASED.split("\\s", -1)) {
            assertThat(Languages.BUILT_IN.require(name.toUpperCase(Locale.ROOT)).id())
                    .isEqualTo(name);
        }
        assertThat(Languages.BUILT_IN.require("py").id()).isEqualTo("python");
        assertThatThrownBy(() -> Languages.BUILT_IN.require("pyton"))
                .hasMessage("unknown language 'pyton' (did you mean 'python'?)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            src/Main.JAVA           |                               | java
            CMakeLists.txt          |                               | cmake
            notes.txt               | #!/bin/sh                     | plain
            Dockerfile.dev          |                               | dockerfile
            Makefile.am             |                               | makefile
            dockerfile.py           |                               | python
            .env.local              |                               | dotenv
            .gitignore              |                               | ignore
            /etc/nginx/mime.conf    |                               | nginx
            /etc/resolv.conf        |                               | conf
            /etc/cron.d/backup      |                               | crontab
            /tmp/crontab.x1Yz       |                               | crontab
            /home/a/.ssh/config     |                               | ssh-config
            app.log.2.gz            |                               | log
            app.log.2024-01-02      |                               | log
            /var/log/syslog.1       |                               | log
            src/log/Logger.java     |                               | java
            config.h.in             |                               | c
            C:\\src\\a.rs           |                               | rust
            a.m                     | #import <b.h>                 | objective-c
            a.m                     | function y = f(x)             | matlab
            a.pl                    | :- module(a, []).             | prolog
            a.m                     | x = 1;¶¶% Sum them.           | matlab
            a.pl                    | use strict;¶% perl a.pl       | perl
            a.pl                    |                               | perl
            a.h                     | /* A */¶#include <stdio.h>    | c
            a.h                     | #pragma once¶namespace a {    | cpp
            a.inc                   | // A¶{$IFDEF B}               | pascal
            a.inc                   | Hello.                        | plain
            a.sh.inc                | Hello.                        | shell
            BUILD                   | # A¶cc_library(               | starlark
            build                   | #!/bin/sh                     | shell
            conf.d/site.conf        | # A¶server {                  | nginx
            a.conf                  | <?xml version="1.0"?>         | xml
            run                     | #!/usr/bin/env -S python3.12 -u | python
            run                     | #!/usr/bin/Rscript            | r
            run                     | #!/usr/bin/unknown            | plain
            -                       | diff --git a/a b/a            | diff
            -                       | 2024-01-02T03:04:05Z started  | log
            -                       | {"a": 1}                      | json
            vector                  | // <vector> -*- C++ -*-       | cpp
            functions               | # vim: set ft=sh:             | shell
            README                  | Hello.                        | plain
            """)
    void aFileIsKnownByItsPathAndItsFirstLines(String path, String lines, String language) {
        for (String ending : List.of("\n", "\r\n")) {
            Text text = Text.of(Objects.toString(lines, "").replace("¶", ending));
            assertThat(Languages.BUILT_IN.detect(path, text).id()).isEqualTo(language);
        }
    }

    @Test
    void thePageListsEveryLanguage() throws IOException {
        List<String> ids = Languages.BUILT_IN.all().stream().map(Language::id).toList();
        assertThat(Files.readString(Path.of("../docs/languages.md")).replaceAll("\\s+", " "))
                .contains(String.join(", ", ids));
    }

    @Test
    void theThousandthFileIsDetectedAsTheFirstIs() {
        Languages languages = new Languages(Map.of("mine", Map.of("files", "*.Mine")));
        for (int round = 0; round < 250; round++) {
            assertThat(Stream.of("A.java", "a.mine", "a.h", "a.unknown")
                            .map(path -> languages
                                    .detect(path, Text.of("namespace a {\n"))
                                    .id()))
                    .containsExactly("java", "mine", "cpp", "plain");
        }
    }
}
