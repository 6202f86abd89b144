#include "driver/input_files.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "dataset/dataset_folder.hpp"
#include "dataset/ids.hpp"
#include "dataset/sha256.hpp"
#include "text/byte_source.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

struct NamedFile {
  fs::path path;
  std::string pinned_hash = {};
};

bool has_extension(const fs::path& file, const Files& kind) {
  const std::string extension = lower_case(uncompressed_name(file).extension().string());
  return std::count(kind.extensions.begin(), kind.extensions.end(), extension) > 0;
}

fs::path locate(const std::string& typed, const std::string& hash, const InputSearch& search) {
  std::string forward = typed;  // as typed on Windows
  std::replace(forward.begin(), forward.end(), '\\', '/');
  std::vector<fs::path> candidates;
  if (!search.inputs.empty()) {
    candidates.push_back(search.inputs / fs::path(forward).filename());
    for (const char* compression : {"", ".gz", ".bz2", ".xz", ".zst"}) {
      candidates.push_back(search.inputs / (uncompressed_name(forward).string() + compression));
    }
  }
  if (!hash.empty()) candidates.push_back(kept_input(search.base, hash, typed));
  candidates.insert(candidates.end(), {search.base / typed, search.base / forward});
  for (const fs::path& candidate : candidates) {
    std::error_code ignored;
    if (candidate.has_filename() && fs::exists(candidate, ignored)) return candidate;
  }
  return search.inputs.empty() ? search.base / typed : candidates[0];
}

std::vector<fs::path> files_in(const fs::path& folder, const Files& kind, const Yaml& item) {
  std::vector<fs::path> files;
  for (const auto& entry : fs::directory_iterator(folder)) {
    const bool hidden = entry.path().filename().string().starts_with('.');
    if (!hidden && !entry.is_directory() && has_extension(entry, kind)) files.push_back(entry);
  }
  if (files.empty()) {
    item.fail(fmt::format("the folder {} holds no {} file", folder.string(),
                          fmt::join(kind.extensions, " or ")));
  }
  std::sort(files.begin(), files.end());
  return files;
}

std::string pinned_hash(const Yaml& item) {
  const Yaml* given = item.find("sha256");
  if (given == nullptr) return {};
  const std::string& hash = given->as_text();
  if (hash.size() != 64 || hash.find_first_not_of("0123456789abcdefABCDEF") != std::string::npos) {
    given->fail(in_quotes(hash) + " is not 64 hexadecimal digits");
  }
  return lower_case(hash);
}

std::vector<NamedFile> named_files(const Files& kind, const Yaml& given, const InputSearch& search,
                                   const Warn& warn) {
  std::vector<NamedFile> files;
  std::set<fs::path> seen;
  for (const Yaml& item : given.as_list()) {
    if (item.kind == Yaml::Kind::map) {
      item.allow_only({"file", "sha256", "optional"});
      const std::string hash = pinned_hash(item);
      const fs::path path = locate(item.at("file").as_text(), hash, search);
      const Yaml* optional = item.find("optional");
      if (optional != nullptr && optional->as_bool() && !fs::exists(path)) {
        warn(path.string() + ": is not there, and is left out as optional");
      } else {
        files.push_back({path, hash});
      }
      continue;
    }
    const fs::path path = locate(item.as_text(), {}, search);
    for (const fs::path& file :
         fs::is_directory(path) ? files_in(path, kind, item) : std::vector{path}) {
      if (seen.insert(fs::absolute(file).lexically_normal()).second) files.push_back({file});
    }
  }
  if (files.empty()) given.fail("names no file that is there");
  return files;
}

InputFile hashed(const fs::path& path, std::string id) {
  InputFile file{.path = path, .id = std::move(id), .sha256 = {}, .problem = {}};
  try {
    if (fs::is_other(path)) throw Error(path.string() + ": is not a file, and must be read twice");
    file.sha256 = sha256_of_contents(path);
  } catch (const Error& error) {
    file.problem = error.what();
  }
  return file;
}

[[noreturn]] void refuse(std::vector<std::string> problems, const std::string& advice) {
  constexpr std::size_t shown = 5;
  if (problems.size() > shown + 1) {
    problems[shown] = fmt::format("... and {} more", problems.size() - shown);
    problems.resize(shown + 1);
  }
  if (!advice.empty()) problems.push_back(advice);
  throw Error(fmt::format("{}", fmt::join(problems, "\n")));
}

}  // namespace

std::vector<Settings::Value> find_input_files(const Setting& setting, const Yaml& given,
                                              const InputSearch& search, const Warn& warn) {
  const auto& kind = std::get<Files>(setting.kind);
  std::vector<Settings::Value> files;
  std::vector<std::string> problems;
  std::vector<std::string> pinned_problems;
  IdMaker ids;
  for (const auto& [path, hash] : named_files(kind, given, search, warn)) {
    const fs::path name = uncompressed_name(path);
    InputFile file =
        hashed(path, ids.make((has_extension(path, kind) ? name.stem() : name).string()));
    if (!hash.empty() && file.problem.empty() && file.sha256 != hash) {
      const std::string mismatch = fmt::format(
          "{}: its SHA-256 hash is {}, but the settings have {}", path.string(), file.sha256, hash);
      if (search.accept_changed) {
        warn(mismatch);
      } else {
        file.problem =
            mismatch + (search.require_pinned ? " (--accept-changed-inputs goes on)" : "");
      }
    }
    if (!file.problem.empty()) problems.push_back(file.problem);
    if (!file.problem.empty() && !hash.empty()) pinned_problems.push_back(file.problem);
    // A row that is rebuilt needs only its own file, and then says how to get that one.
    if (!file.problem.empty() && !search.require_pinned && !kind.how_to_get.empty())
      file.problem += '\n' + kind.how_to_get;
    files.emplace_back(std::move(file));
  }
  if (search.require_pinned && !pinned_problems.empty()) refuse(pinned_problems, kind.how_to_get);
  if (search.require_pinned && problems.size() == files.size()) refuse(problems, kind.how_to_get);
  if (!setting.list && files.size() > 1) given.fail("takes one file, not several");
  return files;
}

}  // namespace qlsbench
