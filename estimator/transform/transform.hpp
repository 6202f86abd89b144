#pragma once

#include <functional>
#include <span>
#include <vector>

#include "measure/measured_system.hpp"
#include "qlsbench/measure.hpp"
#include "text/diagnostic.hpp"
#include "text/options.hpp"

namespace qlsbench {

inline constexpr double default_cutoff = 1e-12;

using Diagnose = std::function<void(const Diagnostic&)>;

/// A change to a system before it is measured. Every command that reads systems takes its option.
struct Transform {
  Option option;
  /// `value` is the option's. Throws `Error` if the system cannot be transformed.
  void (*apply)(System& system, std::span<Eigen::VectorXcd> further_rhs, const std::string& value,
                const Diagnose& tell);
  std::string_view caveat = {};  ///< what a reader of the counts must be told
  /// Whether it multiplies A and b from the left, which changes a least-squares solution.
  bool mixes_or_scales_rows = false;
  std::string_view if_singular = {};  ///< said in place of the usual diagnosis

  [[nodiscard]] std::string name() const { return option.name.substr(2); }
};

/// In the order in which they are applied.
std::span<const Transform* const> all_transforms();
std::vector<const Transform*> transforms_in(const MeasureOptions& options);
std::vector<std::string> caveats_of(const MeasureOptions& options);

/// The options that say how systems are read, transformed and measured.
std::vector<Option> system_options();

/// With each value in its standard spelling. Throws `Error` for an unknown name or a bad value.
MeasureOptions checked(MeasureOptions options);
MeasureOptions measure_options(const Arguments& arguments);

bool is_square(const System& system);

/// Transforms a system, measures it with its own b and with each further one, and tells what looks
/// wrong with it. The options must be `checked`. Throws `Error` as `measure` does. With `any_shape`
/// and no cutoff, a matrix that is not square is `singular`.
std::vector<MeasuredSystem> measure_transformed(System& system,
                                                std::span<Eigen::VectorXcd> further_rhs,
                                                const MeasureOptions& options, const Diagnose& tell,
                                                bool any_shape = false);

/// The same without transforming or diagnosing it.
std::vector<MeasuredSystem> measure_as_it_is(const System& system,
                                             std::span<const Eigen::VectorXcd> further_rhs,
                                             const std::optional<double>& cutoff, const Warn& warn);

/// The system as a quantum solver takes it: Hermitian, by its dilation if need be, with
/// ‖A‖ = ‖b‖ = 1, and padded with the identity to a power of two. κ and x_norm stay. Throws an
/// `Error` that opens with `id` if A or b is zero.
System standard_form(const System& system, const Measurement& measurement, const std::string& id);

}  // namespace qlsbench
