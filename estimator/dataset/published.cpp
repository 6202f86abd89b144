#include "dataset/published.hpp"

#include <algorithm>
#include <array>

#include "dataset/manifest.hpp"
#include "os/process.hpp"
#include "qlsbench/error.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;

constexpr std::array<PublishedDataset, 7> published = {
    {{"core", imported_family, "nothing", "stored systems of all five families"},
     {"random-sample", "random", "qlsbench-random", "every 499th random Hermitian system"},
     {"simplex", "simplex", "qlsbench-simplex, MIPLIB", "well-conditioned simplex bases"},
     {"simplex-runs", "simplex", "qlsbench-simplex, MIPLIB", "bases from whole simplex runs"},
     {"poisson", "poisson", "qlsbench-poisson", "finite-element Poisson systems"},
     {"evolution", "evolution", "qlsbench-evolution", "all time steps of a PDE at once"},
     {"interior-point", "interior-point", "qlsbench-interior-point, MIPLIB",
      "Newton systems of linear programs"}}};

fs::path chosen_data_folder;

}  // namespace

std::span<const PublishedDataset> published_datasets() {
  return published;
}

bool is_published_family(std::string_view family) {
  return family != imported_family &&
         std::ranges::count(published, family, &PublishedDataset::family) > 0;
}

fs::path data_folder() {
  if (!chosen_data_folder.empty()) return chosen_data_folder;
  const fs::path beside = (own_program().parent_path() / QLSBENCH_DATA_FROM_BIN).lexically_normal();
  // A user's program that links the library may lie anywhere.
  return fs::exists(beside) ? beside : QLSBENCH_DATA_FOLDER;
}

void set_data_folder(const fs::path& folder) {
  chosen_data_folder = folder;
}

fs::path find_dataset(const fs::path& name_or_path) {
  const bool is_name =
      std::ranges::count(published, name_or_path.native(), &PublishedDataset::name) > 0;
  std::error_code unreadable;
  if (!is_name || fs::exists(name_or_path, unreadable)) return name_or_path;
  return data_folder() / "datasets" / name_or_path;
}

void refuse_unknown_dataset_name(const fs::path& path) {
  if (path.native().find_first_of("./:") != std::string::npos || fs::exists(path)) return;
  std::vector<std::string> names(published.size());
  std::ranges::transform(published, names.begin(), &PublishedDataset::name);
  throw Error(path.string() + ": no such file or folder, and an " +
              unknown_word("dataset", path.native(), names));
}

}  // namespace qlsbench
