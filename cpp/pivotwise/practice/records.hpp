#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "pivotwise/core/records.hpp"

// The plain data of exercises and of marking. Values are text.
namespace pivotwise {

enum class Level {
  whole,      ///< Every table has whole numbers only.
  fractions,  ///< Some tables have fractions, with small denominators.
  singular,   ///< The rank is one less than the order, which shows only in the last table.
  parameter,  ///< Two entries have a k, and the rank is less for just two whole values of it.
};

struct Exercise {
  std::size_t order = 3;
  std::string seed;
  Level level = Level::whole;
  /// For `Operation::solve` the same matrix gets a column b. `rref` and `eigen` have their own.
  Operation operation = Operation::inverse;
};

/// One table as a student wrote it. Empty text is a blank.
struct Attempt {
  /// The row and column labels. Each list is empty if the student left those labels out.
  std::vector<std::string> rows;
  std::vector<std::string> columns;
  TextMatrix cells;
  std::string d;
};

struct Submission {
  Operation operation = Operation::inverse;
  std::string numbers = "exact";
  /// The first pivots, by original row and column. The others are inferred.
  std::vector<Position> pivots;
  /// As text, the tables are parted by blank lines.
  std::variant<std::string, std::vector<Attempt>> tables;
  /// Whether the tables were worked from each other, as on paper. If not, each was worked from the
  /// right table before it, and has its rows and columns in the method's own places.
  bool carry = true;
  /// Fills in the `derivations` of each expected table.
  bool derivations = false;
  /// Without one, it is recognised. Without `carry` it is then the dictionary.
  std::optional<Notation> notation;
  /// As in `Request`. Each table is then the one after its move, and needs no `carry`.
  std::vector<std::string> moves;
};

enum class Verdict {
  blank,
  right,
  follows,  ///< Wrong, but rightly worked from the student's own table before.
  wrong,
  unreadable,
  unclear,  ///< It may be right or wrong, and the student is asked.
};

enum class Slip {
  pivot_not_inverted,
  minus_in_pivot_row,
  no_minus_in_pivot_column,
  no_division,
  added,
  new_value_used,
  multiplied,
  unchanged,
  column_cleared,
  wrong_sign,
  pivot_left_out,
  old_d_left_out,
  not_reordered,
  transposed,
  labels_not_exchanged,
  rounded,
  no_minus_in_pivot_row,
  minus_in_pivot_column,
  lost_minus,
  right_side_unchanged,
  miscopied,
  subtracted,
  multiplier_left_out,
  row_lost,
  swap_without_sign,
  scaling_not_undone,
  factor_dropped,
  determinant_left_out,
  opposite,
};

struct Mark {
  Verdict verdict = Verdict::blank;
  std::string written;
  /// The slips that give exactly the wrong value that was written, the likeliest first.
  std::vector<Slip> slips;
  /// Why it is unreadable, in English and as data.
  std::string message;
  std::optional<Message> cause;
};

enum class Stage {
  start,       ///< A copy of the matrix.
  pivot,       ///< The table after a pivot.
  reordering,  ///< The last table with its labels in order.
  conclusion,  ///< The determinant alone.
  reduction,   ///< A matrix of a row reduction, or a determinant with its factor as d.
  answer,      ///< A final answer. Only an inverse has cells, and its factor as d.
};

struct MarkedTable {
  Stage stage = Stage::pivot;
  /// The table that the student worked from, and the one that follows from it.
  Table before;
  Table expected;
  /// The correct table. It is absent once the student has taken a pivot that is not legal in it.
  std::optional<Table> truth;
  std::vector<Mark> rows;
  std::vector<Mark> columns;
  std::vector<std::vector<Mark>> cells;
  Mark d;
  /// The legal pivots of `before`, by original row and column.
  std::vector<Position> choices;
  /// The verdict on the whole table. In a reduction, `rows` has the one on each row.
  Verdict verdict = Verdict::right;
  /// The `operations` of `expected` act on columns.
  bool by_columns = false;
  /// This determinant is added to the one before it, as in an expansion.
  bool is_added = false;
  /// An answer in words or equations, as it was written.
  std::string statement;
  /// What shows the table to be wrong, and what else there is to say of it.
  std::vector<Message> remarks;
};

/// A mark's place. A whole row and its label have no column, a column's have no row, and d and a
/// whole table have neither.
struct Finding {
  std::size_t table = 0;
  std::optional<std::size_t> row;
  std::optional<std::size_t> column;
};

/// A table from which the calculator can go on, and the move that sets it up.
struct Resumption {
  std::size_t table = 0;
  std::string move;
};

struct Marking {
  std::vector<MarkedTable> tables;
  /// The first mark that is wrong or unreadable.
  std::optional<Finding> first_wrong;
  /// The number of slips. What only `follows` from one is not counted.
  std::size_t wrong = 0;
  /// Whether a result is stated, or can be read off the last table.
  bool complete = false;
  /// Why the next table was not marked.
  std::optional<Error> refused;
  /// The legal pivots, by original row and column, if a table was refused as `pivot-unclear`.
  std::vector<Position> choices;
  /// What the reader assumed, in English and as data.
  std::vector<std::string> notes;
  std::vector<Message> note_messages;
  /// The one that was given, or else recognised.
  Notation notation = Notation::dictionary;
  /// The last matrix of a reduction before any slip.
  std::optional<Resumption> resumption;
};

}  // namespace pivotwise
