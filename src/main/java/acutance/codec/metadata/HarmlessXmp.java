package acutance.codec.metadata;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPMetaFactory;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** The allow-list in harmless-xmp.txt. Drones, phones and catalogues each have names of their own for a place. */
final class HarmlessXmp {
    static final HarmlessXmp LIST = new HarmlessXmp();

    /** For the namespaces that are allowed whole, should their owners add a place. */
    private static final Pattern PLACE = Pattern.compile("(?i)gps|latitude|longitude|altitude|location");

    private final Map<String, Set<String>> namesByNamespace = new HashMap<>();

    private HarmlessXmp() {
        try (InputStream in = Objects.requireNonNull(HarmlessXmp.class.getResourceAsStream("harmless-xmp.txt"))) {
            Set<String> names = new HashSet<>();
            for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
                List<String> words = List.of(line.strip().split(" +"));
                if (line.startsWith(" ")) {
                    names.addAll(words);
                } else if (!line.isBlank() && !line.startsWith("#")) {
                    names = new HashSet<>();
                    namesByNamespace.put(words.get(1), names);
                    // The first prefix that the library sees is the one it writes, whatever files came before.
                    XMPMetaFactory.getSchemaRegistry().registerNamespace(words.get(1), words.get(0));
                }
            }
        } catch (IOException | XMPException broken) {
            throw new IllegalStateException(broken);
        }
    }

    boolean knows(String namespace) {
        return namesByNamespace.containsKey(namespace);
    }

    boolean allows(XmpProperty property) {
        Set<String> names = namesByNamespace.getOrDefault(property.namespace(), Set.of());
        return names.contains(property.name())
                || (names.contains("*") && !PLACE.matcher(property.name()).find());
    }
}
