// How a Java thread enters a realm's JavaScript.
#pragma once

#include <jni.h>

#include <cstdint>

namespace bbmc {

// The lowest address of this thread's stack that JavaScript may use.
uintptr_t StackLimit();

// A thread that keeps a realm's lock stays in its isolate between visits. This ends that, before it enters another.
void LeaveIdleIsolate();

void RegisterEntryNatives(JNIEnv* jni);

}  // namespace bbmc
