// A plain JVM loads the addon for this file alone. That works because the addon binds Node's functions only when they
// are first called, so nothing here and no static initializer may call one, and no code may take the address of one.
#include "exec.h"

#include <cerrno>

#ifdef _WIN32

int bbmc::ReplaceProcess(const std::string&) { return ENOSYS; }

#else

#include <dirent.h>
#include <fcntl.h>
#include <jni.h>
#include <signal.h>
#include <unistd.h>

#include <cstdlib>
#include <vector>

namespace bbmc {
namespace {

// Open descriptors survive exec, and a bound port or a locked world would then be kept from the new program.
void KeepOnlyStandardStreams() {
#ifdef __APPLE__
  DIR* open = opendir("/dev/fd");
#else
  DIR* open = opendir("/proc/self/fd");
#endif
  if (open) {
    while (dirent* entry = readdir(open)) fcntl(atoi(entry->d_name), F_SETFD, FD_CLOEXEC);
    closedir(open);
  } else {
    for (int descriptor = 0; descriptor < 65536; descriptor++) fcntl(descriptor, F_SETFD, FD_CLOEXEC);
  }
  // Node marks these three close-on-exec, and may have made them non-blocking.
  for (int descriptor = 0; descriptor < 3; descriptor++) {
    fcntl(descriptor, F_SETFD, 0);
    fcntl(descriptor, F_SETFL, fcntl(descriptor, F_GETFL) & ~O_NONBLOCK);
  }
}

}  // namespace

int ReplaceProcess(const std::string& words) {
  std::vector<char*> pointers;
  for (size_t at = 0, end; (end = words.find('\0', at)) != std::string::npos; at = end + 1) {
    pointers.push_back(const_cast<char*>(words.data() + at));
  }
  if (pointers.size() < 2) return EINVAL;
  pointers.push_back(nullptr);

  KeepOnlyStandardStreams();
  sigset_t none, blocked;
  sigemptyset(&none);
  pthread_sigmask(SIG_SETMASK, &none, &blocked);
  execv(pointers[0], pointers.data() + 1);
  int error = errno;
  pthread_sigmask(SIG_SETMASK, &blocked, nullptr);
  return error;
}

}  // namespace bbmc

extern "C" __attribute__((visibility("default"))) jint Java_bbmc_launcher_process_Exec_replace(JNIEnv* env, jclass,
                                                                                               jbyteArray bytes) {
  std::string words(static_cast<size_t>(env->GetArrayLength(bytes)), '\0');
  env->GetByteArrayRegion(bytes, 0, static_cast<jsize>(words.size()), reinterpret_cast<jbyte*>(words.data()));
  return bbmc::ReplaceProcess(words);
}

#endif
