package acutance.codec;

/** What phones store beside a picture. It matches the blurred pixels, so no export has it. */
public enum Attachment {
    GAIN_MAP("its HDR gain map is left out, so the result has the standard range of brightness"),
    DEPTH_MAP("its depth map is left out"),
    CLIP("its motion clip is left out");

    private final String note;

    Attachment(String note) {
        this.note = note;
    }

    public String note() {
        return note;
    }
}
