#pragma once

#include <array>
#include <string_view>

#include "text/words.hpp"

namespace qlsbench::matrix_market {

/// The words of a line, up to a comment. Of more than four, only the count is kept.
struct DataLine {
  std::array<std::string_view, 4> words;
  int count = 0;

  explicit DataLine(std::string_view line) {
    if (!line.empty() && !(is_ascii(line.front()) && is_ascii(line.back()))) line = trim(line);
    const char* next = line.data();
    const char* const end = next + line.size();
    while (true) {
      while (next != end && is_blank(*next)) ++next;
      if (next == end || *next == '%' || *next == '#') return;
      const char* const start = next;
      while (next != end && !is_blank(*next)) ++next;
      if (count < std::ssize(words)) words[count] = {start, next};
      ++count;
    }
  }

 private:
  static bool is_ascii(unsigned char c) { return c < 0x80; }
  static bool is_blank(char c) { return c == ' ' || c == '\t'; }
};

}  // namespace qlsbench::matrix_market
