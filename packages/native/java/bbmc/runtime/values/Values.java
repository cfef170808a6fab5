package bbmc.runtime.values;

import java.lang.ref.Reference;
import java.util.concurrent.atomic.AtomicReference;

/** Gives JavaScript a value in another form, which the mode of the operation chooses. */
public final class Values {
    private Values() {}

    public static Object same(Object value) {
        return value;
    }

    /** What a weak or an atomic reference refers to. */
    public static Object referent(Object holder) {
        return holder instanceof Reference<?> weak ? weak.get() : ((AtomicReference<?>) holder).get();
    }
}
