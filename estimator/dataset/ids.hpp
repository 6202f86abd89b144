#pragma once

#include <set>
#include <string>
#include <string_view>

namespace qlsbench {

/// Whether `id` is a plain folder name that no shell or spreadsheet would interpret.
bool is_safe_id(std::string_view id);

/// Turns users' names into safe ids that differ even where the file system ignores case.
class IdMaker {
 public:
  std::string make(std::string_view name);

 private:
  std::set<std::string> taken_;
};

}  // namespace qlsbench
