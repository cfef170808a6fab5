package bbmc.runtime.reflection;

import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;

/**
 * A method, a constructor (named {@code <init>}) or a field (a type with no parameters).
 *
 * @param reflected null for a field, and for a member of a class that reflection cannot list
 */
public record Member(Class<?> owner, String name, MethodType type, int modifiers, Executable reflected) {
    public static final int BRIDGE = 0x40, VARARGS = 0x80, SYNTHETIC = 0x1000;

    public boolean is(int flags) {
        return (modifiers & flags) != 0;
    }

    public boolean isVisible() {
        return is(Modifier.PUBLIC | Modifier.PROTECTED);
    }

    public String descriptor() {
        return type.toMethodDescriptorString();
    }

    /** The generic parameter types, or the erased ones if those cannot be had. */
    public Type[] genericParameters() {
        try {
            Type[] generic = reflected == null ? null : reflected.getGenericParameterTypes();
            if (generic != null && generic.length == type.parameterCount()) return generic;
        } catch (RuntimeException | LinkageError missingClass) {
            // A type argument names a class that is not there.
        }
        return type.parameterArray();
    }
}
