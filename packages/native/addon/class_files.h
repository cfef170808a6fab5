// Lets the Java runtime rewrite class files, as they load and afterwards, through JVM TI.
#pragma once

#include <jni.h>

namespace bbmc {

void RegisterClassFileNatives(JNIEnv* jni);

}  // namespace bbmc
