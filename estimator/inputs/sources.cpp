// How an `InputStream` finds its sources.

#include <fmt/format.h>

#include <set>

#include "dataset/instance_table.hpp"
#include "dataset/manifest.hpp"
#include "dataset/published.hpp"
#include "inputs/input_stream.hpp"
#include "inputs/parameter_table.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;
using Kind = Source::Kind;

std::string folder_name(const fs::path& file) {
  return fs::absolute(file).lexically_normal().parent_path().filename().string();
}

bool is_parameter_table(const fs::path& file, const ReadOptions& options) {
  std::error_code unreadable;  // opening it gives the message
  const std::string extension = lower_case(uncompressed_name(file).extension().string());
  const auto is_any = [&](const std::set<std::string>& known) { return known.contains(extension); };
  if (fs::is_directory(file, unreadable) || !options.format.empty() ||
      is_any({".mtx", ".mm", ".tar", ".tgz"})) {
    return false;
  }
  if (is_any({".xlsx", ".xls", ".ods"})) {
    throw Error(file.string() + ": a workbook cannot be read; save the sheet as CSV");
  }
  // A look at a pipe would use it up.
  if (fs::exists(file) && !fs::is_regular_file(file)) return true;
  return has_parameter_header(file) || !holds_matrix(file, options);
}

void refuse_as_output(const Arguments& options, const fs::path& input) {
  const auto output = options.path("--output");
  for (const fs::path& file : {input, input / instance_table_file, input / manifest_file}) {
    if (std::error_code missing;
        output && !input.empty() && fs::equivalent(file, *output, missing)) {
      throw Error(fmt::format("{}: the output would overwrite one of the inputs; choose another {}",
                              output->string(), spelled("output")));
    }
  }
}

void tell_apart(std::vector<Source>& sources) {
  const auto place = [](const Source& source) {
    const fs::path folder = source.path.has_parent_path() ? source.path.parent_path() : ".";
    return (source.kind == Kind::matrix ? folder : source.path).lexically_normal().string();
  };
  std::map<std::string, std::set<std::string>> places;
  for (const Source& source : sources) places[source.name].insert(place(source));
  for (Source& source : sources) {
    if (places[source.name].size() > 1) source.name = place(source);
  }
}

}  // namespace

InputStream::InputStream(Inputs inputs, Need need, Reporter reporter)
    : inputs_(std::move(inputs)),
      reporter_(std::move(reporter)),
      measuring_(measure_options(inputs_.options)),
      reading_{.symmetry = inputs_.options.text("--symmetry").value_or(""),
               .format = inputs_.options.text("--input-format").value_or(""),
               .rectangular = measuring_.cutoff || need == Need::systems_of_any_shape} {
  check_read_options(reading_);
  // Even an input that cannot be opened must not be overwritten.
  for (const fs::path& input : inputs_.paths) refuse_as_output(inputs_.options, input);
  if (inputs_.system)
    sources_.push_back({Kind::matrix, "", inputs_.system->place, {}, {}, {}, true});
  if (inputs_.table) sources_.push_back({Kind::table, "", "the DataFrame"});
  inputs_.where.resize(inputs_.paths.size());
  for (std::size_t i = 0; i < inputs_.paths.size(); ++i) {
    const std::size_t first = sources_.size();
    batch.attempt(reporter_, [&] { add_sources(find_dataset(inputs_.paths[i]), need); });
    for (Source& source : std::span(sources_).subspan(first)) source.where = inputs_.where[i];
  }
  for (Source& source : sources_) {
    refuse_unfit_options(source);
    std::ranges::copy(inputs_.options.list("--where"), std::back_inserter(source.where));
  }
  tell_apart(sources_);
}

void InputStream::add_sources(const fs::path& input, Need need) {
  if (is_dataset(input)) {
    const Dataset dataset = open_dataset(input);
    const Manifest manifest = read_manifest(input);
    if (manifest.sample_of && !dataset.name.ends_with("sample")) {
      reporter_.note(fmt::format("{}: holds a sample of {} of the {} that its settings give",
                                 input.string(), format_count(dataset.rows),
                                 count_of(*manifest.sample_of, "system")));
    }
    const auto& columns = dataset.family_columns;
    sources_.push_back({.kind = Kind::dataset,
                        .name = dataset.name,
                        .path = input,
                        .dataset = dataset,
                        .recorded = recorded_options(manifest),
                        .names_rhs = std::count(columns.begin(), columns.end(), "rhs") > 0});
    return;
  }
  refuse_unknown_dataset_name(input);
  if (need == Need::parameters && is_parameter_table(input, reading_)) {
    const std::string stem = uncompressed_name(input).stem().string();
    sources_.push_back({Kind::table, stem == "instances" ? folder_name(input) : stem, input});
    return;
  }
  const auto systems =
      find_systems(input, inputs_.options.path("--rhs"), reading_, reporter_.warning);
  for (const SystemFiles& files : systems)
    sources_.push_back(
        {Kind::matrix, folder_name(files.matrix), files.matrix, files, {}, {}, true});
  if (!systems.empty()) return;
  refuse_folder_of_datasets(input);
  throw Error(input.string() +
              ": the folder holds no matrix; a table or triplets as text are read only when named");
}

void InputStream::refuse_unfit_options(const Source& source) const {
  const auto refuse = [&](const std::string& option, std::string_view only_with) {
    if (!inputs_.options.has("--" + option)) return;
    constexpr std::array kinds = {"a matrix", "a dataset", "a table of parameters"};
    throw Error(fmt::format("{}: {} goes only with {}, and this is {}", source.path.string(),
                            spelled(option), only_with, kinds.at(static_cast<int>(source.kind))));
  };
  if (source.kind != Kind::matrix) refuse("rhs", "matrices");
  if (source.kind != Kind::dataset) refuse("id", "a dataset");
  if (source.kind == Kind::table) {
    for (const Transform* transform : all_transforms()) refuse(transform->name(), "matrices");
    refuse("pseudo-inverse", "matrices");
    if (inputs_.options.text("--unit") == "toffolis") refuse("unit", "matrices");
  }
  refuse_as_output(inputs_.options, source.path);
  refuse_as_output(inputs_.options, source.files.rhs.value_or(""));
}

MeasureOptions InputStream::measuring(const Source& source) const {
  return {measuring_.transforms, measuring_.cutoff ? measuring_.cutoff : source.recorded.cutoff};
}

MeasureOptions InputStream::applied(const Source& source) const {
  MeasureOptions options = measuring(source);
  options.transforms.insert(source.recorded.transforms.begin(), source.recorded.transforms.end());
  return options;
}

}  // namespace qlsbench
