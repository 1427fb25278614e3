package acutance.ui.study;

/** What is run on the study's problem. */
enum Page {
    ONE_RUN("One run", "Watch one method, sweep by sweep"),
    COMPARE("Compare", "Up to six runs side by side"),
    SCAN("Scan ω", "Every fixed ω from 0.1 to 1.9, against APSOR");

    final String title;
    final String help;

    Page(String title, String help) {
        this.title = title;
        this.help = help;
    }
}
