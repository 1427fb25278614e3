package acutance.blur;

/** A blur as a matrix C, given a column at a time. */
public interface Columns {
    /** The column of the unknown at (x, y). */
    BlurOperator.Column column(int x, int y);
}
