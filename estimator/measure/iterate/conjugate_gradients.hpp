#pragma once

#include <limits>
#include <optional>

#include "measure/block.hpp"
#include "measure/factor/hermitian_form.hpp"

namespace qlsbench::measuring {

/// y = Mx.
void multiply(const Block& block, Form form, const Vector& x, Vector& y);

/// Roughly, in nanoseconds: that product, and the work on vectors of one step of an iteration.
double step_time(const Block& block, Form form);

/// ‖x‖, from Ax = b for the plain form, or from AAᴴy = b with x = Aᴴy. The residual is checked
/// afresh at the end. Nothing if `max_steps` are too few, or if `trial_steps` do not gain a digit.
std::optional<double> norm_by_conjugate_gradients(
    const Block& block, Form form, const Vector& b, AllowedResidual allowed, double max_steps,
    double trial_steps = std::numeric_limits<double>::infinity());

}  // namespace qlsbench::measuring
