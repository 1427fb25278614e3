package acutance.image;

/** A rectangle of pixels, counted from the top left of the upright picture. */
public record Region(int x, int y, int width, int height) {
    public Region {
        if (x < 0 || y < 0 || width < 1 || height < 1) {
            throw new IllegalArgumentException("a region needs a corner at or after 0,0 and at least one pixel");
        }
    }

    public boolean contains(Region other) {
        return other.x >= x
                && other.y >= y
                && (long) other.x + other.width <= (long) x + width
                && (long) other.y + other.height <= (long) y + height;
    }

    /** This region with a margin on every side, as far as {@code bounds} allows. */
    public Region grown(int margin, Region bounds) {
        int left = Math.max(bounds.x, x - margin);
        int top = Math.max(bounds.y, y - margin);
        int right = Math.min(bounds.x + bounds.width, x + width + margin);
        int bottom = Math.min(bounds.y + bounds.height, y + height + margin);
        return new Region(left, top, right - left, bottom - top);
    }

    /** The part of this region, at most so many pixels each way, whose middle is nearest to that of another. */
    public Region around(Region middle, int mostWidth, int mostHeight) {
        int across = Math.min(width, mostWidth);
        int down = Math.min(height, mostHeight);
        return new Region(
                Math.max(x, Math.min(x + width - across, middle.x + (middle.width - across) / 2)),
                Math.max(y, Math.min(y + height - down, middle.y + (middle.height - down) / 2)),
                across,
                down);
    }

    public Region moved(int right, int down) {
        return new Region(x + right, y + down, width, height);
    }

    public boolean overlaps(Region other) {
        return other.x < x + width && x < other.x + other.width && other.y < y + height && y < other.y + other.height;
    }

    /** Its whole pixels in a picture that is so many times smaller, and at least one. */
    public Region shrunk(int factor) {
        return new Region(x / factor, y / factor, Math.max(1, width / factor), Math.max(1, height / factor));
    }
}
