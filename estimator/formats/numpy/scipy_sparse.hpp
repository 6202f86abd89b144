#pragma once

#include <map>
#include <optional>
#include <string>

#include "formats/format.hpp"
#include "formats/numpy/npy.hpp"
#include "formats/numpy/zip.hpp"

namespace qlsbench::formats::npz {

/// The arrays of a .npz file.
struct Members {
  Zip zip;
  std::map<std::string, npy::Header> headers = {};  ///< by name, without the .npy

  /// Stands at the array's data.
  [[nodiscard]] ByteReader open_data(const std::string& name) const;
};

/// The matrix that `scipy.sparse.save_npz` spread over several arrays, if it did. Those are then
/// removed from `members`.
std::optional<Array> take_sparse_matrix(Members& members, const Warn& warn);

}  // namespace qlsbench::formats::npz
