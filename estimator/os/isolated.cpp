#include "os/isolated.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <fstream>
#include <memory>
#include <system_error>

#include "qlsbench/error.hpp"

namespace qlsbench {
namespace {

/// A file without a name, in memory where that can be had.
std::FILE* open_nameless_file() {
#ifdef __linux__
  return fdopen(memfd_create("answer", MFD_CLOEXEC), "r");
#else
  return std::tmpfile();
#endif
}

/// 0 where the system does not tell.
double address_space_in_use() {
  double pages = 0;
  std::ifstream("/proc/self/statm") >> pages;
  return pages * static_cast<double>(sysconf(_SC_PAGESIZE));
}

void lower_limit(int resource, double most) {
  rlimit limit{};
  getrlimit(resource, &limit);
  limit.rlim_cur = limit.rlim_max = std::min(limit.rlim_cur, static_cast<rlim_t>(most));
  setrlimit(resource, &limit);
}

/// The answer's first byte becomes 1 once it is whole. An exit status would not do, as the program
/// that embeds us may collect it first.
[[noreturn]] void work_and_exit(const std::function<void(const Send&)>& work, int answer,
                                IsolationLimits limits) {
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
  const int nowhere = open("/dev/null", O_WRONLY);
  dup2(nowhere, STDOUT_FILENO);
  dup2(nowhere, STDERR_FILENO);
  lower_limit(RLIMIT_CORE, 0);
  lower_limit(RLIMIT_CPU, limits.seconds);
  if (const double held = address_space_in_use(); held > 0)
    lower_limit(RLIMIT_AS, held + limits.bytes);
  const Send send = [answer](std::string_view bytes) {
    while (!bytes.empty()) {
      const ssize_t count = ::write(answer, bytes.data(), bytes.size());
      if (count < 0 && errno != EINTR) _exit(1);
      if (count > 0) bytes.remove_prefix(count);
    }
  };
  try {
    send("0");
    work(send);
  } catch (...) {
    _exit(1);
  }
  _exit(pwrite(answer, "1", 1, 0) == 1 ? 0 : 1);
}

}  // namespace

std::optional<Receive> run_isolated(const std::function<void(const Send&)>& work,
                                    IsolationLimits limits) {
  const auto fail_to_start = [] {
    throw Error("cannot start a process: " + std::generic_category().message(errno));
  };
  std::FILE* const opened = open_nameless_file();
  if (opened == nullptr) fail_to_start();
  const std::shared_ptr<std::FILE> answer(opened, [](std::FILE* file) { std::fclose(file); });
  const pid_t child = fork();
  if (child < 0) fail_to_start();
  if (child == 0) work_and_exit(work, fileno(opened), limits);
  while (waitpid(child, nullptr, 0) < 0 && errno == EINTR) {
  }
  if (std::fseek(opened, 0, SEEK_SET) != 0 || std::fgetc(opened) != '1') return {};
  return [answer](std::span<char> buffer) {
    return std::fread(buffer.data(), 1, buffer.size(), answer.get());
  };
}

}  // namespace qlsbench
