# GoogleTest is built from its sources, because no binary of it serves WebAssembly.
set(GOOGLETEST_ROOT /usr/src/googletest CACHE PATH "GoogleTest's sources")
set(gtest_dir ${GOOGLETEST_ROOT}/googletest)
add_library(gtest STATIC ${gtest_dir}/src/gtest-all.cc ${gtest_dir}/src/gtest_main.cc)
target_include_directories(gtest SYSTEM PUBLIC ${gtest_dir}/include PRIVATE ${gtest_dir})
target_compile_definitions(gtest PUBLIC GTEST_HAS_PTHREAD=0)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS *_test.cpp)
add_executable(pivotwise_tests ${test_sources})
target_include_directories(pivotwise_tests PRIVATE .)
target_link_libraries(pivotwise_tests PRIVATE pivotwise gtest)
target_compile_options(pivotwise_tests PRIVATE -O0 -Wall -Wextra -Wno-missing-field-initializers)
target_precompile_headers(pivotwise_tests PRIVATE
  <gtest/gtest.h> ${PROJECT_SOURCE_DIR}/cpp/pivotwise/numbers/boost.hpp)
if(EMSCRIPTEN)
  set_target_properties(pivotwise_tests PROPERTIES SUFFIX .cjs)
  target_link_options(pivotwise_tests PRIVATE -O1 -sSINGLE_FILE -sEXIT_RUNTIME -sENVIRONMENT=node)
endif()
add_test(NAME pivotwise_tests COMMAND pivotwise_tests)
