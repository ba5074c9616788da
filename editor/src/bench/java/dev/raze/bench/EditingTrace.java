package dev.raze.bench;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** A recorded editing session, in the JSON of github.com/josephg/editing-traces, gzipped or not. */
record EditingTrace(String start, List<TracePatch> patches, String end) {
    record PatchRange(int from, int to) {}

    /** One replacement, with its range worked out beforehand in each document's own unit. */
    record TracePatch(PatchRange codePoints, PatchRange chars, PatchRange bytes, String inserted) {}

    static EditingTrace read(Path file) {
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
            return parse(JsonParser.parseString(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .getAsJsonObject());
        } catch (IOException | RuntimeException e) {
            throw new IllegalArgumentException(file + " is not an editing trace: " + e.getMessage(), e);
        }
    }

    private static EditingTrace parse(JsonObject json) {
        String start = json.get("startContent").getAsString();
        StringBuilder text = new StringBuilder(start);
        // The document's bytes, one in each char. While it is as long as the text, all three units agree.
        StringBuilder bytes = new StringBuilder(utf8(start));
        List<TracePatch> patches = new ArrayList<>();
        for (JsonElement transaction : json.getAsJsonArray("txns")) {
            for (JsonElement element : transaction.getAsJsonObject().getAsJsonArray("patches")) {
                JsonArray fields = element.getAsJsonArray();
                int at = fields.get(0).getAsInt();
                PatchRange range = new PatchRange(at, at + fields.get(1).getAsInt());
                String inserted = fields.get(2).getAsString();
                TracePatch patch = bytes.length() == text.length()
                        ? new TracePatch(range, range, range, inserted)
                        : convert(text, range, inserted);
                text.replace(patch.chars.from, patch.chars.to, inserted);
                bytes.replace(patch.bytes.from, patch.bytes.to, utf8(inserted));
                patches.add(patch);
            }
        }
        return new EditingTrace(start, patches, json.get("endContent").getAsString());
    }

    private static TracePatch convert(StringBuilder text, PatchRange codePoints, String inserted) {
        String whole = text.toString();
        int from = whole.offsetByCodePoints(0, codePoints.from);
        int to = whole.offsetByCodePoints(from, codePoints.to - codePoints.from);
        int before = utf8(whole.substring(0, from)).length();
        PatchRange bytes =
                new PatchRange(before, before + utf8(whole.substring(from, to)).length());
        return new TracePatch(codePoints, new PatchRange(from, to), bytes, inserted);
    }

    private static String utf8(String string) {
        return new String(string.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }
}
