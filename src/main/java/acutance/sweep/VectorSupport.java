package acutance.sweep;

import org.jspecify.annotations.Nullable;

/** Chooses the span arithmetic once, and keeps the reason for a fallback. */
final class VectorSupport {
    private static final String MODULE = "jdk.incubator.vector";

    static final Spans SPANS;
    static final @Nullable String FALLBACK_REASON;

    static {
        Spans spans;
        String reason = null;
        try {
            loadModule();
            spans = Class.forName("acutance.sweep.VectorSpans")
                    .asSubclass(Spans.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError failure) {
            spans = new ScalarSpans();
            reason = "start Java with --add-modules " + MODULE + " ("
                    + (failure.getCause() == null ? failure : failure.getCause()) + ")";
        }
        SPANS = spans;
        FALLBACK_REASON = reason;
    }

    private VectorSupport() {}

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
