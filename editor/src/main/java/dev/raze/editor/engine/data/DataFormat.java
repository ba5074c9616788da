package dev.raze.editor.engine.data;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.base.Spelling;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.text.Text;
import org.jspecify.annotations.Nullable;

/** The formats in which a value can be found by its path. */
public enum DataFormat {
    JSON,
    /** JSON in which a comma may also follow the last member. */
    JSONC,
    YAML,
    TOML,
    XML,
    INI,
    PROPERTIES,
    DOTENV;

    /** Each format has its language's name. */
    public static @Nullable DataFormat of(Language language) {
        for (DataFormat format : values()) {
            if (language.is(Spelling.of(format))) {
                return format;
            }
        }
        return null;
    }

    public boolean isJson() {
        return this == JSON || this == JSONC;
    }

    /** Whether keys never nest, so that a dot is only a character of a name. */
    boolean isFlat() {
        return this == PROPERTIES || this == DOTENV;
    }

    /** Whether a name with dots, as in {@code maven.compiler.source}, needs no quotes in a path. */
    boolean joinsNames() {
        return isFlat() || this == INI || this == XML;
    }

    /** @throws DataSyntaxError at the first mistake, perhaps after some values were visited */
    void read(Text text, ValueVisitor visitor, Progress progress) {
        switch (this) {
            case JSON, JSONC -> new JsonReader(text, this == JSONC, visitor, progress).read();
            case YAML -> new YamlReader(text, visitor, progress).read();
            case TOML -> new TomlReader(text, visitor, progress).read();
            case XML -> new XmlReader(text, visitor, progress).read();
            case INI -> new IniReader(text, visitor, progress).read();
            case PROPERTIES -> new PropertiesReader(text, visitor, progress).read();
            case DOTENV -> new DotenvReader(text, visitor, progress).read();
        }
    }
}
