#include "report/report_folder.hpp"

#include <set>

#include "os/output_file.hpp"
#include "text/line_reader.hpp"

namespace qlsbench {

namespace fs = std::filesystem;

namespace {

using Names = std::set<std::string>;

/// Whether `name` stays in the folder. We make no links, so one on the way is someone else's.
bool is_inside(const fs::path& folder, const fs::path& name) {
  fs::path path = folder;
  for (const fs::path& part : name) {
    path /= part;
    if (part == ".." || fs::is_symlink(path)) return false;
  }
  return name.is_relative() && !name.empty();
}

std::string list_heading(const std::string& command) {
  return "# The files that qlsbench " + command + " wrote and may replace";
}

Names read_list(const fs::path& folder, const std::string& command) {
  const std::string list_name = ".qlsbench-" + command;
  Names names;
  if (!fs::exists(folder / list_name)) return names;
  LineReader lines(folder / list_name);
  if (lines.next() != list_heading(command))
    lines.fail("this is not the list of a " + command + "'s files");
  while (const auto name = lines.next()) {
    if (is_inside(folder, *name) && fs::is_regular_file(folder / *name)) names.emplace(*name);
  }
  return names;
}

void write_list(const fs::path& folder, const std::string& command, const Names& names) {
  std::string text = list_heading(command) + '\n';
  for (const std::string& name : names) text += name + '\n';
  write_file(folder / (".qlsbench-" + command), text);
}

void remove_with_empty_folders(const fs::path& folder, fs::path name) {
  std::error_code not_empty;
  while (!name.empty() && fs::remove(folder / name, not_empty)) name = name.parent_path();
}

}  // namespace

void replace_report(const fs::path& folder, const ReportFiles& files, const std::string& command) {
  if (fs::exists(folder) && !fs::is_directory(folder)) {
    throw Error(folder.string() + ": this is a file, and a " + command + " needs a folder");
  }
  const Names earlier = read_list(folder, command);
  Names current;
  for (const auto& [name, contents] : files) {
    if (!earlier.contains(name) && (!is_inside(folder, name) || fs::exists(folder / name))) {
      throw Error((folder / name).string() + ": no " + command +
                  " wrote this; move it, or choose another folder");
    }
    current.insert(name);
  }

  // Listed before they are written, so that they are known for ours after an interruption.
  Names both = earlier;
  both.insert(current.begin(), current.end());
  write_list(folder, command, both);
  for (const auto& [name, contents] : files) write_file(folder / name, contents);
  for (const std::string& name : earlier) {
    if (!current.contains(name)) remove_with_empty_folders(folder, name);
  }
  write_list(folder, command, current);
}

}  // namespace qlsbench
