#pragma once

#include <filesystem>
#include <string>

namespace qlsbench::formats {

// A name never decides a format. These say which files of a folder to look at, and what to call a
// system. Each overlooks a final .gz, .bz2, .xz or .zst.

/// In lower case, with its dot.
std::string extension_of(const std::filesystem::path& file);

bool has_archive_extension(const std::filesystem::path& file);
/// .mtx, .mm, .tar or .tgz.
bool has_matrix_market_extension(const std::filesystem::path& file);
/// One that files of the other distinctive formats are given: .npz, .mat, .rua, .bin and so on.
bool has_binary_extension(const std::filesystem::path& file);

/// X_b.mtx, of which only the first column is b, however the file is found.
bool is_suitesparse_rhs(const std::filesystem::path& file);

/// The file's name, without the extension if that is one of Matrix Market's.
std::string matrix_market_stem(const std::filesystem::path& file);
/// The same for both kinds of extension.
std::string any_stem(const std::filesystem::path& file);

struct FileAndArray {
  std::filesystem::path file;
  std::string array = {};
};

/// Splits FILE:NAME, unless a file has that very name or there is no such FILE.
FileAndArray split_array_name(const std::filesystem::path& argument);

}  // namespace qlsbench::formats
