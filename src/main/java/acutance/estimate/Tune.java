package acutance.estimate;

public final class Tune {
    public static double get(String name, double usual) {
        String value = System.getProperty(name);
        return value == null ? usual : Double.parseDouble(value);
    }
}
