#include <type_traits>

#include "pivotwise/core/say.hpp"
#include "support.hpp"

namespace pivotwise {
namespace {

static_assert(!std::is_default_constructible_v<Given>, "A place could be left without a value.");

TEST(Message, FillsItsPlacesAndChoosesThePlural) {
  EXPECT_EQ(Message(say::RaggedRow{.row = std::size_t{2},
                                   .count = std::size_t{1},
                                   .other = std::size_t{1},
                                   .usual = std::size_t{3}})
                .in_english(),
            "Row 2 has 1 entry, but row 1 has 3.");
  EXPECT_EQ(Message(say::RaggedRow{.row = std::size_t{2},
                                   .count = std::size_t{0},
                                   .other = std::size_t{1},
                                   .usual = std::size_t{3}})
                .in_english(),
            "Row 2 has 0 entries, but row 1 has 3.");
}

TEST(Message, KeepsAUsersTextAsText) {
  EXPECT_EQ(Message(say::UnclosedBracket{.text = excerpt("{text}, #")}).in_english(),
            "The bracket that opens “{text}, #” is never closed.");
  EXPECT_EQ(excerpt(std::string(39, 'a') + "λ").in_english(),
            "“" + std::string(39, 'a') + "” (shortened)");
}

TEST(Message, StaysDataInsideARefusalWithAPlace) {
  const Error error = review("1 2\n3 4/0").faults.at(0);
  ASSERT_EQ(error.message().id(), "at-entry");
  const Message::Argument& cause = error.message().arguments().at(2);
  EXPECT_EQ(cause.place, "cause");
  EXPECT_EQ(std::get<2>(cause.value)->id(), "division-by-zero");
  EXPECT_STREQ(error.what(), "Row 2, column 2: It divides by zero.");
}

}  // namespace
}  // namespace pivotwise
