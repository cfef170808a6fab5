import java.util.List;
import java.util.Scanner;
import java.util.stream.Stream;

/** Loads each class named on standard input as the bridge would, and prints its enum constants. */
public class Reflect {
    public static void main(String[] args) throws ClassNotFoundException {
        for (Scanner names = new Scanner(System.in); names.hasNext(); ) {
            Class<?> type = Class.forName(names.next());
            type.getConstructors();
            type.getFields();
            for (var method : type.getMethods()) method.toGenericString();
            Object[] constants = type.isEnum() ? type.getEnumConstants() : new Object[0];
            List<String> listed = Stream.of(constants)
                    .map(constant -> ((Enum<?>) constant).name())
                    .toList();
            System.out.println(type.getName() + " " + listed);
        }
    }
}
