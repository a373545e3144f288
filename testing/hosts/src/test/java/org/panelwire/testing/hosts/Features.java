package org.panelwire.testing.hosts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The features file in the built .kar. */
final class Features {
    private final Map<String, Element> byName = new LinkedHashMap<>();

    Features() {
        try (ZipFile kar = new ZipFile(Shipped.KAR.toFile())) {
            ZipEntry file = kar.stream()
                    .filter(entry -> entry.getName().endsWith("-features.xml"))
                    .findFirst()
                    .orElseThrow();
            Element root = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(kar.getInputStream(file))
                    .getDocumentElement();
            within(root, "feature")
                    .filter(feature -> feature.hasAttribute("name"))
                    .forEach(feature -> byName.put(feature.getAttribute("name"), feature));
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    Set<String> names() {
        return byName.keySet();
    }

    /** Returns the features that deploying the .kar installs. */
    List<String> automatic() {
        return names().stream()
                .filter(name -> !byName.get(name).getAttribute("install").equals("manual"))
                .toList();
    }

    /** Returns the places in the .kar of the bundles that these features bring, those of other features included. */
    List<Path> bundles(Collection<String> features) {
        return features.stream()
                .map(name -> Objects.requireNonNull(byName.get(name), "There is no feature " + name))
                .flatMap(feature -> Stream.concat(
                        bundles(within(feature, "feature")
                                        .map(Element::getTextContent)
                                        .toList())
                                .stream(),
                        within(feature, "bundle").map(bundle -> place(bundle.getTextContent()))))
                .distinct()
                .toList();
    }

    static Path place(String url) {
        String[] parts = url.substring("mvn:".length()).split("/", -1);
        return Path.of(
                "repository", parts[0].replace('.', '/'), parts[1], parts[2], parts[1] + "-" + parts[2] + ".jar");
    }

    private static Stream<Element> within(Element parent, String tag) {
        NodeList found = parent.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
    }
}
