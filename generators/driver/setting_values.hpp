#pragma once

#include <string>
#include <vector>

#include "qlsbench/settings.hpp"
#include "text/yaml.hpp"

namespace qlsbench {

/// No list, and no range in one, may have more values.
inline constexpr std::size_t max_list_values = 100'000;

/// What was typed after a flag, as the list that a settings file would hold.
Yaml typed_values(const std::string& flag, const std::vector<std::string>& texts);

/// Checks the values given for a setting that is not `Files`, expands ranges and drops repeats.
/// Throws `Error` with the place, the value and what is allowed.
std::vector<Settings::Value> parse_values(const Setting& setting, const Yaml& given);

/// The one spelling of a value in ids and columns.
std::string value_text(const Settings::Value& value);

/// The values as dataset.yaml records them, and as a settings file may give them.
Yaml recorded_values(const Setting& setting, const std::vector<Settings::Value>& values);

}  // namespace qlsbench
