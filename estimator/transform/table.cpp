#include "transform/table.hpp"

#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {

std::span<const Transform* const> all_transforms() {
  return transforms::table;
}

std::vector<const Transform*> transforms_in(const MeasureOptions& options) {
  std::vector<const Transform*> chosen;
  for (const Transform* transform : all_transforms()) {
    if (options.transforms.contains(transform->name())) chosen.push_back(transform);
  }
  return chosen;
}

std::vector<std::string> caveats_of(const MeasureOptions& options) {
  std::vector<std::string> caveats;
  for (const Transform* transform : transforms_in(options)) {
    if (!transform->caveat.empty()) caveats.emplace_back(transform->caveat);
  }
  return caveats;
}

std::vector<Option> system_options() {
  std::vector<Option> options = options_of(OptionGroup::reading);
  for (const Transform* transform : all_transforms()) options.push_back(transform->option);
  for (const Option& option : options_of(OptionGroup::measuring)) options.push_back(option);
  return options;
}

MeasureOptions checked(MeasureOptions options) {
  std::vector<std::string> names;
  for (const Transform* transform : all_transforms()) names.push_back(transform->name());
  for (auto& [name, value] : options.transforms) {
    const auto found = std::find(names.begin(), names.end(), name);
    if (found == names.end()) throw Error(unknown_word("transform", name, names));
    value = all_transforms()[found - names.begin()]->option.checked(value);
  }
  if (options.cutoff) std::ignore = find_option("--cutoff")->checked(format_real(*options.cutoff));
  return options;
}

MeasureOptions measure_options(const Arguments& arguments) {
  MeasureOptions options;
  for (const Transform* transform : all_transforms()) {
    if (const auto value = arguments.text(transform->option.name))
      options.transforms[transform->name()] = *value;
  }
  if (arguments.has("--pseudo-inverse")) {
    options.cutoff = arguments.real("--cutoff").value_or(default_cutoff);
  } else if (arguments.has("--cutoff")) {
    throw Error(spelled("cutoff") + " needs " + spelled("pseudo-inverse"));
  }
  return options;
}

}  // namespace qlsbench
