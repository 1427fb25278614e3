package acutance.codec.tiff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads, walks and writes OME's XML. Elements go by their local names, since each release of the schema has its own namespace. */
final class OmeXml {
    private static final Pattern ROOT = Pattern.compile("<(\\w+:)?OME[\\s>]");

    private OmeXml() {}

    static boolean isOne(String description) {
        return ROOT.matcher(description).find();
    }

    /** It should be UTF-8, but some writers put a µ into it in Latin-1. */
    static String text(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        text = text.contains("\uFFFD") ? new String(bytes, ISO_8859_1) : text;
        return text.substring(Math.max(0, text.indexOf('<')), text.lastIndexOf('>') + 1);
    }

    /** The root. Empty if the text is not well formed, or has a DTD, through which it could name other files. */
    static Optional<Element> parse(String text) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", 100);
            DocumentBuilder builder = factory.newDocumentBuilder();
            // The usual handler also prints each fault.
            builder.setErrorHandler(new DefaultHandler());
            return Optional.of(
                    builder.parse(new InputSource(new StringReader(text))).getDocumentElement());
        } catch (SAXException | IOException damaged) {
            return Optional.empty();
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    static String written(Element root) {
        StringWriter text = new StringWriter();
        try {
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(root), new StreamResult(text));
        } catch (TransformerException impossible) {
            throw new IllegalStateException(impossible);
        }
        return text.toString();
    }

    /** Those whose names match a pattern. */
    static List<Element> children(Element parent, String names) {
        Pattern pattern = Pattern.compile(names);
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child
                    && pattern.matcher(child.getLocalName()).matches()) {
                children.add(child);
            }
        }
        return children;
    }

    /** At any depth; {@code *} stands for any name. */
    static List<Element> all(Element root, String name) {
        NodeList found = root.getElementsByTagNameNS("*", name);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> (Element) found.item(index))
                .toList();
    }

    static void remove(Node node) {
        node.getParentNode().removeChild(node);
    }

    /** Takes out the references to elements that are gone. */
    static void removeDangling(Element root) {
        Map<Boolean, List<Element>> references = all(root, "*").stream()
                .collect(Collectors.partitioningBy(
                        element -> element.getLocalName().endsWith("Ref")));
        Set<String> present = references.getOrDefault(false, List.of()).stream()
                .map(element -> element.getAttribute("ID"))
                .collect(Collectors.toSet());
        references.getOrDefault(true, List.of()).stream()
                .filter(reference -> reference.hasAttribute("ID") && !present.contains(reference.getAttribute("ID")))
                .forEach(OmeXml::remove);
    }

    /** Refuses a value that is no count. */
    static int count(Element element, String attribute, int otherwise) {
        String value = element.getAttribute(attribute).strip();
        if (!value.matches("\\d{0,9}")) {
            throw new IllegalArgumentException("its OME-XML has no number for " + attribute);
        }
        return value.isEmpty() ? otherwise : Integer.parseInt(value);
    }
}
