package dev.raze.editor.features.places;

/**
 * A row of a list of places.
 *
 * @param beforeOpening runs each time that the user goes there
 */
public record PlaceItem(Locator locator, String label, String detail, Runnable beforeOpening) {
    public PlaceItem(Locator locator, String label, String detail) {
        this(locator, label, detail, () -> {});
    }
}
