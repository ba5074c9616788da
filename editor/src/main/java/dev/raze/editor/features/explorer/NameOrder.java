package dev.raze.editor.features.explorer;

/** Orders names as people do: whatever their case, and with numbers by their value. */
final class NameOrder {
    private NameOrder() {}

    static int compare(String one, String other) {
        int i = 0;
        int j = 0;
        while (i < one.length() && j < other.length()) {
            int order;
            if (isDigit(one, i) && isDigit(other, j)) {
                String left = digitsAt(one, i);
                String right = digitsAt(other, j);
                int width = Math.max(left.length(), right.length());
                order = padded(left, width).compareTo(padded(right, width));
                i += left.length();
                j += right.length();
            } else {
                order = Character.toLowerCase(one.charAt(i++)) - Character.toLowerCase(other.charAt(j++));
            }
            if (order != 0) {
                return order;
            }
        }
        int rest = (one.length() - i) - (other.length() - j);
        return rest != 0 ? rest : one.compareTo(other);
    }

    private static String digitsAt(String name, int from) {
        int to = from;
        while (to < name.length() && isDigit(name, to)) {
            to++;
        }
        return name.substring(from, to);
    }

    private static String padded(String digits, int width) {
        return "0".repeat(width - digits.length()) + digits;
    }

    private static boolean isDigit(String name, int at) {
        return name.charAt(at) >= '0' && name.charAt(at) <= '9';
    }
}
