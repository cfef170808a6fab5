// The floor: a bare N-API function around one JNI call. It reads no argument and checks nothing.
#include <jni.h>
#include <node_api.h>
#include <uv.h>

namespace {

JNIEnv* jni;
jobject subject;
jmethodID getter;

napi_value GetLevel(napi_env env, napi_callback_info) {
  napi_value result;
  napi_create_int32(env, jni->CallIntMethodA(subject, getter, nullptr), &result);
  return result;
}

// Joins the JVM that runs on this thread, given the path of its library, and returns the function to measure.
napi_value Attach(napi_env env, napi_callback_info info) {
  size_t count = 1;
  napi_value argument;
  char path[4096] = "";
  napi_get_cb_info(env, info, &count, &argument, nullptr, nullptr);
  napi_get_value_string_utf8(env, argument, path, sizeof path, nullptr);

  uv_lib_t library;
  jint(JNICALL * created)(JavaVM**, jsize, jsize*);
  JavaVM* vm;
  jsize found = 0;
  bool attached = uv_dlopen(path, &library) == 0 &&
                  uv_dlsym(&library, "JNI_GetCreatedJavaVMs", reinterpret_cast<void**>(&created)) == 0 &&
                  created(&vm, 1, &found) == JNI_OK && found == 1 &&
                  vm->AttachCurrentThread(reinterpret_cast<void**>(&jni), nullptr) == JNI_OK;
  jclass type = attached ? jni->FindClass("bbmc/bench/Subject") : nullptr;
  if (!type) {
    napi_throw_error(env, nullptr, "The floor found no running JVM with the fixture on its class path.");
    return nullptr;
  }
  subject = jni->NewGlobalRef(jni->NewObject(type, jni->GetMethodID(type, "<init>", "()V")));
  getter = jni->GetMethodID(type, "getLevel", "()I");
  napi_value function;
  napi_create_function(env, "getLevel", NAPI_AUTO_LENGTH, GetLevel, nullptr, &function);
  return function;
}

}  // namespace

NAPI_MODULE_INIT() {
  napi_create_function(env, "attach", NAPI_AUTO_LENGTH, Attach, nullptr, &exports);
  return exports;
}
