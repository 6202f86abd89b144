#include "os/process.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#if defined(__linux__)
#include <sched.h>
#include <sys/prctl.h>
#elif defined(__APPLE__)
#include <mach-o/dyld.h>
#endif

#include <algorithm>
#include <array>
#include <cerrno>
#include <climits>
#include <csignal>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <sstream>
#include <thread>

#include "os/output_file.hpp"

extern "C" char** environ;  // POSIX has no header for it

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

/// A nameless file, which unlike a pipe cannot fill up and block the child.
using Capture = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

Capture open_capture(bool wanted) {
  Capture file(wanted ? std::tmpfile() : nullptr, std::fclose);
  if (wanted && !file) fail_with_errno("a temporary file", "create");
  return file;
}

std::string contents(const Capture& file) {
  std::string text;
  if (!file || std::fseek(file.get(), 0, SEEK_SET) != 0) return text;
  std::array<char, 4096> block{};
  while (const std::size_t count = std::fread(block.data(), 1, block.size(), file.get())) {
    text.append(block.data(), count);
  }
  return text;
}

/// Borrows the words, and ends with a null pointer.
std::vector<char*> argv_of(const std::string& program, const std::vector<std::string>& arguments) {
  std::vector<char*> argv = {const_cast<char*>(program.c_str())};
  for (const std::string& word : arguments) argv.push_back(const_cast<char*>(word.c_str()));
  argv.push_back(nullptr);
  return argv;
}

/// Ends with a null pointer.
std::vector<char*> environment_without(const std::vector<std::string>& prefixes) {
  std::vector<char*> kept;
  for (char** variable = environ; *variable != nullptr; ++variable) {
    const auto hides = [&](const std::string& prefix) {
      return std::string_view(*variable).starts_with(prefix);
    };
    if (std::none_of(prefixes.begin(), prefixes.end(), hides)) kept.push_back(*variable);
  }
  kept.push_back(nullptr);
  return kept;
}

}  // namespace

fs::path own_program() {
  std::error_code unknown;
#ifdef __APPLE__
  std::array<char, PATH_MAX> path{};
  std::uint32_t size = PATH_MAX;
  if (_NSGetExecutablePath(path.data(), &size) != 0) return {};
  return fs::canonical(path.data(), unknown);
#else
  return fs::read_symlink("/proc/self/exe", unknown);
#endif
}

int usable_cores() {
#ifdef __linux__
  cpu_set_t cores;
  if (::sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
#endif
  return static_cast<int>(std::max(1U, std::thread::hardware_concurrency()));
}

std::optional<fs::path> find_program(std::string_view name) {
  std::error_code ignored;
  std::vector<std::string> folders = {own_program().parent_path()};
  const char* const path = std::getenv("PATH");
  std::istringstream listed(path != nullptr ? path : "");
  for (std::string folder; std::getline(listed, folder, ':');) folders.push_back(folder);
  for (const std::string& folder : folders) {
    const fs::path candidate = fs::path(folder) / name;
    if (!folder.empty() && fs::is_regular_file(candidate, ignored) &&
        ::access(candidate.c_str(), X_OK) == 0) {
      return fs::absolute(candidate);
    }
  }
  return {};
}

ProcessResult run_process(const fs::path& program, const std::vector<std::string>& arguments,
                          const ProcessOptions& options) {
  const std::string path = fs::absolute(program);
  const std::vector<char*> argv = argv_of(path, arguments);
  const std::vector<char*> environment = environment_without(options.hidden_variables);

  if (::access(argv[0], X_OK) != 0) fail_with_errno(program, "run");
  const Capture output = open_capture(options.capture_output);
  const Capture errors = open_capture(options.capture_errors);
  const pid_t parent = ::getpid();
  const pid_t child = ::fork();
  if (child < 0) fail_with_errno(program, "run");
  if (child == 0) {
#ifdef __linux__
    // An orphaned generator would hold its dataset's lock against the run that resumes it.
    ::prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    if (output) ::dup2(fileno(output.get()), STDOUT_FILENO);
    if (errors) ::dup2(fileno(errors.get()), STDERR_FILENO);
    if (::getppid() == parent && (options.folder.empty() || ::chdir(options.folder.c_str()) == 0)) {
      ::execve(argv[0], argv.data(), environment.data());
    }
    ::_exit(127);
  }

  int status = 0;
  while (::waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) fail_with_errno(program, "wait for it");
  }
  return {.status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
          .output = contents(output),
          .errors = contents(errors)};
}

Coprocess::Coprocess(const fs::path& program, const std::vector<std::string>& arguments)
    : parent_(::getpid()) {
  std::array<int, 2> ends{};
  if (::socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) != 0) return;
  for (const int end : ends) ::fcntl(end, F_SETFD, FD_CLOEXEC);
  socket_ = ends[0];
  posix_spawn_file_actions_t files;
  ::posix_spawn_file_actions_init(&files);
  ::posix_spawn_file_actions_adddup2(&files, ends[1], STDIN_FILENO);
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO})
    ::posix_spawn_file_actions_addopen(&files, stream, "/dev/null", O_WRONLY, 0);
  if (::posix_spawn(&child_, program.c_str(), &files, nullptr,
                    argv_of(program.native(), arguments).data(), environ) != 0)
    child_ = 0;
  ::posix_spawn_file_actions_destroy(&files);
  ::close(ends[1]);
}

Coprocess::~Coprocess() {
  if (child_ > 0 && ::getpid() == parent_) {
    ::shutdown(socket_, SHUT_RDWR);  // a forked process may hold the socket open
    while (::waitpid(child_, nullptr, 0) < 0 && errno == EINTR) {
    }
  }
  ::close(socket_);
}

bool Coprocess::ask(const std::string& request) {
  const auto size = static_cast<ssize_t>(request.size() + 1);
  if (::getpid() != parent_ || ::send(socket_, request.c_str(), size, MSG_NOSIGNAL) != size)
    return false;
  char answer = 0;
  ssize_t received = 0;
  while ((received = ::recv(socket_, &answer, 1, 0)) < 0 && errno == EINTR) {
  }
  return received == 1;
}

}  // namespace qlsbench
