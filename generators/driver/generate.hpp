#pragma once

#include <string>

#include <filesystem>
#include "dataset/reporter.hpp"
#include "driver/request.hpp"

namespace qlsbench {

struct Outcome {
  Manifest manifest;
  std::size_t tasks = 0;
};

/// Makes or finishes the dataset. Throws `Error` before any work if it cannot fit on the disk.
Outcome generate(const Family& family, const Request& request, const Reporter& reporter);

/// The count and the disk space, as a sentence. Throws `Error` if the folder would be refused.
std::string dry_run(const Family& family, const Request& request, const Warn& warn);

/// Writes the files of one row of `dataset` into the request's folder. Throws `Error` unless what
/// the family makes now has the parameters that the row records.
void rebuild_instance(const Family& family, const Request& request,
                      const std::filesystem::path& dataset, const std::string& id);

}  // namespace qlsbench
