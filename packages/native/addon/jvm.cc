#include "jvm.h"

#include <jvmti.h>

#include <chrono>
#include <condition_variable>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <mutex>
#include <stdexcept>
#include <thread>

#include "class_files.h"
#include "event_loop.h"
#include "platform.h"
#include "realm.h"
#include "thread_status.h"

namespace bbmc {

Runtime runtime;

namespace {

std::mutex start_mutex;
std::atomic<bool> running;
std::atomic<int> exit_code_override;

// What the JVM prints on the starting thread, so that a refusal becomes the error's message.
struct Printed {
  FILE* stream;
  std::string text;
};
thread_local std::vector<Printed>* startup_output;

jint JNICALL PrintHook(FILE* stream, const char* format, va_list arguments) {
  FILE* ours = platform::StandardStreamFor(stream);
  if (!startup_output || !ours) return platform::PrintToJvmStream(stream, format, arguments);
  char text[8192];
  int length = vsnprintf(text, sizeof text, format, arguments);
  startup_output->push_back({ours, text});
  return length;
}

void PrintStartupOutput() {
  if (!startup_output) return;
  for (const Printed& printed : *startup_output) fputs(printed.text.c_str(), printed.stream);
  fflush(stdout);
  startup_output = nullptr;
}

// Never destroyed, because the JVM's thread uses it while the process exits.
struct Halting {
  std::mutex mutex;
  std::condition_variable changed;
  bool done = false;
}& halting = *new Halting();
std::atomic<bool> halt_requested;

// The JVM calls this with all its threads stopped for good.
void JNICALL ExitHook(jint code) {
  PrintStartupOutput();
  if (halt_requested) {
    std::unique_lock<std::mutex> lock(halting.mutex);
    halting.done = true;
    halting.changed.notify_all();
    for (;;) halting.changed.wait(lock);
  }
  platform::ExitNow(code == 0 ? exit_code_override.load() : code);
}

void JNICALL AbortHook() {
  if (!startup_output) return;
  // The JVM ends the process over some options, such as a heap that is too small.
  PrintStartupOutput();
  platform::ExitNow(1);
}

JNIEnv* CreateJvm(const JvmOptions& request) {
  void* library = platform::LoadLibraryFile(request.library);
  auto create = reinterpret_cast<decltype(&JNI_CreateJavaVM)>(platform::FindSymbol(library, "JNI_CreateJavaVM"));
  if (!create) throw std::runtime_error(request.library + " has no JNI_CreateJavaVM");

  std::vector<std::string> texts;
  for (const std::string& option : request.options) texts.push_back(platform::OptionText(option));
  std::vector<JavaVMOption> options{{const_cast<char*>("vfprintf"), reinterpret_cast<void*>(PrintHook)},
                                    {const_cast<char*>("exit"), reinterpret_cast<void*>(ExitHook)},
                                    {const_cast<char*>("abort"), reinterpret_cast<void*>(AbortHook)}};
  for (std::string& text : texts) options.push_back({text.data(), nullptr});
  JavaVMInitArgs arguments{JNI_VERSION_10, static_cast<jint>(options.size()), options.data(), JNI_FALSE};

  platform::StartupScope startup;
  std::vector<Printed> output;
  startup_output = &output;
  JNIEnv* jni = nullptr;
  jint status = create(&runtime.vm, reinterpret_cast<void**>(&jni), &arguments);
  if (status == JNI_OK) {
    PrintStartupOutput();
    // This class resets SIGCHLD when it is initialized, which would otherwise be when Java first starts a process.
    platform::KeepingChildSignal([jni] {
      LocalFrame frame(jni);
      jni->FindClass("java/lang/ProcessImpl");
      jni->ExceptionClear();
    });
    return jni;
  }
  startup_output = nullptr;
  std::string said;
  for (const Printed& printed : output) said += printed.text;
  if (status == JNI_EEXIST) said = "This process already has a JVM, started by another addon or another copy of bbmc.";
  throw std::runtime_error(said.empty() ? "JNI_CreateJavaVM returned " + std::to_string(status) : said);
}

template <typename Value>
Value Checked(JNIEnv* jni, Value value) {
  ThrowIfPending(jni);
  return value;
}

template <typename... Arguments>
jobject Construct(JNIEnv* jni, const char* name, const char* descriptor, Arguments... arguments) {
  jclass type = jni->FindClass(name);
  return Checked(jni, jni->NewObject(type, jni->GetMethodID(type, "<init>", descriptor), arguments...));
}

template <typename... Arguments>
jobject Invoke(JNIEnv* jni, jobject receiver, const char* name, const char* descriptor, Arguments... arguments) {
  jmethodID method = jni->GetMethodID(jni->GetObjectClass(receiver), name, descriptor);
  return Checked(jni, jni->CallObjectMethod(receiver, method, arguments...));
}

// The runtime and ASM get a class loader of their own, so the program's class path holds only what it asked for.
jobject NewRuntimeLoader(JNIEnv* jni, const std::vector<std::u16string>& jars) {
  jobjectArray urls = jni->NewObjectArray(static_cast<jsize>(jars.size()), jni->FindClass("java/net/URL"), nullptr);
  jsize index = 0;
  for (const std::u16string& jar : jars) {
    jstring path = jni->NewString(reinterpret_cast<const jchar*>(jar.data()), static_cast<jsize>(jar.size()));
    jobject uri =
        Invoke(jni, Construct(jni, "java/io/File", "(Ljava/lang/String;)V", path), "toURI", "()Ljava/net/URI;");
    jni->SetObjectArrayElement(urls, index++, Invoke(jni, uri, "toURL", "()Ljava/net/URL;"));
    ThrowIfPending(jni);
  }
  jclass loader = jni->FindClass("java/lang/ClassLoader");
  jmethodID platform = jni->GetStaticMethodID(loader, "getPlatformClassLoader", "()Ljava/lang/ClassLoader;");
  jobject parent = Checked(jni, jni->CallStaticObjectMethod(loader, platform));
  return Construct(jni, "java/net/URLClassLoader", "([Ljava/net/URL;Ljava/lang/ClassLoader;)V", urls, parent);
}

void JNICALL UseUpcall(JNIEnv*, jclass, jlong address) { runtime.upcall = reinterpret_cast<jint (*)(jint)>(address); }

// System.gc() does nothing under -XX:+DisableExplicitGC, which most servers are started with.
void JNICALL CollectGarbage(JNIEnv*, jclass) {
  static jvmtiEnv* const jvmti = [] {
    void* found = nullptr;
    runtime.vm->GetEnv(&found, JVMTI_VERSION_1_2);
    return static_cast<jvmtiEnv*>(found);
  }();
  if (jvmti) jvmti->ForceGarbageCollection();
}

void LoadRuntime(JNIEnv* jni, const std::vector<std::u16string>& jars) {
  LocalFrame frame(jni);
  jobject addon = Invoke(jni, NewRuntimeLoader(jni, jars), "loadClass", "(Ljava/lang/String;)Ljava/lang/Class;",
                         jni->NewStringUTF("bbmc.runtime.Addon"));
  runtime.addon = static_cast<jclass>(jni->NewGlobalRef(addon));
  auto method = [&](const char* name, const char* descriptor) {
    return Checked(jni, jni->GetStaticMethodID(runtime.addon, name, descriptor));
  };
  runtime.open = method("open", "(J)I");
  runtime.frame = method("frame", "(I)Ljava/nio/ByteBuffer;");
  runtime.call = method("call", "(I)I");
  runtime.object = method("object", "(IIZ)Ljava/lang/Object;");
  runtime.temporary = method("temporary", "(ILjava/lang/Object;)I");
  runtime.park = method("park", "(I)V");
  runtime.halt = method("halt", "()V");
  runtime.close = method("close", "(I)Z");
  RegisterNative(jni, "useUpcall", "(J)V", UseUpcall);
  RegisterNative(jni, "collectGarbage", "()V", CollectGarbage);
  RegisterRealmNatives(jni);
  RegisterThreadStatusNatives(jni);
  RegisterEventLoopNatives(jni);
  RegisterClassFileNatives(jni);

  // JNI has no access checks. The JDK's own lookup gives the runtime the same reach, with no --add-opens.
  jclass lookup = jni->FindClass("java/lang/invoke/MethodHandles$Lookup");
  jfieldID field =
      Checked(jni, jni->GetStaticFieldID(lookup, "IMPL_LOOKUP", "Ljava/lang/invoke/MethodHandles$Lookup;"));
  jni->CallStaticVoidMethod(runtime.addon, method("start", "(Ljava/lang/invoke/MethodHandles$Lookup;)V"),
                            jni->GetStaticObjectField(lookup, field));
  ThrowIfPending(jni);
}

}  // namespace

void OverrideExitCode(int code) { exit_code_override = code; }

bool JvmIsRunning() { return running; }

bool StartJvm(const JvmOptions& options) {
  std::lock_guard<std::mutex> lock(start_mutex);
  if (running) return false;
  runtime.stack_size = options.stack_size;
  LoadRuntime(CreateJvm(options), options.runtime_jars);
  running = true;
#ifndef _WIN32
  // Registered after libjvm's own destructors, so it runs before them. Windows ends all other threads by itself.
  std::atexit(HaltJvm);
#endif
  return true;
}

void HaltJvm() {
  if (halt_requested.exchange(true)) return;
  // The JVM gives each attached thread 300 ms to come back from native code.
  runtime.vm->DetachCurrentThread();
  std::thread([] {
    JNIEnv* jni = nullptr;
    if (runtime.vm->AttachCurrentThread(reinterpret_cast<void**>(&jni), nullptr) != JNI_OK) return;
    jni->CallStaticVoidMethod(runtime.addon, runtime.halt);
  }).detach();
  std::unique_lock<std::mutex> lock(halting.mutex);
  halting.changed.wait_for(lock, std::chrono::seconds(10), [] { return halting.done; });
}

JNIEnv* AttachThread() {
  JNIEnv* jni = nullptr;
  JavaVMAttachArgs arguments{JNI_VERSION_10, const_cast<char*>("Node"), nullptr};
  if (runtime.vm->AttachCurrentThread(reinterpret_cast<void**>(&jni), &arguments) != JNI_OK) {
    throw std::runtime_error("This thread could not be attached to the JVM.");
  }
  return jni;
}

void ThrowIfPending(JNIEnv* jni) {
  if (!jni->ExceptionCheck()) return;
  jthrowable thrown = jni->ExceptionOccurred();
  jni->ExceptionClear();
  jmethodID to_string = jni->GetMethodID(jni->GetObjectClass(thrown), "toString", "()Ljava/lang/String;");
  auto text = static_cast<jstring>(jni->CallObjectMethod(thrown, to_string));
  if (jni->ExceptionCheck()) {
    jni->ExceptionClear();
    throw std::runtime_error("Java ran out of memory or stack.");
  }
  std::string message(jni->GetStringUTFLength(text), '\0');
  jni->GetStringUTFRegion(text, 0, jni->GetStringLength(text), message.data());
  jni->ExceptionClear();
  throw std::runtime_error(message);
}

GlobalRef::~GlobalRef() {
  if (halt_requested) return;
  JNIEnv* jni = nullptr;
  bool attached = runtime.vm->GetEnv(reinterpret_cast<void**>(&jni), JNI_VERSION_10) == JNI_OK;
  if (!attached && runtime.vm->AttachCurrentThreadAsDaemon(reinterpret_cast<void**>(&jni), nullptr) != JNI_OK) return;
  jni->DeleteGlobalRef(object_);
  if (!attached) runtime.vm->DetachCurrentThread();
}

}  // namespace bbmc
