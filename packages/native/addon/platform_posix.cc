#ifndef _WIN32

#include <dlfcn.h>
#include <fcntl.h>
#include <pthread.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <stdexcept>

#ifdef __APPLE__
#include <sys/select.h>
#else
#include <poll.h>
#include <sys/syscall.h>
#endif

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "platform.h"

namespace bbmc::platform {

void* LoadLibraryFile(const std::string& path) {
  void* library = dlopen(path.c_str(), RTLD_NOW | RTLD_GLOBAL);
  if (!library) throw std::runtime_error(dlerror());
  return library;
}

void* FindSymbol(void* library, const char* name) { return dlsym(library, name); }

void* FindNodeSymbol(const char* itanium_name, const char*) { return dlsym(RTLD_DEFAULT, itanium_name); }

#ifdef __APPLE__

uintptr_t StackFloor(size_t) {
  return reinterpret_cast<uintptr_t>(pthread_get_stackaddr_np(pthread_self())) -
         pthread_get_stacksize_np(pthread_self());
}

void AwaitIo(uv_loop_t* loop, int timeout_ms) {
  // poll() does not work on a kqueue here.
  int fd = uv_backend_fd(loop);
  if (fd >= FD_SETSIZE) {
    usleep(1000);
    return;
  }
  fd_set readable;
  FD_ZERO(&readable);
  FD_SET(fd, &readable);
  timeval timeout{timeout_ms / 1000, timeout_ms % 1000 * 1000};
  select(fd + 1, &readable, nullptr, nullptr, timeout_ms < 0 ? nullptr : &timeout);
}

#else

uintptr_t StackFloor(size_t java_stack_size) {
  pthread_attr_t attributes;
  void* low = nullptr;
  size_t size = 0;
  pthread_getattr_np(pthread_self(), &attributes);
  pthread_attr_getstack(&attributes, &low, &size);
  pthread_attr_destroy(&attributes);
  if (syscall(SYS_gettid) != getpid()) return reinterpret_cast<uintptr_t>(low);

  // HotSpot puts its guard pages -Xss below the top of the first thread's stack, however large that is. Its top
  // includes the arguments and the environment, and libc's does not.
  constexpr size_t kEnvironmentRoom = 128 * 1024;
  rlimit limit{};
  getrlimit(RLIMIT_STACK, &limit);
  size_t usable = std::min<size_t>(java_stack_size, limit.rlim_cur);
  return reinterpret_cast<uintptr_t>(low) + size - usable + kEnvironmentRoom;
}

void AwaitIo(uv_loop_t* loop, int timeout_ms) {
  pollfd backend{uv_backend_fd(loop), POLLIN, 0};
  poll(&backend, 1, timeout_ms);
}

#endif

std::string OptionText(const std::string& utf8) { return utf8; }

FILE* StandardStreamFor(FILE* jvm_stream) {
  return jvm_stream == stdout || jvm_stream == stderr ? jvm_stream : nullptr;
}

int PrintToJvmStream(FILE* jvm_stream, const char* format, va_list arguments) {
  int length = vfprintf(jvm_stream, format, arguments);
  fflush(jvm_stream);
  return length;
}

StartupScope::StartupScope() {
  // Node makes piped streams non-blocking, and Java silently drops what such a stream does not take at once.
  for (int fd : {STDOUT_FILENO, STDERR_FILENO}) fcntl(fd, F_SETFL, fcntl(fd, F_GETFL) & ~O_NONBLOCK);

#ifndef __APPLE__
  // In the C locale Java cannot open a path with an accent, while Node always speaks UTF-8.
  const char* name = nullptr;
  for (const char* candidate : {"LANG", "LC_CTYPE", "LC_ALL"}) {
    if (getenv(candidate) && *getenv(candidate)) name = candidate;
  }
  if (name && strcmp(getenv(name), "C") != 0 && strcmp(getenv(name), "POSIX") != 0) return;
  variable_ = name && strcmp(name, "LC_ALL") == 0 ? name : "LC_CTYPE";
  if (const char* value = getenv(variable_.c_str())) previous_ = value;
  setenv(variable_.c_str(), "C.UTF-8", 1);
#endif
}

StartupScope::~StartupScope() {
  if (variable_.empty()) return;
  if (previous_.empty()) {
    unsetenv(variable_.c_str());
  } else {
    setenv(variable_.c_str(), previous_.c_str(), 1);
  }
}

void ReturnFreeMemory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

void ExitNow(int code) {
  fflush(stdout);
  fflush(stderr);
  uv_tty_reset_mode();
  _exit(code);
}

}  // namespace bbmc::platform

#endif
