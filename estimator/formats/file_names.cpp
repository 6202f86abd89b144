#include "formats/file_names.hpp"

#include <algorithm>

#include "text/byte_source.hpp"
#include "text/words.hpp"

namespace qlsbench::formats {

namespace fs = std::filesystem;

std::string extension_of(const fs::path& file) {
  return lower_case(uncompressed_name(file).extension().string());
}

bool has_archive_extension(const fs::path& file) {
  const std::string extension = extension_of(file);
  return extension == ".tar" || extension == ".tgz";
}

bool has_matrix_market_extension(const fs::path& file) {
  const std::string extension = extension_of(file);
  return extension == ".mtx" || extension == ".mm" || has_archive_extension(file);
}

bool has_binary_extension(const fs::path& file) {
  const std::string extension = extension_of(file);
  const auto known = {".npy",   ".npz", ".mat", ".bin", ".dat",
                      ".petsc", ".rb",  ".hb",  ".rhs", ".sol"};
  // A Harwell-Boeing file is named after its type.
  const bool is_type = extension.size() == 4 && extension.find_first_of("rcpi") == 1 &&
                       extension.find_first_of("suhzr", 2) == 2 &&
                       extension.find_first_of("ae", 3) == 3;
  return is_type || std::find(known.begin(), known.end(), extension) != known.end();
}

bool is_suitesparse_rhs(const fs::path& file) {
  return uncompressed_name(file).string().ends_with("_b.mtx");
}

std::string matrix_market_stem(const fs::path& file) {
  const fs::path name = uncompressed_name(file);
  return (has_matrix_market_extension(file) ? name.stem() : name).string();
}

std::string any_stem(const fs::path& file) {
  return has_binary_extension(file) ? uncompressed_name(file).stem().string()
                                    : matrix_market_stem(file);
}

FileAndArray split_array_name(const fs::path& argument) {
  std::error_code ignored;
  const std::string text = argument.string();
  if (fs::exists(fs::symlink_status(argument, ignored))) return {argument};
  for (auto colon = text.rfind(':'); colon != std::string::npos && colon > 0;
       colon = text.rfind(':', colon - 1)) {
    const fs::path file = text.substr(0, colon);
    if (colon + 1 < text.size() && fs::exists(file, ignored) && !fs::is_directory(file, ignored)) {
      return {file, text.substr(colon + 1)};
    }
  }
  return {argument};
}

}  // namespace qlsbench::formats
