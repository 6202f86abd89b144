#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "dataset/reporter.hpp"
#include "formats/system_files.hpp"
#include "inputs/system_row.hpp"
#include "qlsbench/dataset.hpp"
#include "transform/transform.hpp"

namespace qlsbench {

/// A system that is not yet loaded.
struct InputSystem {
  std::string name;   ///< the user's text, of which its id is made
  std::string place;  ///< opens messages about it
  std::function<LoadedSystem(const Reporter&)> load;
  std::map<std::string, std::string> values = {};  ///< its further columns, by name
  bool any_shape = false;                          ///< as for `measure_transformed`

  /// Loads, transforms and measures it, and visits a row for each right-hand side. If that fails,
  /// reports why and gives false. An `Error` from `visit` is passed on.
  bool measure(const std::string& dataset, const MeasureOptions& options, const Reporter& reporter,
               const VisitRow& visit) const;
};

/// What the user named on any front, and the options that say how to take it.
struct Inputs {
  std::vector<std::filesystem::path> paths;
  Arguments options = {};
  // Python gives one of these in place of paths.
  std::optional<InputSystem> system = {};
  std::optional<std::string> table = {};             ///< parameters, as CSV
  std::vector<std::vector<std::string>> where = {};  ///< further comparisons, for each path
  /// If set, rows that were measured are kept here, and a second stream takes them from here.
  std::shared_ptr<std::map<std::size_t, std::vector<SystemRow>>> measured = {};
};

/// A dataset, one matrix, or a table of parameters.
struct Source {
  enum class Kind { matrix, dataset, table };

  Kind kind;
  std::string name;  ///< for the column `dataset`; a matrix belongs to its folder
  std::filesystem::path path;
  SystemFiles files = {};               ///< of a matrix
  Dataset dataset = {};                 ///< of a dataset
  MeasureOptions recorded = {};         ///< those with which a dataset was imported
  bool names_rhs = false;               ///< its rows say where b came from
  std::vector<std::string> where = {};  ///< the comparisons that its rows must meet
};

/// What a command needs of its inputs. A table has only the first.
enum class Need { parameters, systems, systems_of_any_shape };

/// Turns names and paths into one stream of rows, in constant memory. It is the only place that
/// tells a dataset from a file.
class InputStream {
 public:
  /// An input that cannot be opened is reported and counted in `batch`. Throws `Error` for an
  /// option that does not go with the inputs.
  InputStream(Inputs inputs, Need need, Reporter reporter);

  /// Where different places have one name, each is called by its path instead.
  [[nodiscard]] const std::vector<Source>& sources() const { return sources_; }
  /// The options to measure a source's systems with: the user's, and a dataset's own cutoff.
  [[nodiscard]] MeasureOptions measuring(const Source& source = {}) const;
  /// Those, and the transforms that a dataset's stored systems have had.
  [[nodiscard]] MeasureOptions applied(const Source& source) const;

  /// Visits a source's systems, unloaded and unmeasured. The source must not be a table.
  void for_each_system(const Source& source, const std::function<void(InputSystem)>& visit);
  /// Throws `Error` unless the inputs hold just one system.
  InputSystem only_system();

  /// Visits a source's rows. A dataset's rows are measured anew only if an option asks for that.
  /// A bad row or system is reported and left out. Throws `Error` if the source cannot be read on.
  void for_each_row(const Source& source, const VisitRow& visit);
  /// The same for every source. One that fails is reported, and the rest go on. An `Error` from
  /// `visit` ends the stream.
  void for_each_row(const VisitRow& visit);

  /// Follows the last source, where they are visited one by one. Throws `Error` if --where has kept
  /// no row.
  void finish();

  /// Visits a dataset's rows that --id and --where choose.
  void for_each_chosen(const Source& source, const std::function<void(const Instance&)>& visit);

  /// Reports a row that cannot be used, unless many have been already, and counts it as failed.
  void reject(const std::string& why);

  Batch batch;  ///< the stream counts the failures, and its user the successes

 private:
  void add_sources(const std::filesystem::path& input, Need need);
  void refuse_unfit_options(const Source& source) const;
  void read_measured(const Source& source, const VisitRow& visit);
  void read_dataset(const Source& source, const VisitRow& visit);
  void read_table(const Source& source, const VisitRow& visit);
  void show_progress(const Source& source, double fraction) const;

  Inputs inputs_;
  Reporter reporter_;
  MeasureOptions measuring_;
  ReadOptions reading_;
  std::vector<Source> sources_;
  std::int64_t rejected_ = 0;
  bool kept_a_row_ = false;
};

/// Withholds the advice of the pseudo-inverse from a matrix whose shape is itself a guess.
Diagnostic fitted_to(const LoadedSystem& loaded, Diagnostic diagnostic);

/// A reporter for a job that must end at its first bad input.
Reporter throwing_errors(Reporter reporter);

}  // namespace qlsbench
