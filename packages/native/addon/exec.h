// Replaces the process with another program, which neither Java 17 nor Node 20 can do by itself.
#pragma once

#include <string>

namespace bbmc {

// `words` is the program's path and then its arguments, from argv[0] on, each ended by a NUL. The program gets the
// environment and the standard streams, and no other descriptor. It returns only on failure, with the error's number.
int ReplaceProcess(const std::string& words);

}  // namespace bbmc
