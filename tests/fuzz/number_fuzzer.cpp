#include "core/edit/typed.hpp"
#include "core/model/validate.hpp"
#include "core/text/expression.hpp"
#include "tests/fuzz/fuzzer.hpp"

namespace lajedo::fuzz {

void try_input(std::string_view bytes) {
    if (double number = 0; parse_number(bytes, number)) {
        double again = 0;
        require(parse_number(fixed(number, 6), again) && std::abs(again - number) <= 1e-6,
                "a number that is shown can be typed back");
    }
    for (const UnitName& field :
         std::initializer_list<UnitName>{unit::none, unit::cm, unit::kN_m2, unit::kNm_m, unit::degree, unit::percent}) {
        require(std::isfinite(parse_quantity(bytes, field).value_or(0)), "a quantity is finite");
    }
    for (const std::optional<Point>& anchor : {std::optional<Point>(), std::optional(point_m(1, 2))}) {
        for (const Point& aim : {point_m(1, 2), point_m(4, 6)}) {
            require(norm(typed_point(bytes, anchor, aim).value_or(Point{})) <= farthest_coordinate + tolerance,
                    "a point is on the plan");
        }
    }
    const std::vector<Length> spans = typed_spans(bytes);
    require(spans.size() <= 40 &&
                std::ranges::all_of(spans, [](Length span) { return span >= unit::m(0.3) && span <= unit::m(30); }),
            "spans are few and plausible");
}

} // namespace lajedo::fuzz
