#include "report/report_folder.hpp"

#include <set>

#include "os/output_file.hpp"
#include "text/line_reader.hpp"

namespace qlsbench {

namespace fs = std::filesystem;

namespace {

constexpr std::string_view list_name = ".qlsbench-report";
constexpr std::string_view list_heading = "# The files that qlsbench report wrote and may replace";

using Names = std::set<std::string>;

/// Whether `name` stays in the folder. We make no links, so one on the way is someone else's.
bool is_inside(const fs::path& folder, const fs::path& name) {
  fs::path path = folder;
  for (const fs::path& part : name) {
    if (part == ".." || fs::is_symlink(path /= part)) return false;
  }
  return name.is_relative() && !name.empty();
}

Names read_list(const fs::path& folder) {
  Names names;
  if (!fs::exists(folder / list_name)) return names;
  LineReader lines(folder / list_name);
  if (lines.next() != list_heading) lines.fail("this is not the list of a report's files");
  while (const auto name = lines.next()) {
    if (is_inside(folder, *name) && fs::is_regular_file(folder / *name)) names.emplace(*name);
  }
  return names;
}

void write_list(const fs::path& folder, const Names& names) {
  std::string text = std::string(list_heading) + '\n';
  for (const std::string& name : names) text += name + '\n';
  write_file(folder / list_name, text);
}

void remove_with_empty_folders(const fs::path& folder, fs::path name) {
  std::error_code not_empty;
  while (!name.empty() && fs::remove(folder / name, not_empty)) name = name.parent_path();
}

}  // namespace

void replace_report(const fs::path& folder, const ReportFiles& files) {
  if (fs::exists(folder) && !fs::is_directory(folder)) {
    throw Error(folder.string() + ": this is a file, and a report needs a folder");
  }
  const Names earlier = read_list(folder);
  Names current;
  for (const auto& [name, contents] : files) {
    if (!earlier.contains(name) && (!is_inside(folder, name) || fs::exists(folder / name))) {
      throw Error((folder / name).string() +
                  ": no report wrote this; move it, or choose another folder");
    }
    current.insert(name);
  }

  // Listed before they are written, so that they are known for ours after an interruption.
  Names both = earlier;
  both.insert(current.begin(), current.end());
  write_list(folder, both);
  for (const auto& [name, contents] : files) write_file(folder / name, contents);
  for (const std::string& name : earlier) {
    if (!current.contains(name)) remove_with_empty_folders(folder, name);
  }
  write_list(folder, current);
}

}  // namespace qlsbench
