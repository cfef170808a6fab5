package bbmc.runtime.objects;

import bbmc.runtime.protocol.Limit;
import java.util.Arrays;

/**
 * The objects that a realm's JavaScript can reach, by number. An object has one handle, found by identity. A temporary
 * handle is not found that way: it carries one value across and is then freed. Zero is never a handle.
 */
public final class HandleTable {
    private static final int TEMPORARY = -1;

    private Object[] objects = new Object[1024];
    private int[] types = new int[1024];
    private int[] hashes = new int[1024];
    // The next handle in the same bucket, or in the free list.
    private int[] next = new int[1024];
    // Half empty, so that a new object is seldom compared with any other.
    private int[] buckets = new int[2048];
    private int end = Limit.FIRST_HANDLE;
    private int free;
    private int size;

    public int size() {
        return size;
    }

    public Object get(int handle) {
        return objects[handle];
    }

    public int typeOf(int handle) {
        return types[handle];
    }

    /** The object's handle, or zero. */
    public int find(Object object, int hash) {
        int handle = buckets[hash & (buckets.length - 1)];
        while (handle != 0 && objects[handle] != object) handle = next[handle];
        return handle;
    }

    public int add(Object object, int hash, int type) {
        int handle = allocate(object, type);
        hashes[handle] = hash;
        link(handle);
        return handle;
    }

    public int temporary(Object object) {
        return allocate(object, TEMPORARY);
    }

    public Object take(int handle) {
        Object object = objects[handle];
        if (object == null) return null;
        if (types[handle] != TEMPORARY) unlink(handle);
        objects[handle] = null;
        next[handle] = free;
        free = handle;
        size--;
        return object;
    }

    public void free(int handle) {
        take(handle);
    }

    public void freeAll(int[] handles) {
        for (int handle : handles) take(handle);
    }

    public void clear() {
        objects = new Object[0];
        types = hashes = next = buckets = new int[0];
        end = size = free = 0;
    }

    private int allocate(Object object, int type) {
        int handle = free;
        if (handle != 0) {
            free = next[handle];
        } else {
            if (end == objects.length) grow();
            handle = end++;
        }
        objects[handle] = object;
        types[handle] = type;
        size++;
        return handle;
    }

    private void grow() {
        // Everything is allocated before anything changes, so running out of memory leaves the table whole.
        int capacity = objects.length * 2;
        Object[] moreObjects = Arrays.copyOf(objects, capacity);
        int[] moreTypes = Arrays.copyOf(types, capacity), moreHashes = Arrays.copyOf(hashes, capacity);
        int[] moreNext = new int[capacity], moreBuckets = new int[capacity * 2];
        objects = moreObjects;
        types = moreTypes;
        hashes = moreHashes;
        next = moreNext;
        buckets = moreBuckets;
        for (int handle = Limit.FIRST_HANDLE; handle < end; handle++) {
            if (types[handle] != TEMPORARY) link(handle);
        }
    }

    private void link(int handle) {
        int bucket = hashes[handle] & (buckets.length - 1);
        next[handle] = buckets[bucket];
        buckets[bucket] = handle;
    }

    private void unlink(int handle) {
        int bucket = hashes[handle] & (buckets.length - 1);
        if (buckets[bucket] == handle) {
            buckets[bucket] = next[handle];
            return;
        }
        int before = buckets[bucket];
        while (next[before] != handle) before = next[before];
        next[before] = next[handle];
    }
}
