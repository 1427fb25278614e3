package acutance.ui.restore;

/** The ways to see a result beside its input. */
public enum ViewStyle {
    AFTER("After", "The deblurred picture alone. Hold B to see it as it was."),
    SPLIT("Split", "Before and after, either side of a line that you can drag"),
    SIDE_BY_SIDE("Side by side", "Before and after, zoomed and panned together"),
    RESIDUAL("Residual", "The input less the result blurred again, d − Cx. With the right blur, only noise is left.");

    private final String title;
    private final String help;

    ViewStyle(String title, String help) {
        this.title = title;
        this.help = help;
    }

    public String title() {
        return title;
    }

    String help() {
        return help;
    }
}
