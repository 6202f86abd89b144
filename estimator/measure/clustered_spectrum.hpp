#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "measure/block.hpp"
#include "measure/factor/cholesky.hpp"
#include "measure/iterate/lanczos.hpp"

namespace qlsbench::measuring {

/// Finishes a search for a singular value by shifted factorisations, where its neighbours are so
/// near that the search itself would take longer.
class ClusteredSpectrum {
 public:
  /// As in race.hpp.
  using Search = std::function<std::optional<double>(double time_limit)>;

  /// The block must outlive this object.
  explicit ClusteredSpectrum(const Block& block) : block_(block) {}

  /// σmax, or what `search` gives. `open_ends` tells how far that has come.
  std::optional<double> sigma_max(Form form, const Search& search,
                                  const std::function<std::vector<SpectrumEnd>()>& open_ends);

  /// σmin likewise. The plain form needs a block that `may_be_definite`.
  std::optional<double> sigma_min(Form form, const Search& search, double sigma_max,
                                  const std::function<SigmaRange()>& range);

  /// The factors that the shifts use, whose order serves both ends and a shift of zero. They last
  /// until `release` or a call for the other form.
  Cholesky& cholesky(Form form);
  [[nodiscard]] bool owns(const Factors& factors) const { return &factors == cholesky_.get(); }
  /// How often a search has been turned over to shifts, which overwrite those factors.
  [[nodiscard]] int shifts() const { return shifts_; }
  void release() { cholesky_.reset(); }

 private:
  std::optional<double> search_or_shift(
      Form form, const Search& search,
      const std::function<std::optional<double>(Cholesky&)>& by_shifts);

  const Block& block_;
  Form form_ = Form::plain;
  std::unique_ptr<Cholesky> cholesky_;
  int shifts_ = 0;
};

}  // namespace qlsbench::measuring
