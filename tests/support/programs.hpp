#pragma once

#include <gtest/gtest.h>

#include <filesystem>
#include <string>
#include <vector>

#include "os/process.hpp"

namespace qlsbench::test {

/// Where the build put one of our programs.
std::filesystem::path program_path(const std::string& name);

/// Runs one of our programs in `folder`, capturing both streams.
ProcessResult run(const std::string& name, const std::vector<std::string>& arguments,
                  const std::filesystem::path& folder = {});

/// Passes if the program ended with `status` and has `part` in its standard error.
testing::AssertionResult ended(const ProcessResult& result, int status,
                               const std::string& part = {});

}  // namespace qlsbench::test
