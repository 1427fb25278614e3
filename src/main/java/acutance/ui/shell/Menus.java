package acutance.ui.shell;

import acutance.io.Sample;
import acutance.io.Samples;
import acutance.restore.RestoreSettings;
import acutance.ui.controls.NumberField;
import acutance.ui.mask.MaskPainter.Target;
import acutance.ui.mode.Mode;
import acutance.ui.model.Preferences;
import acutance.ui.model.SettingsHistory;
import acutance.ui.restore.ViewStyle;
import acutance.ui.viewer.Viewport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.scene.Scene;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCombination;

/** Every command, with its shortcut. */
final class Menus extends MenuBar {
    private final WindowContext context;
    private final Opening opening;
    private final BooleanBinding noPicture;
    private final BooleanBinding onStartScreen;

    Menus(WindowContext context, Opening opening, Runnable quit) {
        this.context = context;
        this.opening = opening;
        noPicture = context.isRestoring().not();
        onStartScreen = noPicture.and(context.isStudying().not());
        Menu help = menu(
                "_Help",
                item("_Guide", "F1", () -> GuideDialog.show(context.dialogs())),
                item("_Mouse and keys", "", () -> HelpDialogs.gestures(context.dialogs())),
                item("_About Acutance", "", () -> HelpDialogs.about(context.dialogs())));
        getMenus().addAll(file(quit), edit(), picture(), view(), help);
        getMenus().forEach(Menus::completeMnemonics);
        setUseSystemMenuBar(true);
        setMinWidth(USE_PREF_SIZE);
    }

    /** Gives each item that has no mnemonic, or one that is taken, the first of its letters that is free. */
    private static void completeMnemonics(Menu menu) {
        Set<Character> taken = new HashSet<>();
        List<MenuItem> lacking = new ArrayList<>();
        for (MenuItem item : menu.getItems()) {
            String text = Objects.toString(item.getText(), "");
            if (item instanceof Menu inner) {
                completeMnemonics(inner);
            }
            if (!text.contains("_") || !taken.add(Character.toLowerCase(text.charAt(text.indexOf('_') + 1)))) {
                lacking.add(item);
            }
        }
        for (MenuItem item : lacking) {
            String text = Objects.toString(item.getText(), "").replace("_", "");
            IntStream.range(0, text.length())
                    .filter(i -> text.charAt(i) < 128
                            && Character.isLetterOrDigit(text.charAt(i))
                            && taken.add(Character.toLowerCase(text.charAt(i))))
                    .findFirst()
                    .ifPresent(i -> item.setText(text.substring(0, i) + "_" + text.substring(i)));
        }
    }

    /** New items each time, since an item can be in one menu only. */
    List<MenuItem> exportFormats() {
        return Stream.concat(
                        Stream.of(ExportFormat.values())
                                .map(format -> onPicture(
                                        format.title() + "…",
                                        "",
                                        () -> context.exporting().export(format))),
                        Stream.of(onPicture("With options…", "", context.exporting()::exportWithChoices)))
                .toList();
    }

    /** Keys that people also try, beside those that the menus show. */
    void addOtherKeys(Scene scene) {
        Map<String, String> shownAs = Map.of(
                "Shortcut+E", "Shortcut+S",
                "Shortcut+Y", "Shortcut+Shift+Z",
                "Shortcut+Plus", "Shortcut+Equals",
                "Shortcut+Add", "Shortcut+Equals",
                "Shortcut+Shift+Equals", "Shortcut+Equals",
                "Shortcut+Subtract", "Shortcut+Minus");
        shownAs.forEach((other, shown) -> getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> KeyCombination.valueOf(shown).equals(item.getAccelerator()))
                .forEach(item -> scene.getAccelerators().put(KeyCombination.valueOf(other), () -> {
                    if (!item.isDisable()) {
                        item.fire();
                    }
                })));
    }

    private Menu file(Runnable quit) {
        Menu samples = new Menu("Open sa_mple");
        for (Sample sample : Samples.all()) {
            samples.getItems().add(item(sample.title(), "", () -> opening.open(sample)));
        }
        samples.setDisable(samples.getItems().isEmpty());
        Menu recent = new Menu("Open _recent");
        Menu exportAs = new Menu("Export _as");
        List<MenuItem> ofPicture = new ArrayList<>(exportFormats());
        ofPicture.add(new SeparatorMenuItem());
        ofPicture.addAll(context.restore().chartExportItems());
        List<MenuItem> ofStudy = context.study().exportItems();
        context.modeProperty()
                .subscribe(mode -> exportAs.getItems().setAll(mode == context.study() ? ofStudy : ofPicture));
        exportAs.disableProperty().bind(onStartScreen);
        Menu file = menu(
                "_File",
                item("_Open…", "Shortcut+O", opening::choose),
                item("Open _folder…", "Shortcut+Shift+F", opening::chooseFolder),
                recent,
                samples,
                onPicture("_Next picture", "Shortcut+Page Down", () -> opening.step(1)),
                onPicture("_Previous picture", "Shortcut+Page Up", () -> opening.step(-1)),
                inEitherMode("_Close", "Shortcut+W", opening::close),
                new SeparatorMenuItem(),
                inEitherMode("_Export…", "Shortcut+S", () -> mode().export()),
                exportAs,
                item("_Batch…", "Shortcut+B", () -> BatchDialog.show(context, List.of())),
                new SeparatorMenuItem(),
                item("_Load settings…", "Shortcut+Shift+O", opening::chooseSettings),
                item("_Save settings…", "Shortcut+Shift+S", context.exporting()::saveSettings),
                new SeparatorMenuItem(),
                item("_Quit", "Shortcut+Q", quit));
        file.setOnShowing(event -> listRecent(recent));
        return file;
    }

    private void listRecent(Menu recent) {
        Preferences preferences = context.preferences();
        recent.getItems().clear();
        for (Path file : preferences.recent()) {
            MenuItem item = item(String.valueOf(file.getFileName()), "", () -> opening.open(List.of(file)));
            item.setMnemonicParsing(false);
            recent.getItems().add(item);
        }
        recent.setDisable(recent.getItems().isEmpty());
        recent.getItems()
                .addAll(new SeparatorMenuItem(), item("Clear the list", "", () -> preferences.setRecent(List.of())));
    }

    private Menu edit() {
        SettingsHistory history = context.session().settings();
        MenuItem undo = item("_Undo", "Shortcut+Z", history::undo);
        undo.disableProperty().bind(history.canUndo().not().or(context.isStudying()));
        MenuItem redo = item("_Redo", "Shortcut+Shift+Z", history::redo);
        redo.disableProperty().bind(history.canRedo().not().or(context.isStudying()));
        return menu(
                "_Edit",
                undo,
                redo,
                item("Reset _all settings", "", () -> history.set(RestoreSettings.DEFAULT)),
                new SeparatorMenuItem(),
                onPicture("_Copy result", "Shortcut+C", context.exporting()::copy),
                onPicture("Copy as co_mmand", "Shortcut+Shift+C", context.exporting()::copyCommand),
                item("_Paste picture", "Shortcut+V", () -> opening.open(Clipboard.getSystemClipboard())));
    }

    private Menu picture() {
        MenuItem start = inEitherMode("", "Shortcut+Enter", () -> mode().start());
        start.textProperty().bind(context.isStudying().map(studying -> studying ? "_Run again" : "_Deblur"));
        MenuItem stop = item("_Stop", "Esc", () -> mode().stop());
        stop.disableProperty()
                .bind(context.modeProperty().flatMap(Mode::running).map(running -> !running));
        return menu(
                "_Picture",
                start,
                stop,
                check("Live _preview", "", context.preferences().livePreviewProperty()),
                new SeparatorMenuItem(),
                onPicture(
                        "Paint the _area", "Shortcut+P", () -> context.restore().paint(Target.AREA)),
                onPicture("Paint a _new area", "", () -> context.restore().paint(Target.NEW_AREA)),
                onPicture("_Fade with a brush", "", () -> context.restore().paint(Target.FADE)),
                onPicture("_Calm with a brush", "", () -> context.restore().paint(Target.CALM)),
                onPicture(
                        "Take a snaps_hot",
                        "Shortcut+T",
                        () -> context.session().snapshot().take(false)),
                new SeparatorMenuItem(),
                onPicture("Simulate _blur…", "Shortcut+Shift+B", () -> SimulateDialog.show(context.dialogs(), opening)),
                onPicture("Open sharp _original…", "", opening::chooseOriginal),
                new SeparatorMenuItem(),
                onPicture("De_tails…", "Shortcut+I", () -> DetailsDialog.show(context)));
    }

    private Menu view() {
        Menu view = new Menu("_View");
        List<MenuItem> items = view.getItems();
        for (Mode mode : context.modes()) {
            items.add(radio(mode.title(), "F" + (5 + context.modes().indexOf(mode)), context.modeProperty(), mode));
        }
        items.add(new SeparatorMenuItem());
        for (ViewStyle style : ViewStyle.values()) {
            int number = 2 + List.of(ViewStyle.values()).indexOf(style);
            MenuItem item =
                    radio(style.title(), "Shortcut+" + number, context.restore().styleProperty(), style);
            item.disableProperty().bind(noPicture);
            items.add(item);
        }
        items.addAll(List.of(
                new SeparatorMenuItem(),
                inEitherMode("Zoom _in", "Shortcut+Equals", () -> viewport().zoomIn()),
                inEitherMode("Zoom _out", "Shortcut+Minus", () -> viewport().zoomOut()),
                inEitherMode("_Fit", "Shortcut+0", () -> viewport().fit()),
                inEitherMode("_100%", "Shortcut+1", () -> viewport().zoomTo(1)),
                new SeparatorMenuItem(),
                check("_Charts", "Shortcut+G", context.preferences().chartsProperty()),
                check(
                        "Con_trols for telescopes and microscopes",
                        "",
                        context.restore().scientificProperty()),
                check("_Dark theme", "Shortcut+D", context.preferences().darkProperty())));
        return view;
    }

    private Mode mode() {
        return context.modeProperty().get();
    }

    private Viewport viewport() {
        return mode().viewport();
    }

    private static Menu menu(String text, MenuItem... items) {
        return new Menu(text, null, items);
    }

    private MenuItem inEitherMode(String text, String keys, Runnable action) {
        MenuItem item = item(text, keys, action);
        item.disableProperty().bind(onStartScreen);
        return item;
    }

    private MenuItem onPicture(String text, String keys, Runnable action) {
        MenuItem item = item(text, keys, action);
        item.disableProperty().bind(noPicture);
        return item;
    }

    private MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = withKeys(new MenuItem(text), keys);
        item.setOnAction(event -> {
            // A number that is typed but not yet entered counts.
            if (!(getScene().getFocusOwner() instanceof NumberField field) || field.commit()) {
                action.run();
            }
        });
        return item;
    }

    private static MenuItem check(String text, String keys, Property<Boolean> value) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.selectedProperty().bindBidirectional(value);
        return withKeys(item, keys);
    }

    private <T> MenuItem radio(String text, String keys, ObjectProperty<T> chosen, T value) {
        RadioMenuItem item = new RadioMenuItem(text);
        chosen.subscribe(now -> item.setSelected(value.equals(now)));
        item.setOnAction(event -> {
            chosen.set(value);
            item.setSelected(true);
        });
        return withKeys(item, keys);
    }

    private static MenuItem withKeys(MenuItem item, String keys) {
        if (!keys.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(keys));
        }
        return item;
    }
}
