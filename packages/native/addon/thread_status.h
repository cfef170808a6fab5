// What the operating system knows of another thread, and Java does not: its processor time, and whether it sleeps.
#pragma once

#include <jni.h>

namespace bbmc {

void RegisterThreadStatusNatives(JNIEnv* jni);

}  // namespace bbmc
