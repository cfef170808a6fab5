#include "thread_status.h"

#include "jvm.h"
#include "protocol.h"

#if defined(_WIN32)
#include <windows.h>
#elif defined(__APPLE__)
#include <mach/mach.h>
#include <pthread.h>
#else
#include <fcntl.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cstdio>
#include <cstring>
#include <ctime>
#endif

namespace bbmc {
namespace {

// A thread that has ended has no processor time, and an unknown state.

#if defined(_WIN32)

class OpenedThread : Pinned {
 public:
  explicit OpenedThread(jlong id) : handle(OpenThread(THREAD_QUERY_INFORMATION, FALSE, static_cast<DWORD>(id))) {}
  ~OpenedThread() {
    if (handle) CloseHandle(handle);
  }

  const HANDLE handle;
};

jlong JNICALL SystemThread(JNIEnv*, jclass) { return GetCurrentThreadId(); }

jlong JNICALL ProcessorNanos(JNIEnv*, jclass, jlong id) {
  FILETIME created, ended, kernel, user;
  if (!GetThreadTimes(OpenedThread(id).handle, &created, &ended, &kernel, &user)) return 0;
  auto nanos = [](FILETIME time) { return (jlong{time.dwHighDateTime} << 32 | time.dwLowDateTime) * 100; };
  return nanos(kernel) + nanos(user);
}

jint JNICALL WakefulnessOf(JNIEnv*, jclass, jlong id) {
  // SYSTEM_THREAD_INFORMATION, which Windows 10 and later give for a single thread.
  struct {
    LARGE_INTEGER times[3];
    ULONG wait_time;
    void *start_address, *process, *thread;
    LONG priority, base_priority;
    ULONG context_switches, state, wait_reason;
  } information{};
  constexpr int kSystemThreadInformation = 40;
  constexpr ULONG kWaiting = 5;
  using Query = LONG(WINAPI*)(HANDLE, int, void*, ULONG, ULONG*);
  static auto query = reinterpret_cast<Query>(
      reinterpret_cast<void*>(GetProcAddress(GetModuleHandleW(L"ntdll.dll"), "NtQueryInformationThread")));
  OpenedThread thread(id);
  if (!query || query(thread.handle, kSystemThreadInformation, &information, sizeof information, nullptr) != 0) {
    return kUnknown;
  }
  return information.state == kWaiting ? kAsleep : kAwake;
}

#elif defined(__APPLE__)

bool Describe(jlong id, thread_basic_info_data_t* information) {
  mach_msg_type_number_t count = THREAD_BASIC_INFO_COUNT;
  return thread_info(static_cast<thread_act_t>(id), THREAD_BASIC_INFO, reinterpret_cast<thread_info_t>(information),
                     &count) == KERN_SUCCESS;
}

jlong JNICALL SystemThread(JNIEnv*, jclass) { return pthread_mach_thread_np(pthread_self()); }

jlong JNICALL ProcessorNanos(JNIEnv*, jclass, jlong id) {
  thread_basic_info_data_t information;
  if (!Describe(id, &information)) return 0;
  auto nanos = [](time_value_t time) { return jlong{time.seconds} * 1000000000 + jlong{time.microseconds} * 1000; };
  return nanos(information.user_time) + nanos(information.system_time);
}

jint JNICALL WakefulnessOf(JNIEnv*, jclass, jlong id) {
  thread_basic_info_data_t information;
  return !Describe(id, &information) ? kUnknown : information.run_state == TH_STATE_RUNNING ? kAwake : kAsleep;
}

#else

jlong JNICALL SystemThread(JNIEnv*, jclass) {
  thread_local jlong id = syscall(SYS_gettid);
  return id;
}

jlong JNICALL ProcessorNanos(JNIEnv*, jclass, jlong id) {
  // The kernel's number for a thread's clock. pthread_getcpuclockid would read the memory of a thread that may be gone.
  auto clock = static_cast<clockid_t>(~static_cast<unsigned>(id) << 3 | 6);
  timespec time;
  return clock_gettime(clock, &time) == 0 ? jlong{time.tv_sec} * 1000000000 + time.tv_nsec : 0;
}

jint JNICALL WakefulnessOf(JNIEnv*, jclass, jlong id) {
  char path[64], text[96] = {};
  snprintf(path, sizeof path, "/proc/self/task/%d/stat", static_cast<int>(id));
  int file = open(path, O_RDONLY | O_CLOEXEC);
  if (file < 0) return kUnknown;
  ssize_t length = read(file, text, sizeof text - 3);
  close(file);
  // The state follows the thread's name, which is in parentheses and may hold some.
  const char* name_end = length > 0 ? strrchr(text, ')') : nullptr;
  return !name_end ? kUnknown : name_end[2] == 'R' ? kAwake : kAsleep;
}

#endif

}  // namespace

void RegisterThreadStatusNatives(JNIEnv* jni) {
  RegisterNative(jni, "systemThread", "()J", SystemThread);
  RegisterNative(jni, "processorNanos", "(J)J", ProcessorNanos);
  RegisterNative(jni, "wakefulness", "(J)I", WakefulnessOf);
}

}  // namespace bbmc
