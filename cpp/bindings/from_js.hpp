#pragma once

#include <emscripten/val.h>

#include <cstddef>
#include <string>
#include <string_view>

#include "pivotwise/calculator.hpp"
#include "pivotwise/core/notation_names.hpp"
#include "pivotwise/operations/list.hpp"

// Arguments from JavaScript, in the shapes that web/engine/wire.ts gives them.
namespace pivotwise {

using emscripten::val;

inline std::string bytes_from(const val& array) {
  std::string bytes(array["length"].as<std::size_t>(), '\0');
  auto* start = reinterpret_cast<unsigned char*>(bytes.data());
  val(emscripten::typed_memory_view(bytes.size(), start)).call<void>("set", array);
  return bytes;
}

/// Each row is UTF-8 bytes in which a terminator follows every cell.
inline TextMatrix cells_from(const val& rows) {
  TextMatrix cells;
  for (const val& row : emscripten::vecFromJSArray<val>(rows))
    cells.add_joined_row(bytes_from(row));
  return cells;
}

inline Input input_from(const val& input) {
  return input.isArray() ? Input(cells_from(input)) : Input(bytes_from(input));
}

inline Position position_from(const val& pair) {
  return {pair[0].as<std::size_t>() - 1, pair[1].as<std::size_t>() - 1};
}

inline Operation operation_from(const val& options) {
  return operation_named(bytes_from(options["operation"]));
}

inline Request request_from(const val& options) {
  Request request{.operation = operation_from(options),
                  .numbers = bytes_from(options["numbers"]),
                  .rule = static_cast<Rule>(options["rule"].as<int>()),
                  .finish = options["finish"].as<bool>(),
                  .decimals = options["decimals"].as<bool>(),
                  .lenient = options["lenient"].as<bool>(),
                  .skip = options["skip"].as<std::size_t>(),
                  .derivations = options["derivations"].as<bool>(),
                  .notation = notation_named(bytes_from(options["notation"]))};
  for (const val& move : emscripten::vecFromJSArray<val>(options["moves"]))
    request.moves.push_back(bytes_from(move));
  for (const val& pivot : emscripten::vecFromJSArray<val>(options["pivots"])) {
    request.pivots.push_back(position_from(pivot));
  }
  return request;
}

}  // namespace pivotwise
