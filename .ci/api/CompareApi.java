import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.filter.BehaviorFilter;
import japicmp.filter.ClassFilter;
import japicmp.filter.FieldFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javassist.ClassPool;
import javassist.CtBehavior;
import javassist.CtClass;
import javassist.CtField;
import javassist.CtMember;
import javassist.Modifier;
import javassist.NotFoundException;

/** Usage: {@code CompareApi RELEASED_TREE CURRENT_TREE MODULE...}, once check-api has prepared both trees. */
final class CompareApi {
    public static void main(String[] arguments) throws Exception {
        boolean compatible = true;
        for (String module : List.of(arguments).subList(2, arguments.length)) {
            compatible &=
                    compare(module, new Build(Path.of(arguments[0], module)), new Build(Path.of(arguments[1], module)));
        }
        System.exit(compatible ? 0 : 1);
    }

    private static boolean compare(String module, Build released, Build current) throws Exception {
        if (!current.jar().exists()) {
            System.out.println(module + ": the module is gone");
            return false;
        }
        var comparison = new JarArchiveComparatorOptions();
        comparison.setAccessModifier(AccessModifier.PROTECTED);
        comparison.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        comparison.setOldClassPath(released.classPath());
        comparison.setNewClassPath(current.classPath());
        comparison.getFilters().getExcludes().add(new InternalInRelease(released.jar()));

        List<JApiClass> broken =
                new ArrayList<>(new JarArchiveComparator(comparison).compare(released.archive(), current.archive()));
        broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
        // japicmp faults a new class for the default methods that it inherits, but no released program can use one.
        broken.removeIf(type -> type.getChangeStatus() == JApiChangeStatus.NEW);
        if (broken.isEmpty()) {
            System.out.println(module + ": compatible");
            return true;
        }
        Options report = Options.newDefault();
        report.setOldArchives(List.of(released.archive()));
        report.setNewArchives(List.of(current.archive()));
        report.setOutputOnlyModifications(true);
        System.out.println(
                module + ": INCOMPATIBLE, where marked with ! (binary) or * (source) after the first three signs");
        System.out.print(new StdoutOutputGenerator(report, broken).generate());
        return false;
    }

    private record Build(Path module) {
        File jar() {
            return module.resolve("target/api.jar").toFile();
        }

        JApiCmpArchive archive() {
            return new JApiCmpArchive(jar(), "0");
        }

        List<String> classPath() throws IOException {
            String libraries = Files.readString(module.resolve("target/api.classpath"));
            return List.of((jar() + File.pathSeparator + libraries).split(File.pathSeparator));
        }
    }

    /** japicmp's own filter also heeds today's annotations, and marking a released class must not hide its changes. */
    private static final class InternalInRelease implements ClassFilter, BehaviorFilter, FieldFilter {
        private static final String INTERNAL = "org.jetbrains.annotations.ApiStatus$Internal";

        private final ClassPool release = new ClassPool();

        InternalInRelease(File jar) throws NotFoundException {
            release.appendClassPath(jar.getPath());
        }

        @Override
        public boolean matches(CtClass type) {
            return isMarked(type.getPackageName() + ".package-info") || isHidden(type.getName());
        }

        @Override
        public boolean matches(CtBehavior behavior) {
            CtClass owner = release.getOrNull(behavior.getDeclaringClass().getName());
            return owner != null && isHiddenAmong(owner.getDeclaredBehaviors(), behavior);
        }

        @Override
        public boolean matches(CtField field) {
            CtClass owner = release.getOrNull(field.getDeclaringClass().getName());
            return owner != null && isHiddenAmong(owner.getDeclaredFields(), field);
        }

        /** The members of an interface are public even where no other package can name the interface. */
        private boolean isHidden(String name) {
            int nesting = name.lastIndexOf('$');
            if (isMarked(name) || nesting < 0) {
                return isMarked(name);
            }
            String outer = name.substring(0, nesting);
            CtClass enclosing = release.getOrNull(outer);
            return (enclosing != null && Modifier.isPackage(enclosing.getModifiers())) || isHidden(outer);
        }

        private boolean isMarked(String name) {
            CtClass type = release.getOrNull(name);
            return type != null && type.hasAnnotation(INTERNAL);
        }

        /** japicmp would count a change to a package-private constructor against its class. */
        private static boolean isHiddenAmong(CtMember[] released, CtMember member) {
            return Stream.of(released)
                    .anyMatch(old -> old.getName().equals(member.getName())
                            && old.getSignature().equals(member.getSignature())
                            && (old.hasAnnotation(INTERNAL)
                                    || (old.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) == 0));
        }
    }
}
