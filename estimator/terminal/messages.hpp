#pragma once

#include <string>

#include "dataset/reporter.hpp"

namespace qlsbench {

/// Clears a progress bar and writes to standard output. Throws `Error` if that fails.
void print_result(const std::string& text);

// These write to standard error, clear a progress bar first, and may be called from any thread.
void print_note(const std::string& message);
void print_warning(const std::string& message);
void print_error(const std::string& message);

/// Replaces the terminal's last line, until the next message. Does nothing on other streams.
void show_status_line(const std::string& line);
/// Shows `line` in the place of that one, until this is called with an empty line.
void cover_status_line(const std::string& line);

/// Prints a job's messages and, if standard error is a terminal, a bar with the time left.
/// Progress may come from one thread at a time.
Reporter terminal_reporter(const std::string& label);

bool errors_go_to_terminal();
bool output_is_terminal();
/// The columns of the terminal that standard output is, or 80 if it does not say.
std::size_t terminal_width();

}  // namespace qlsbench
