// The one file that includes deal.II.

#include "discretise.hpp"

#include <deal.II/base/function.h>
#include <deal.II/base/multithread_info.h>
#include <deal.II/base/quadrature_lib.h>
#include <deal.II/dofs/dof_handler.h>
#include <deal.II/dofs/dof_tools.h>
#include <deal.II/fe/fe_q.h>
#include <deal.II/fe/fe_tools.h>
#include <deal.II/fe/fe_values.h>
#include <deal.II/grid/grid_generator.h>
#include <deal.II/grid/tria.h>
#include <deal.II/lac/dynamic_sparsity_pattern.h>
#include <deal.II/lac/full_matrix.h>
#include <deal.II/lac/sparse_matrix.h>
#include <deal.II/lac/vector.h>
#include <deal.II/numerics/matrix_tools.h>
#include <deal.II/numerics/vector_tools_boundary.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <mutex>
#include <utility>
#include <vector>

namespace qlsbench::poisson {
namespace {

/// Entries under this share of the largest are integrals that vanish but for round-off.
constexpr double round_off = 1e-12;

using Index = dealii::types::global_dof_index;

template <int dim>
double evaluate(Problem::Function function, const dealii::Point<dim>& point) {
  std::array<double, dim> x{};
  for (int axis = 0; axis < dim; ++axis) x[axis] = point[axis];
  return function(x);
}

/// Gives the node at position (i, j, k) the number i + m j + m² k, with m nodes along an axis.
template <int dim>
void number_lexicographically(dealii::DoFHandler<dim>& dofs, const Grid& grid) {
  const auto degree = static_cast<Index>(grid.degree);
  const Index cells_per_axis = Index{1} << grid.refinements;
  const auto place_in_cell = dealii::FETools::hierarchic_to_lexicographic_numbering<dim>(degree);
  std::vector<Index> numbers(dofs.n_dofs());
  std::vector<Index> unknowns(place_in_cell.size());
  for (const auto& cell : dofs.active_cell_iterators()) {
    cell->get_dof_indices(unknowns);
    for (std::size_t i = 0; i < unknowns.size(); ++i) {
      Index place = place_in_cell[i];
      Index stride = 1;
      Index number = 0;
      for (int axis = 0; axis < dim; ++axis) {
        const auto cells_before =
            static_cast<Index>(std::lround((cell->vertex(0)[axis] + 1) / 2 * cells_per_axis));
        number += stride * (cells_before * degree + place % (degree + 1));
        place /= degree + 1;
        stride *= cells_per_axis * degree + 1;
      }
      numbers[unknowns[i]] = number;
    }
  }
  dofs.renumber_dofs(numbers);
}

/// ∫ ∇φᵢ·∇φⱼ over the first cell. All cells are translates of it, so all have this matrix.
template <int dim>
dealii::FullMatrix<double> cell_stiffness(const dealii::DoFHandler<dim>& dofs,
                                          const dealii::Quadrature<dim>& quadrature) {
  dealii::FEValues<dim> shapes(dofs.get_fe(), quadrature,
                               dealii::update_gradients | dealii::update_JxW_values);
  shapes.reinit(dofs.begin_active());
  dealii::FullMatrix<double> stiffness(shapes.dofs_per_cell);
  for (unsigned i = 0; i < shapes.dofs_per_cell; ++i) {
    for (unsigned j = 0; j <= i; ++j) {
      double integral = 0;
      for (unsigned q = 0; q < quadrature.size(); ++q) {
        integral += shapes.shape_grad(i, q) * shapes.shape_grad(j, q) * shapes.JxW(q);
      }
      stiffness(i, j) = stiffness(j, i) = integral;
    }
  }
  return stiffness;
}

template <int dim>
void add_cells(const dealii::DoFHandler<dim>& dofs, Problem::Function f,
               dealii::SparseMatrix<double>& matrix, dealii::Vector<double>& rhs) {
  const dealii::QGauss<dim> quadrature(dofs.get_fe().degree + 1);
  const dealii::FullMatrix<double> stiffness = cell_stiffness(dofs, quadrature);
  dealii::FEValues<dim> shapes(
      dofs.get_fe(), quadrature,
      dealii::update_values | dealii::update_quadrature_points | dealii::update_JxW_values);
  std::vector<Index> unknowns(shapes.dofs_per_cell);
  for (const auto& cell : dofs.active_cell_iterators()) {
    cell->get_dof_indices(unknowns);
    matrix.add(unknowns, stiffness);
    shapes.reinit(cell);
    for (unsigned q = 0; q < quadrature.size(); ++q) {
      const double load = evaluate(f, shapes.quadrature_point(q)) * shapes.JxW(q);
      for (unsigned i = 0; i < unknowns.size(); ++i) {
        rhs[unknowns[i]] += load * shapes.shape_value(i, q);
      }
    }
  }
}

template <int dim>
void fix_boundary(const dealii::DoFHandler<dim>& dofs, Problem::Function g,
                  dealii::SparseMatrix<double>& matrix, dealii::Vector<double>& rhs) {
  const dealii::ScalarFunctionFromFunctionObject<dim> boundary(
      [g](const dealii::Point<dim>& point) { return evaluate(g, point); });
  std::map<Index, double> values;
  // In one dimension the two ends have different ids.
  for (const auto id : dofs.get_triangulation().get_boundary_ids()) {
    dealii::VectorTools::interpolate_boundary_values(dofs, id, boundary, values);
  }
  dealii::Vector<double> unused_solution(rhs.size());
  dealii::MatrixTools::apply_boundary_values(values, matrix, unused_solution, rhs);
}

/// The matrix is symmetric, so its rows serve as columns.
System without_round_off(const dealii::SparseMatrix<double>& matrix,
                         const dealii::Vector<double>& rhs) {
  // The largest entry of a positive definite matrix is on its diagonal.
  double largest = 0;
  for (Index i = 0; i < matrix.m(); ++i) largest = std::max(largest, matrix.diag_element(i));

  System result;
  auto& [a, b] = std::get<RealSystem>(result);
  b = Eigen::Map<const Eigen::VectorXd>(rhs.data(), rhs.size());
  a.resize(b.size(), b.size());
  a.reserve(static_cast<Eigen::Index>(matrix.n_nonzero_elements()));
  std::vector<std::pair<Index, double>> entries;
  for (Index i = 0; i < matrix.m(); ++i) {
    entries.clear();
    for (auto entry = matrix.begin(i), end = matrix.end(i); entry != end; ++entry) {
      if (std::abs(entry->value()) < round_off * largest) continue;
      entries.emplace_back(entry->column(), entry->value());
    }
    // deal.II stores the diagonal entry first.
    std::inplace_merge(entries.begin(), entries.begin() + 1, entries.end());
    a.startVec(i);
    for (const auto& [j, value] : entries) a.insertBack(j, i) = value;
  }
  a.finalize();
  return result;
}

template <int dim>
System discretise_in(const Problem& problem, const Grid& grid) {
  dealii::Triangulation<dim> mesh;
  dealii::GridGenerator::hyper_cube(mesh, -1, 1);
  mesh.refine_global(grid.refinements);
  dealii::DoFHandler<dim> dofs(mesh);
  dofs.distribute_dofs(dealii::FE_Q<dim>(grid.degree));
  if (grid.lexicographic) number_lexicographically(dofs, grid);

  dealii::SparsityPattern pattern;
  {
    dealii::DynamicSparsityPattern couplings(dofs.n_dofs());
    dealii::DoFTools::make_sparsity_pattern(dofs, couplings);
    pattern.copy_from(couplings);
  }
  dealii::SparseMatrix<double> matrix(pattern);
  dealii::Vector<double> rhs(dofs.n_dofs());
  add_cells(dofs, problem.f, matrix, rhs);
  fix_boundary(dofs, problem.g, matrix, rhs);
  return without_round_off(matrix, rhs);
}

}  // namespace

System discretise(const Problem& problem, const Grid& grid) {
  static std::once_flag once;
  std::call_once(once, dealii::MultithreadInfo::set_thread_limit, 1);
  if (grid.dim == 1) return discretise_in<1>(problem, grid);
  if (grid.dim == 2) return discretise_in<2>(problem, grid);
  return discretise_in<3>(problem, grid);
}

}  // namespace qlsbench::poisson
