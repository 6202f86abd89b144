#include "terminal/messages.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <cstdio>
#include <mutex>

#include "os/output_file.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

std::mutex stream_mutex;
std::string status_line;
std::string cover;  // shown in its place
std::string shown;

/// The caller holds the mutex.
void replace_shown(const std::string& text, bool is_status) {
  if (is_status && text == shown) return;
  std::fputs(((shown.empty() ? "" : "\r\x1b[K") + text).c_str(), stderr);
  shown = is_status ? text : "";
}

void set_and_show(std::string& layer, const std::string& line) {
  if (!errors_go_to_terminal()) return;
  const std::lock_guard lock(stream_mutex);
  layer = printable(line);
  replace_shown(cover.empty() ? status_line : cover, true);
}

void print_lines(const std::string& message) {
  // Messages quote file names, which must not reach the terminal as control codes.
  std::string text;
  for (std::size_t start = 0; start <= message.size();) {
    const std::size_t end = std::min(message.find('\n', start), message.size());
    text += printable(std::string_view(message).substr(start, end - start)) + '\n';
    start = end + 1;
  }
  const std::lock_guard lock(stream_mutex);
  status_line.clear();
  replace_shown(text, false);
}

}  // namespace

void print_result(const std::string& text) {
  cover_status_line("");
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
  set_and_show(status_line, line);
}

void cover_status_line(const std::string& line) {
  set_and_show(cover, line);
}

bool errors_go_to_terminal() {
  return ::isatty(STDERR_FILENO) != 0;
}

bool output_is_terminal() {
  return ::isatty(STDOUT_FILENO) != 0;
}

std::size_t terminal_width() {
  winsize size{};
  return ::ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace qlsbench
