#pragma once

#include <vector>

#include "pivotwise/method/writer.hpp"

// Eigenvectors, exactly. The λ of each polynomial is parameter 1.
namespace pivotwise {

using Vector = std::vector<AnyValue>;

/// A·v
Vector image_of(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix, const Vector& vector);

/// A basis of the null space by exchange, each vector scaled to the least whole numbers.
std::vector<Vector> whole_null_vectors(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix);

/// Eigenvalues that are known only as the roots of a polynomial.
struct RootFamily {
  Polynomial polynomial;
  /// At each root these are a basis of its eigenspace. An entry is zero at all roots, or at none.
  std::vector<std::vector<Polynomial>> vectors;
};

/// The families that the roots of `factor` fall into. It is a square-free factor of det(A − λI).
std::vector<RootFamily> root_families(const AnyNumbers& numbers, const Matrix<AnyValue>& matrix,
                                      const Polynomial& factor);

}  // namespace pivotwise
