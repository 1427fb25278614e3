package acutance.ui.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import acutance.ui.mode.Dialogs;
import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;

/** Shows docs/guide.md, less its pictures, in a window that stays open beside the work. */
final class GuideDialog {
    private GuideDialog() {}

    static void show(Dialogs dialogs) {
        Node guide = Parser.builder()
                .extensions(List.of(TablesExtension.create()))
                .build()
                .parse(text());
        VBox page = new VBox(10);
        page.setId("guide");
        children(guide).skip(1).map(GuideDialog::block).forEach(page.getChildren()::add);
        ScrollPane scroller = new ScrollPane(page);
        scroller.setFitToWidth(true);
        scroller.setPrefSize(700, 480);
        VBox.setVgrow(scroller, Priority.ALWAYS);
        dialogs.beside("Guide", scroller).show();
    }

    private static String text() {
        try (InputStream in = Objects.requireNonNull(GuideDialog.class.getResourceAsStream("/acutance/ui/guide.md"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static Stream<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
    }

    private static Pane block(Node block) {
        if (block instanceof TableBlock) {
            GridPane table = new GridPane(14, 5);
            children(block)
                    .flatMap(GuideDialog::children)
                    .forEach(row -> table.addRow(
                            table.getRowCount(),
                            children(row)
                                    .map(cell -> paragraph("", cell, row.getParent() instanceof TableHead))
                                    .toArray(TextFlow[]::new)));
            for (int column = table.getColumnCount(), count = column; column > 0; column--) {
                table.getColumnConstraints().add(new ColumnConstraints());
                table.getColumnConstraints().get(count - column).setPercentWidth(100.0 / count);
            }
            return table;
        }
        if (block instanceof ListBlock) {
            VBox list = new VBox(4);
            children(block)
                    .forEach(item -> list.getChildren()
                            .add(paragraph(
                                    block instanceof OrderedList
                                            ? list.getChildren().size() + 1 + ". "
                                            : "• ",
                                    item,
                                    false)));
            return list;
        }
        TextFlow flow = paragraph("", block, block instanceof Heading);
        flow.getStyleClass().add(block instanceof Heading ? "guide-heading" : "guide-text");
        return flow;
    }

    private static TextFlow paragraph(String start, Node node, boolean bold) {
        return new TextFlow(
                Stream.concat(Stream.of(new Text(start)), words(node, bold)).toArray(Text[]::new));
    }

    private static Stream<Text> words(Node node, boolean bold) {
        String literal = node instanceof org.commonmark.node.Text text
                ? text.getLiteral()
                : node instanceof Code code ? code.getLiteral() : node instanceof SoftLineBreak ? " " : null;
        if (literal == null) {
            return children(node)
                    .filter(child -> !(child instanceof org.commonmark.node.Image))
                    .flatMap(child -> words(child, bold || node instanceof StrongEmphasis));
        }
        Text words = new Text(literal);
        words.getStyleClass().add(bold ? Styles.TEXT_BOLD : Styles.TEXT);
        return Stream.of(words);
    }
}
