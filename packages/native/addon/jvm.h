// The process's one JVM, and the Java runtime that is loaded into it.
#pragma once

#include <jni.h>

#include <atomic>
#include <cstddef>
#include <string>
#include <vector>

#include "isolate.h"

namespace bbmc {

struct JvmOptions {
  std::string library;
  std::vector<std::string> options;
  std::vector<std::u16string> runtime_jars;
  size_t stack_size;
};

// The static methods of bbmc.runtime.Addon that C++ calls.
struct Runtime {
  JavaVM* vm;
  size_t stack_size;
  jclass addon;
  jmethodID open, frame, call, object, temporary, park, close, halt;
  // On JDK 22 and newer, a quicker way to Addon.call.
  std::atomic<jint (*)(jint)> upcall;
};

extern Runtime runtime;

bool JvmIsRunning();

// Has the process end with this code when Java exits with 0.
void OverrideExitCode(int code);

// Returns false if another thread has started it. Throws std::runtime_error with what the JVM said.
bool StartJvm(const JvmOptions& options);

// Stops every Java thread for good and returns, so that Node can exit without them running on destroyed statics.
void HaltJvm();

// This thread's JNIEnv. The thread is attached if it has to be.
JNIEnv* AttachThread();

// Turns a pending Java exception into std::runtime_error.
void ThrowIfPending(JNIEnv* jni);

// Owns the local references made while it lives.
class LocalFrame : Pinned {
 public:
  explicit LocalFrame(JNIEnv* jni) : jni_(jni) {
    jni->PushLocalFrame(32);
    ThrowIfPending(jni);
  }
  ~LocalFrame() { jni_->PopLocalFrame(nullptr); }

 private:
  JNIEnv* jni_;
};

// Keeps a Java object alive. It may end on any thread, attached or not.
class GlobalRef : Pinned {
 public:
  GlobalRef(JNIEnv* jni, jobject object) : object_(jni->NewGlobalRef(object)) {}
  ~GlobalRef();

 private:
  jobject object_;
};

// The natives of bbmc.runtime.Addon are registered by the files that implement them.
template <typename Function>
void RegisterNative(JNIEnv* jni, const char* name, const char* descriptor, Function* function) {
  JNINativeMethod method{const_cast<char*>(name), const_cast<char*>(descriptor), reinterpret_cast<void*>(function)};
  jni->RegisterNatives(runtime.addon, &method, 1);
  ThrowIfPending(jni);
}

}  // namespace bbmc
