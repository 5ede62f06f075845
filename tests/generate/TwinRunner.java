import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.InputStreamReader;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/**
 * Compiles and runs many files of twins in one Java, which is slow to start. Each line of input names a folder with
 * Twins.java. The answer is "ran" or "refused", and twins.out in the folder has the output or javac's messages.
 */
public class TwinRunner {
    public static void main(String[] arguments) throws Exception {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
        for (String folder; (folder = input.readLine()) != null;) {
            Path source = Path.of(folder, "Twins.java");
            ByteArrayOutputStream messages = new ByteArrayOutputStream();
            boolean compiled = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, "-encoding", "UTF-8",
                    "-proc:none", "-g:none", "-nowarn", "-XDstringConcat=inline", source.toString()) == 0;
            Files.writeString(Path.of(folder, "twins.out"), compiled ? run(source) : messages.toString());
            System.out.println(compiled ? "ran" : "refused");
        }
    }

    /** A twin runs as its class is initialised. One that ends early says why, in a last line. */
    static String run(Path source) throws Exception {
        Course.output.setLength(0);
        try (URLClassLoader loader = new URLClassLoader(new URL[] {source.getParent().toUri().toURL()})) {
            Matcher names = Pattern.compile("(?m)^class (\\w+)").matcher(Files.readString(source));
            while (names.find()) {
                try {
                    Class.forName(names.group(1), true, loader);
                } catch (ExceptionInInitializerError error) {
                    Course.output.append(error.getCause() instanceof Course.Stop ? "stopped\n" : "failed\n");
                }
            }
        }
        return Course.output.toString();
    }
}
