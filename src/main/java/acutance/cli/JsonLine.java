package acutance.cli;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A JSON object on one line. It is plain ASCII, so that it reads the same whatever the terminal's encoding. */
final class JsonLine {
    private final StringJoiner members = new StringJoiner(", ", "{", "}");

    /** Numbers, booleans, lists and maps stay what they are, and anything else becomes a string. NaN becomes null. */
    JsonLine add(String name, Object value) {
        members.add(quoted(name) + ": " + encoded(value));
        return this;
    }

    @Override
    public String toString() {
        return members.toString();
    }

    private static String encoded(Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? number.toString() : "null";
        }
        if (value instanceof Map<?, ?> map) {
            JsonLine object = new JsonLine();
            map.forEach((name, member) -> object.add(name.toString(), member));
            return object.toString();
        }
        if (value instanceof List<?> list) {
            StringJoiner items = new StringJoiner(", ", "[", "]");
            for (Object item : list) {
                items.add(encoded(item));
            }
            return items.toString();
        }
        return value instanceof Boolean ? value.toString() : quoted(value.toString());
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter < ' ' || letter > '~') {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(letter));
            } else {
                quoted.append(letter == '"' || letter == '\\' ? "\\" : "").append(letter);
            }
        }
        return quoted.append('"').toString();
    }
}
