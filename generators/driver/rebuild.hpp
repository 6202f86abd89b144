#pragma once

#include <filesystem>
#include <string>

#include "driver/request.hpp"

namespace qlsbench {

/// Writes the files of one row of `dataset` into the request's folder. Throws `Error` unless what
/// the family makes now has the parameters that the row records.
void rebuild_instance(const Family& family, const Request& request,
                      const std::filesystem::path& dataset, const std::string& id);

}  // namespace qlsbench
