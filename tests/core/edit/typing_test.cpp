#include "core/edit/typed.hpp"
#include "core/text/expression.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {
namespace {

TEST(Typing, FieldsTakeCommasUnitsAndArithmetic) {
    for (const auto& [text, centimetres] : std::map<std::string, double>{{"12,5", 12.5},
                                                                         {" 12.5 ", 12.5},
                                                                         {"0,12 m", 12},
                                                                         {"1,2 m + 2*15", 150},
                                                                         {"(30-6)/2", 12},
                                                                         {"-5mm", -0.5}}) {
        EXPECT_NEAR(unit::cm.of(parse_as(text, unit::cm).value_or(Length{})), centimetres, 1e-9) << text;
    }
    EXPECT_NEAR(unit::kN_m.of(parse_as("2 tf/m", unit::kN_m).value_or(LineLoad{})), 19.6133, 1e-9);
}

TEST(Typing, FieldsRefuseWhatIsNotOneNumberOfTheirKind) {
    for (const char* text : {"", "abc", "1,2,3", "1.200,5", "3 kN", "1/0", "2+", "(2", "nan", "1 2"}) {
        EXPECT_FALSE(parse_as(text, unit::cm).has_value()) << text;
    }
    EXPECT_FALSE(parse_as(std::string(100000, '('), unit::cm).has_value());
}

TEST(Typing, PointsAreAbsoluteRelativePolarOrAimed) {
    const auto at = [](const char* text) { return typed_point(text, point_m(1, 1), point_m(7, 9)); };
    EXPECT_EQ(at("3,5;2"), point_m(3.5, 2));
    EXPECT_EQ(at("@3;-2"), point_m(4, -1));
    EXPECT_EQ(at("2<90"), point_m(1, 3));
    EXPECT_EQ(at("5"), point_m(4, 5));
    EXPECT_EQ(at("3;"), std::nullopt);
    EXPECT_EQ(typed_point("5", std::nullopt, {}), std::nullopt);
}

TEST(Typing, SpansRepeatAndHaveLimits) {
    EXPECT_THAT(typed_spans("2x4; 3,5"), testing::ElementsAre(unit::m(4), unit::m(4), unit::m(3.5)));
    for (const char* text : {"400", "41x4", "4;;5", "0"}) {
        EXPECT_THAT(typed_spans(text), testing::IsEmpty()) << text;
    }
}

} // namespace
} // namespace lajedo::test
