package acutance.model;

/** The values on which a blur acted. A camera blurs light, and a program blurs what the file stores. */
public enum Encoding {
    STORED,
    LIGHT
}
