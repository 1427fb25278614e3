package acutance.io;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import acutance.text.FileProblem;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: into a temporary file beside it, which is then renamed. */
public final class OutputFile {
    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread("acutance-tidy") {
            @Override
            public void run() {
                for (Path temporary : UNFINISHED) {
                    discard(temporary);
                }
            }
        });
    }

    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        /** The stream is buffered. It may be closed, and need not be. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** A file is in the way, and may not be replaced. */
    public static final class Exists extends IOException {
        private static final long serialVersionUID = 1;

        private Exists(Path file) {
            super(file + ": it exists already; choose another name, or replace it with --force");
        }
    }

    private OutputFile() {}

    /** Finds out now, before the work, whether {@link #write} would be able and allowed to write this file. */
    public static void check(Path file, boolean replace) throws IOException {
        if (isDevice(file)) {
            return;
        }
        if (!replace && Files.isRegularFile(file)) {
            throw new Exists(file);
        }
        try {
            discard(createBeside(target(file)));
        } catch (IOException failure) {
            throw FileProblem.writing(file, failure);
        }
    }

    /** Makes a folder for outputs, with its parents, unless it is there. */
    public static void createFolder(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            return;
        }
        if (Files.exists(folder)) {
            throw new FileProblem(folder, "this is a file, and a folder is needed; choose another name");
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw FileProblem.writing(folder, failure);
        }
    }

    /** Whatever goes wrong, an earlier file of this name stays as it was. */
    public static void write(Path file, Content content) throws IOException {
        write(file, true, content);
    }

    /** Unless {@code replace} is set, a file of this name is kept, even one that appears while the content is written. */
    public static void write(Path file, boolean replace, Content content) throws IOException {
        try {
            if (isDevice(file)) {
                fill(file, content);
                return;
            }
            Path target = target(file);
            Path temporary = createBeside(target);
            try {
                boolean replacing = Files.exists(target);
                if (replacing) {
                    copyPermissions(target, temporary);
                }
                fill(temporary, content);
                if (replacing) {
                    // Or a power cut could keep the rename and lose the data, and the earlier file with it.
                    try (FileChannel channel = FileChannel.open(temporary, WRITE)) {
                        channel.force(false);
                    }
                }
                if (replace) {
                    Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
                } else {
                    Files.move(temporary, target);
                }
            } finally {
                discard(temporary);
            }
        } catch (FileAlreadyExistsException taken) {
            throw new Exists(file);
        } catch (IOException failure) {
            throw FileProblem.writing(file, failure);
        }
    }

    /** A pipe or device, such as /dev/stdout, is written to and never replaced. */
    private static boolean isDevice(Path file) {
        return isOpenStream(file) || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file));
    }

    /** These are links to whatever the shell opened, which may be a log that is being added to. */
    private static boolean isOpenStream(Path file) {
        return file.toAbsolutePath()
                .normalize()
                .toString()
                .matches("/dev/std(out|err)|(/dev|/proc/(self|\\d+))/fd/\\d+");
    }

    /** The file itself, so that a link to it stays a link. */
    private static Path target(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileProblem(file, "this is a folder; name a file");
        }
        Path absolute = file.toAbsolutePath();
        if (!Files.isDirectory(Objects.requireNonNull(absolute.getParent()))) {
            throw new FileProblem(file, "its folder does not exist; make the folder first, or choose another");
        }
        if (Files.notExists(absolute)) {
            return absolute;
        }
        // This also reports a name that the system cannot take.
        Path real = absolute.toRealPath();
        if (!Files.isWritable(real)) {
            throw new FileProblem(file, "it is read-only; choose another name");
        }
        return real;
    }

    /** Not Files.createTempFile, which would leave the result readable by its owner alone. */
    private static Path createBeside(Path target) throws IOException {
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path temporary = target.resolveSibling(".acutance-" + unique + ".tmp");
        Files.newByteChannel(temporary, CREATE_NEW, WRITE).close();
        UNFINISHED.add(temporary);
        return temporary;
    }

    private static void fill(Path file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(open(file), 1 << 16)) {
            content.writeTo(out);
        }
    }

    /** Our own streams are written through their descriptors, so that what is printed later follows on, and stay open. */
    private static OutputStream open(Path file) throws IOException {
        if (!isOpenStream(file)) {
            return Files.newOutputStream(file, WRITE);
        }
        String name = String.valueOf(file.getFileName());
        if (!name.matches("stdout|stderr|1|2")) {
            return Files.newOutputStream(file, WRITE, APPEND);
        }
        return new FileOutputStream(name.matches("stdout|1") ? FileDescriptor.out : FileDescriptor.err) {
            @Override
            public void close() {}
        };
    }

    private static void copyPermissions(Path from, Path to) {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        try {
            if (view != null) {
                view.setPermissions(Files.getPosixFilePermissions(from));
            }
        } catch (IOException unsupported) {
            // Memory cards and some network drives have no permissions to set.
        }
    }

    private static void discard(Path temporary) {
        var unused = temporary.toFile().delete();
        UNFINISHED.remove(temporary);
    }
}
