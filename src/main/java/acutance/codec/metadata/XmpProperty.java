package acutance.codec.metadata;

import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPIterator;
import com.adobe.internal.xmp.XMPMeta;
import com.adobe.internal.xmp.XMPMetaFactory;
import com.adobe.internal.xmp.properties.XMPPropertyInfo;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * A property, field, array item or qualifier in a parsed packet, known by its namespace's URI. A prefix means nothing: each file
 * chooses its own, and the library renames those that an earlier file has used for something else. Changes go to the packet, and
 * this stays as it was read.
 *
 * @param path from the top of the packet, in the library's syntax
 * @param qualifiedName prefix and name; empty for an array's item
 * @param value empty for a structure or an array
 * @param parts its qualifiers, and its fields or items
 */
record XmpProperty(XMPMeta packet, String path, String qualifiedName, String value, List<XmpProperty> parts) {
    /** Those at the top of a packet. */
    static List<XmpProperty> of(XMPMeta packet) throws XMPException {
        Deque<XMPPropertyInfo> waiting = new ArrayDeque<>();
        for (XMPIterator all = packet.iterator(); all.hasNext(); ) {
            XMPPropertyInfo next = (XMPPropertyInfo) all.next();
            if (next.getPath() != null) {
                waiting.add(next);
            }
        }
        List<XmpProperty> top = new ArrayList<>();
        while (!waiting.isEmpty()) {
            top.add(take(packet, waiting, "", ""));
        }
        return top;
    }

    /** The iterator lists each before its parts. Its paths do not mark qualifiers, as those that the library takes must. */
    private static XmpProperty take(
            XMPMeta packet, Deque<XMPPropertyInfo> waiting, String listedParent, String parent) {
        XMPPropertyInfo info = waiting.remove();
        String listed = info.getPath();
        String step = listed.substring(listedParent.length());
        String name = step.startsWith("[") ? "" : step.replaceFirst("^/\\??", "");
        String path = parent + (info.getOptions().isQualifier() ? "/?" + name : step);
        List<XmpProperty> parts = new ArrayList<>();
        while (!waiting.isEmpty()
                && (waiting.element().getPath().startsWith(listed + "/")
                        || waiting.element().getPath().startsWith(listed + "["))) {
            parts.add(take(packet, waiting, listed, path));
        }
        return new XmpProperty(packet, path, name, info.getValue() == null ? "" : info.getValue(), List.copyOf(parts));
    }

    boolean isItem() {
        return qualifiedName.isEmpty();
    }

    String prefix() {
        return qualifiedName.substring(0, Math.max(0, qualifiedName.indexOf(':')));
    }

    String namespace() {
        return namespaceOf(qualifiedName);
    }

    String name() {
        return qualifiedName.substring(qualifiedName.indexOf(':') + 1);
    }

    boolean is(String namespace, String name) {
        return name().equals(name) && namespace().equals(namespace);
    }

    Optional<XmpProperty> field(String namespace, String name) {
        return parts.stream().filter(field -> field.is(namespace, name)).findFirst();
    }

    /** The characters in its names and values, at any depth. */
    long size() {
        return (long) qualifiedName.length()
                + value.length()
                + parts.stream().mapToLong(XmpProperty::size).sum();
    }

    void write(String newValue) {
        try {
            packet.setProperty(namespaceOf(path), path, newValue);
        } catch (XMPException notText) {
            throw new IllegalArgumentException(notText);
        }
    }

    /** Not for an item, whose going would change the others' paths. */
    void remove() {
        packet.deleteProperty(namespaceOf(path), path);
    }

    private static String namespaceOf(String name) {
        int colon = name.indexOf(':');
        String uri = colon < 1 ? null : XMPMetaFactory.getSchemaRegistry().getNamespaceURI(name.substring(0, colon));
        return uri == null ? "" : uri;
    }
}
