#ifndef _WIN32

#include <dlfcn.h>
#include <fcntl.h>
#include <langinfo.h>
#include <locale.h>
#include <pthread.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <stdexcept>
#include <string_view>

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

#ifndef __APPLE__
namespace {

// Empty if the locale is not installed. The name "" stands for what the environment chooses.
std::string CodesetOf(const char* name) {
  locale_t locale = newlocale(LC_ALL_MASK, name, nullptr);
  if (!locale) return "";
  std::string codeset = nl_langinfo_l(CODESET, locale);
  freelocale(locale);
  return codeset;
}

bool IsAscii(std::string_view text) {
  return std::all_of(text.begin(), text.end(), [](unsigned char c) { return c < 0x80; });
}

// Whether the working directory or bbmc's own folder has a name that code pages disagree about.
bool HasAccentedPaths() {
  char folder[PATH_MAX];
  Dl_info addon{};
  return (getcwd(folder, sizeof folder) && !IsAscii(folder)) ||
         (dladdr(reinterpret_cast<void*>(&HasAccentedPaths), &addon) && !IsAscii(addon.dli_fname));
}

// Node always names files in UTF-8, and Java in the encoding of its locale. Null if that can stay.
const char* LocaleVariableToReplace() {
  std::string codeset = CodesetOf("");
  // One category that is not installed makes Java fall back to the C locale for all of them.
  if (codeset.empty()) return "LC_ALL";
  if (codeset == "UTF-8") return nullptr;
  // A code page is also Java 17's default for what files hold, so it stays unless the start would fail with it.
  if (codeset != CodesetOf("C") && !HasAccentedPaths()) return nullptr;
  const char* all = getenv("LC_ALL");
  return all && *all ? "LC_ALL" : "LC_CTYPE";
}

}  // namespace
#endif

void KeepingChildSignal(const std::function<void()>& work) {
  struct sigaction before{};
  sigaction(SIGCHLD, nullptr, &before);
  work();
  if (before.sa_handler == SIG_DFL || before.sa_handler == SIG_IGN) return;
  sigaction(SIGCHLD, &before, nullptr);
  // A child may have ended meanwhile.
  raise(SIGCHLD);
}

StartupScope::StartupScope() {
  // Node makes piped streams non-blocking, and Java silently drops what such a stream does not take at once.
  for (int fd : {STDOUT_FILENO, STDERR_FILENO}) fcntl(fd, F_SETFL, fcntl(fd, F_GETFL) & ~O_NONBLOCK);

#ifndef __APPLE__
  const char* variable = LocaleVariableToReplace();
  if (!variable) return;
  for (const char* locale : {"C.UTF-8", "en_US.UTF-8"}) {
    if (CodesetOf(locale) != "UTF-8") continue;
    variable_ = variable;
    if (const char* value = getenv(variable)) previous_ = value;
    setenv(variable, locale, 1);
    return;
  }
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
