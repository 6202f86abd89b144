#pragma once

#include <string>
#include <string_view>

namespace qlsbench {

/// Makes every later message name options as Python's keyword arguments, not as flags.
void spell_options_for_python();

/// An option as the user would type it, for a message: `spelled("scale", "rows")` is
/// `--scale rows`, or `scale="rows"` in Python.
std::string spelled(std::string_view option, std::string_view value = {});

/// Two results of `spelled`, as they are typed one after the other.
std::string together(const std::string& first, const std::string& second);

/// What looks wrong with an input, and the option that helps, if one does.
struct Diagnostic {
  std::string text;
  std::string option = {};  ///< from `spelled`
  bool is_remark = false;   ///< it tells what was done, and nothing is wrong

  [[nodiscard]] std::string message() const {
    return option.empty() ? text : text + "; try " + option;
  }
};

}  // namespace qlsbench
