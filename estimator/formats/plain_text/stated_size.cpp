#include "formats/plain_text/stated_size.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench::formats::plain_text {
namespace {

/// The words and numbers of a line, in lower case. "8x8" and "8×8" are three words.
std::vector<std::string> words_of(std::string_view line) {
  std::string text = lower_case(line.substr(0, 200));
  if (const auto at = text.find("×"); at != std::string::npos) text.replace(at, 2, " x ");
  const auto is_digit = [](char c) { return c >= '0' && c <= '9'; };
  std::vector<std::string> words(1);
  for (std::size_t k = 0; k < text.size(); ++k) {
    const char c = text[k];
    if (c == 'x' && parse_integer(words.back())) {
      words.insert(words.end(), {"x", ""});
    } else if (is_digit(c) || (c >= 'a' && c <= 'z') || (c == '.' && is_digit(text[k + 1]))) {
      words.back() += c;
    } else {
      words.emplace_back();
    }
  }
  std::erase(words, "");
  return words;
}

}  // namespace

void StatedSize::read(std::string_view text, std::int64_t line_number) {
  const std::vector<std::string> words = words_of(text);
  const int count = static_cast<int>(words.size());
  const auto is = [&](int k, std::initializer_list<std::string_view> choices) {
    return k >= 0 && k < count && std::count(choices.begin(), choices.end(), words[k]) > 0;
  };
  const auto number = [&](int k) {
    return k >= 0 && k < count ? parse_integer(words[k]).value_or(0) : 0;
  };
  const auto names_no_matrix = [&](int k) {
    return is(k, {"grid", "mesh", "lattice", "block", "blocks", "cell", "cells", "element",
                  "elements", "nodes", "points", "step", "sample", "image", "file"});
  };
  const auto take = [&](std::int64_t& size, int k) {
    if (number(k) == 0) return;
    size = number(k);
    if (&size != &entries) line = line_number;
  };
  const auto take_shape = [&](int before, int first, int second) {
    if (number(first) == 0 || number(second) == 0) return;
    if (names_no_matrix(before) || names_no_matrix(second + 1)) return;
    take(rows, first);
    take(columns, second);
  };
  if ((count == 2 || count == 3) && text.find_first_not_of("#%!/ \t,()0123456789") == text.npos) {
    take_shape(-1, 0, 1);
    take(entries, 2);
  }
  // "8 rows, 9 columns" or "rows 8, columns 9": the line's last word shows which.
  const int side = number(count - 1) > 0 ? 1 : -1;
  for (int k = 0; k < count; ++k) {
    const int beside = number(k + side) > 0 ? k + side : k - side;
    if (is(k, {"rows", "nrows", "nrow"})) take(rows, beside);
    if (is(k, {"columns", "cols", "ncols", "ncol"})) take(columns, beside);
    if (is(k, {"nnz", "nonzeros", "zeros", "entries"})) take(entries, beside);
    if (is(k, {"x", "by"})) take_shape(is(k - 2, {"size"}) ? k - 3 : k - 2, k - 1, k + 1);
    if (is(k, {"size", "shape", "dimension", "dimensions", "dims"}))
      take_shape(k - 1, k + 1, k + 2);
    if (is(k, {"m", "n"}) && is(k + 2, {"m", "n"})) take_shape(k - 1, k + 1, k + 3);
    if (is(k, {"n", "size"}) && !names_no_matrix(k - 1)) take(order, k + 1);
  }
}

}  // namespace qlsbench::formats::plain_text
