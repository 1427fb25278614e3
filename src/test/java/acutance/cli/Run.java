package acutance.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** A command that has run, as a user would run it. */
record Run(int exit, String out, String err) {
    /** In the command, "@" stands for the folder. */
    static Run of(String command, Path folder) {
        String[] args = command.split(" ");
        Arrays.setAll(args, i -> args[i].replace("@", folder + "/"));
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.commandLine(args)
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(args);
        return new Run(exit, out.toString(), err.toString());
    }
}
