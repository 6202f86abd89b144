#pragma once

#include <string>

// All write to standard error, clear a progress bar first, and may be called from any thread.
namespace qlsbench {

void print_note(const std::string& message);
void print_warning(const std::string& message);
void print_error(const std::string& message);

/// Replaces the terminal's last line, until the next message. Does nothing on other streams.
void show_status_line(const std::string& line);

bool output_is_terminal();

}  // namespace qlsbench
