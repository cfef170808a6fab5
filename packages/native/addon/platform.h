// What differs between operating systems.
#pragma once

#include <uv.h>

#include <cstdarg>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <functional>
#include <string>

namespace bbmc::platform {

// Loads a shared library for good. Throws std::runtime_error with the system's reason.
void* LoadLibraryFile(const std::string& path);
void* FindSymbol(void* library, const char* name);
void* FindNodeSymbol(const char* itanium_name, const char* msvc_name);

// The lowest address of this thread's stack that the JVM lets it use, given the JVM's -Xss.
uintptr_t StackFloor(size_t java_stack_size);

// Text in the encoding in which the JVM reads its options.
std::string OptionText(const std::string& utf8);

// A FILE of the JVM's belongs to its C runtime, which on Windows may not be ours. The first of these gives our stdout
// or stderr for the JVM's, and null for a log file.
FILE* StandardStreamFor(FILE* jvm_stream);
int PrintToJvmStream(FILE* jvm_stream, const char* format, va_list arguments);

// Held while the JVM starts, which is when it takes its file name encoding and standard streams.
class StartupScope {
 public:
  StartupScope();
  ~StartupScope();
  StartupScope(const StartupScope&) = delete;
  StartupScope& operator=(const StartupScope&) = delete;

 private:
  std::string variable_;
  std::string previous_;
};

// Runs what may take away the handler by which libuv learns that a child process has ended, and puts that back.
// Windows has no such signal, and runs nothing.
void KeepingChildSignal(const std::function<void()>& work);

// Blocks until the loop has I/O to handle or the timeout ends (-1: never), and consumes nothing.
void AwaitIo(uv_loop_t* loop, int timeout_ms);

// Gives the system the memory that the C library has kept of what was freed, where that library does not by itself.
void ReturnFreeMemory();

// Ends the process without running static destructors, which threads that still run would trip over.
[[noreturn]] void ExitNow(int code);

}  // namespace bbmc::platform
