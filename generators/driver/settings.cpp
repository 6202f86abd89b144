#include "qlsbench/settings.hpp"

#include <fmt/format.h>

#include "qlsbench/error.hpp"

namespace qlsbench {
namespace {

template <class T>
std::vector<T> all_of_kind(const Settings::Values& values, std::string_view name) {
  const auto found = values.find(name);
  if (found == values.end()) throw Error(fmt::format("the family declares no setting {}", name));
  std::vector<T> typed;
  for (const Settings::Value& value : found->second) {
    if (!std::holds_alternative<T>(value)) {
      throw Error(fmt::format("the family declares the setting {} as another kind", name));
    }
    typed.push_back(std::get<T>(value));
  }
  return typed;
}

template <class T>
T one_of_kind(const Settings::Values& values, std::string_view name) {
  const std::vector<T> all = all_of_kind<T>(values, name);
  if (all.size() != 1) {
    throw Error(fmt::format("the setting {} has {} values, not one", name, all.size()));
  }
  return all[0];
}

}  // namespace

bool Settings::has(std::string_view name) const {
  const auto found = values_.find(name);
  return found != values_.end() && !found->second.empty();
}

std::int64_t Settings::integer(std::string_view name) const {
  return one_of_kind<std::int64_t>(values_, name);
}

double Settings::real(std::string_view name) const {
  return one_of_kind<double>(values_, name);
}

std::string Settings::choice(std::string_view name) const {
  return one_of_kind<std::string>(values_, name);
}

InputFile Settings::file(std::string_view name) const {
  return one_of_kind<InputFile>(values_, name);
}

std::vector<std::int64_t> Settings::integers(std::string_view name) const {
  return all_of_kind<std::int64_t>(values_, name);
}

std::vector<double> Settings::reals(std::string_view name) const {
  return all_of_kind<double>(values_, name);
}

std::vector<std::string> Settings::choices(std::string_view name) const {
  return all_of_kind<std::string>(values_, name);
}

std::vector<InputFile> Settings::files(std::string_view name) const {
  return all_of_kind<InputFile>(values_, name);
}

}  // namespace qlsbench
