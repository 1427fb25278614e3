package acutance.numeric;

import org.jspecify.annotations.Nullable;

/** Chooses between vector and scalar code once, and keeps the reason for a fallback. */
public final class VectorSupport {
    private static final String MODULE = "jdk.incubator.vector";

    static final Simd SPANS;
    static final @Nullable String FALLBACK_REASON;

    static {
        Simd simd;
        String reason = null;
        try {
            loadModule();
            simd = make("acutance.numeric.VectorSimd", Simd.class);
        } catch (ReflectiveOperationException | LinkageError failure) {
            simd = new ScalarSimd();
            reason = "start Java with --add-modules " + MODULE + " ("
                    + (failure.getCause() == null ? failure : failure.getCause()) + ")";
        }
        SPANS = simd;
        FALLBACK_REASON = reason;
    }

    private VectorSupport() {}

    /** An instance of the named class if vector code is on, and otherwise the scalar version. */
    public static <T> T choose(String vectorClass, Class<T> type, T scalar) {
        try {
            return FALLBACK_REASON == null ? make(vectorClass, type) : scalar;
        } catch (ReflectiveOperationException missing) {
            throw new LinkageError(vectorClass + " is missing from the build", missing);
        }
    }

    private static <T> T make(String name, Class<T> type) throws ReflectiveOperationException {
        var constructor = Class.forName(name).asSubclass(type).getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }

    /**
     * No manifest can say --add-modules, and that flag prints a warning at every start and turns off the archived module
     * graph. So the jar's manifest exports the JDK's own module loader to us, and we load the module here.
     */
    private static void loadModule() throws ReflectiveOperationException {
        if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, MODULE);
        }
    }
}
