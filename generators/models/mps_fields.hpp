#pragma once

#include <string_view>
#include <vector>

namespace qlsbench::models {

using Fields = std::vector<std::string_view>;

/// Replaces `fields` by the words of a line. It stops at eight, more than any record has.
void split_free_fields(std::string_view line, Fields& fields);

/// Replaces `fields` by those of fixed MPS that are not blank. False if the line has text
/// between them.
bool split_fixed_fields(std::string_view line, Fields& fields);

}  // namespace qlsbench::models
