// How a Java thread enters a realm's JavaScript.
#pragma once

#include <jni.h>

#include <cstdint>

namespace bbmc {

// The lowest address of this thread's stack that JavaScript may use.
uintptr_t StackLimit();

void RegisterEntryNatives(JNIEnv* jni);

}  // namespace bbmc
