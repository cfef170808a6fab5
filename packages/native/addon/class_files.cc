#include "class_files.h"

#include <jvmti.h>

#include <mutex>
#include <string>
#include <unordered_set>

#include "jvm.h"

namespace bbmc {
namespace {

// Never destroyed, because Java's threads still load classes while the process ends.
struct Watch {
  std::mutex mutex;
  std::unordered_set<std::string> names;
  jvmtiEnv* jvmti = nullptr;
  jmethodID rewrite = nullptr;
};
Watch& watch = *new Watch();

bool IsWatched(const char* name) {
  std::lock_guard<std::mutex> lock(watch.mutex);
  return watch.names.count(name) > 0;
}

// The JVM gives an event a frame of local references, and drops any exception that it leaves pending.
void JNICALL OnClassFile(jvmtiEnv* jvmti, JNIEnv* jni, jclass redefined, jobject loader, const char* name, jobject,
                         jint length, const unsigned char* data, jint* new_length, unsigned char** new_data) {
  // A loader need not say which class it is defining.
  if (name && !IsWatched(name)) return;
  jbyteArray file = jni->NewByteArray(length);
  if (!file) return;
  jni->SetByteArrayRegion(file, 0, length, reinterpret_cast<const jbyte*>(data));
  if (jni->ExceptionCheck()) return;
  auto result =
      static_cast<jbyteArray>(jni->CallStaticObjectMethod(runtime.addon, watch.rewrite, loader, redefined, file));
  if (jni->ExceptionCheck() || !result) return;
  jsize size = jni->GetArrayLength(result);
  if (jvmti->Allocate(size, new_data) != JVMTI_ERROR_NONE) return;
  jni->GetByteArrayRegion(result, 0, size, reinterpret_cast<jbyte*>(*new_data));
  *new_length = size;
}

jint JNICALL StartRewriting(JNIEnv* jni, jclass addon) {
  watch.rewrite = jni->GetStaticMethodID(addon, "rewrite", "(Ljava/lang/ClassLoader;Ljava/lang/Class;[B)[B");
  if (runtime.vm->GetEnv(reinterpret_cast<void**>(&watch.jvmti), JVMTI_VERSION_1_2) != JNI_OK) {
    return JVMTI_ERROR_NOT_AVAILABLE;
  }
  jvmtiCapabilities capabilities{};
  capabilities.can_retransform_classes = 1;
  if (jvmtiError error = watch.jvmti->AddCapabilities(&capabilities)) return error;
  jvmtiEventCallbacks callbacks{};
  callbacks.ClassFileLoadHook = OnClassFile;
  if (jvmtiError error = watch.jvmti->SetEventCallbacks(&callbacks, sizeof callbacks)) return error;
  // It stays on, so that the rewriting is done again when an agent retransforms the same class.
  return watch.jvmti->SetEventNotificationMode(JVMTI_ENABLE, JVMTI_EVENT_CLASS_FILE_LOAD_HOOK, nullptr);
}

void JNICALL WatchClass(JNIEnv* jni, jclass, jstring internal_name) {
  std::string name(jni->GetStringUTFLength(internal_name), '\0');
  jni->GetStringUTFRegion(internal_name, 0, jni->GetStringLength(internal_name), name.data());
  std::lock_guard<std::mutex> lock(watch.mutex);
  watch.names.insert(name);
}

jint JNICALL Retransform(JNIEnv*, jclass, jclass type) { return watch.jvmti->RetransformClasses(1, &type); }

jobjectArray JNICALL LoadedClasses(JNIEnv* jni, jclass addon) {
  jint count = 0;
  jclass* classes = nullptr;
  watch.jvmti->GetLoadedClasses(&count, &classes);
  // JVM TI has made a local reference to each, which -Xcheck:jni would otherwise report as a leak.
  jni->EnsureLocalCapacity(count < 60000 ? count + 16 : 60000);
  jobjectArray array = jni->NewObjectArray(count, jni->GetObjectClass(addon), nullptr);
  for (jint i = 0; i < count && !jni->ExceptionCheck(); i++) jni->SetObjectArrayElement(array, i, classes[i]);
  watch.jvmti->Deallocate(reinterpret_cast<unsigned char*>(classes));
  return array;
}

}  // namespace

void RegisterClassFileNatives(JNIEnv* jni) {
  RegisterNative(jni, "startRewriting", "()I", StartRewriting);
  RegisterNative(jni, "watchClass", "(Ljava/lang/String;)V", WatchClass);
  RegisterNative(jni, "retransform", "(Ljava/lang/Class;)I", Retransform);
  RegisterNative(jni, "loadedClasses", "()[Ljava/lang/Class;", LoadedClasses);
}

}  // namespace bbmc
