#pragma once

#include <sys/ioctl.h>
#include <unistd.h>

#include <cstddef>

namespace qlsbench {

/// The columns of the terminal that standard output is. One that does not say is taken to have 80.
inline std::size_t terminal_width() {
  winsize size{};
  return ::ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace qlsbench
