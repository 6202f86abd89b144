#include "terminal/messages.hpp"

#include <unistd.h>

#include <cstdio>
#include <mutex>

#include "os/output_file.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

std::mutex stream_mutex;
bool status_line_shown = false;

void replace_status_line(const std::string& text, bool is_status) {
  const std::lock_guard lock(stream_mutex);
  std::fputs(((status_line_shown ? "\r\x1b[K" : "") + text).c_str(), stderr);
  status_line_shown = is_status && !text.empty();
}

void print_lines(const std::string& message) {
  // Messages quote file names, which must not reach the terminal as control codes.
  std::string text;
  for (std::size_t start = 0; start <= message.size();) {
    const std::size_t end = std::min(message.find('\n', start), message.size());
    text += printable(std::string_view(message).substr(start, end - start)) + '\n';
    start = end + 1;
  }
  replace_status_line(text, false);
}

}  // namespace

void print_result(const std::string& text) {
  show_status_line("");
  write_fully(STDOUT_FILENO, text, "standard output");
}

void print_note(const std::string& message) {
  print_lines(message);
}

void print_warning(const std::string& message) {
  print_lines("warning: " + message);
}

void print_error(const std::string& message) {
  print_lines("error: " + message);
}

void show_status_line(const std::string& line) {
  if (::isatty(STDERR_FILENO) != 0) replace_status_line(printable(line), true);
}

bool output_is_terminal() {
  return ::isatty(STDOUT_FILENO) != 0;
}

}  // namespace qlsbench
